package org.fragilis.cli.internal.script;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A script as class files.
 *
 * @param className the script's own class
 * @param resultField the field that holds its last value; empty if it has none
 * @param files the compiler's output by path
 */
record CompiledScript(String className, String resultField, Map<String, byte[]> files) {
    /** In a class's source map: the script's line, then the first of the made-up lines of code inlined there, and their count. */
    private static final Pattern INLINED = Pattern.compile("(?m)^(\\d+)#1(?:,\\d+)?:(\\d+)(?:,(\\d+))?$");

    static CompiledScript read(DataInputStream in) throws IOException {
        String className = in.readUTF();
        String resultField = in.readUTF();
        Map<String, byte[]> files = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return new CompiledScript(className, resultField, files);
    }

    void write(DataOutputStream out) throws IOException {
        out.writeUTF(className);
        out.writeUTF(resultField);
        out.writeInt(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.writeUTF(file.getKey());
            out.writeInt(file.getValue().length);
            out.write(file.getValue());
        }
    }

    /** The script's class, in a loader of its own. */
    Class<?> load() throws ClassNotFoundException {
        return new ClassLoader(CompiledScript.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = bytes(name).orElseThrow(() -> new ClassNotFoundException(name));
                return defineClass(name, bytes, 0, bytes.length);
            }
        }.loadClass(className);
    }

    /** The line of the script that a stack frame stands for; empty for a frame outside the script. */
    Optional<Integer> line(StackTraceElement frame) {
        return bytes(frame.getClassName())
                .filter(unused -> frame.getLineNumber() > 0)
                .map(bytes -> {
                    String text = new String(bytes, StandardCharsets.ISO_8859_1);
                    int map = text.indexOf("*S KotlinDebug");
                    for (Matcher range = INLINED.matcher(map < 0 ? "" : text.substring(map)); range.find(); ) {
                        int offset = frame.getLineNumber() - Integer.parseInt(range.group(2));
                        if (offset >= 0 && offset < (range.group(3) == null ? 1 : Integer.parseInt(range.group(3)))) {
                            return Integer.parseInt(range.group(1));
                        }
                    }
                    return frame.getLineNumber();
                });
    }

    private Optional<byte[]> bytes(String name) {
        return Optional.ofNullable(files.get(name.replace('.', '/') + ".class"));
    }
}

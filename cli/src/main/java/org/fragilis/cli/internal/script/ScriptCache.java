package org.fragilis.cli.internal.script;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fragilis.catalog.internal.AtomicFiles;
import org.fragilis.cli.internal.script.definition.ScriptClassPath;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Sha256;

/**
 * Compiled scripts on disk, in {@code FRAGILIS_CACHE} or the user's cache folder. An entry starts with the SHA-256 of
 * the rest, so a damaged one is compiled again. A cache that cannot be read or written only costs time.
 */
final class ScriptCache {
    private static final int DIGEST_LENGTH = 32;
    private static final int MOST_ENTRIES = 200;
    private static final String SUFFIX = ".compiled";

    private ScriptCache() {}

    /** The cached form of a script's name and text, or else what the compiler gives. */
    static CompiledScript get(String source, Supplier<CompiledScript> compiler) {
        Path entry;
        try {
            String key = ScriptClassPath.fingerprint() + '\n' + source;
            entry = folder().resolve(Sha256.of(key.getBytes(StandardCharsets.UTF_8)) + SUFFIX);
        } catch (IOException | InvalidPathException e) {
            return compiler.get();
        }
        return read(entry).orElseGet(() -> store(entry, compiler.get()));
    }

    private static Optional<CompiledScript> read(Path entry) {
        try (InputStream in = Files.newInputStream(entry)) {
            byte[] digest = in.readNBytes(DIGEST_LENGTH);
            byte[] body = in.readAllBytes();
            return Arrays.equals(digest, Sha256.digest().digest(body))
                    ? Optional.of(CompiledScript.read(new DataInputStream(new ByteArrayInputStream(body))))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static CompiledScript store(Path entry, CompiledScript script) {
        try {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            script.write(new DataOutputStream(body));
            AtomicFiles.write(entry, out -> {
                out.write(Sha256.digest().digest(body.toByteArray()));
                body.writeTo(out);
            });
            dropOldest(entry.resolveSibling(""));
            return script;
        } catch (IOException | InvalidInputException e) {
            return script;
        }
    }

    private static void dropOldest(Path folder) throws IOException {
        TreeMap<String, Path> byAge = new TreeMap<>(Comparator.reverseOrder());
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(SUFFIX))
                    .forEach(file ->
                            byAge.put(HexFormat.of().toHexDigits(file.toFile().lastModified()) + file, file));
        }
        for (Path old : byAge.values().stream().skip(MOST_ENTRIES).toList()) {
            Files.deleteIfExists(old);
        }
    }

    private static Path folder() {
        return setting("FRAGILIS_CACHE")
                .or(() -> setting("XDG_CACHE_HOME")
                        .or(() -> setting("LOCALAPPDATA"))
                        .map(base -> base.resolve("fragilis")))
                .orElseGet(() -> setting("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache/fragilis"));
    }

    private static Optional<Path> setting(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}

package org.fragilis.catalog.internal;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fragilis.engine.InvalidInputException;

/** The one place where users' text files are decoded: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextFiles {
    private static final int BUFFER = 1 << 16;

    private TextFiles() {}

    /** Opens a file whose size is within a limit in bytes. The reader starts after any byte-order mark. */
    public static Reader open(Path file, long limit) {
        checkSize(file, limit);
        try {
            if (!Files.isRegularFile(file)) {
                return open(readBytes(file, limit)); // a pipe can be read only once
            }
            Charset charset;
            try (InputStream in = Files.newInputStream(file)) {
                charset = detect(in);
            }
            return reader(Files.newInputStream(file), charset);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Opens text that is in memory already. */
    public static Reader open(byte[] bytes) {
        try {
            return reader(new ByteArrayInputStream(bytes), detect(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new InvalidInputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The whole text of a file whose size is within a limit in bytes. */
    public static String read(Path file, long limit) {
        try (Reader reader = open(file, limit)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** The bytes of a file whose size is within a limit, which must be under 2 GB. */
    public static byte[] readBytes(Path file, long limit) {
        checkSize(file, limit);
        int most = (int) Math.min(limit, Integer.MAX_VALUE - 16);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(most + 1);
            if (bytes.length > most) {
                throw tooLarge(file, most);
            }
            return bytes;
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Refuses a folder, a missing file, and a file past a limit in bytes. */
    public static void checkSize(Path file, long limit) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + ": this is a folder; name a file in it");
        }
        try {
            if (Files.size(file) > limit) {
                throw tooLarge(file, limit);
            }
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private static InvalidInputException tooLarge(Path file, long limit) {
        return new InvalidInputException(file + ": the file is past the limit of " + (limit >> 20) + " MiB; split it");
    }

    private static Reader reader(InputStream in, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset), BUFFER);
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /**
     * Western text has its accents one or two at a time. Long runs of them are another script, and one that is also
     * valid UTF-8 shows a file that was saved both ways; read as Windows-1252, either would be garbled without a word.
     */
    private static void refuseOtherCodePages(byte[] bytes, int length) throws IOException {
        for (int i = 0, run = 0; i < length; i++) {
            run = bytes[i] < 0 ? run + 1 : 0;
            boolean utf8Accent = run > 1 && bytes[i - 1] == (byte) 0xc3 && bytes[i] < (byte) 0xc0;
            if (run > 3 || utf8Accent) {
                throw new IOException("its encoding is neither UTF-8, UTF-16 nor Windows-1252; save it as UTF-8");
            }
        }
    }

    /** UTF-16 by its mark or its zero bytes; else UTF-8 if the whole stream is valid as such; else Windows-1252. */
    private static Charset detect(InputStream in) throws IOException {
        byte[] bytes = new byte[BUFFER];
        int length = in.readNBytes(bytes, 0, BUFFER);
        if (length >= 2) {
            if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || (bytes[0] == 0 && bytes[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CharBuffer discarded = CharBuffer.allocate(BUFFER);
        while (true) {
            boolean last = length < BUFFER;
            ByteBuffer chunk = ByteBuffer.wrap(bytes, 0, length);
            CoderResult result = decoder.decode(chunk, discarded.clear(), last);
            if (result.isError()) {
                refuseOtherCodePages(bytes, length);
                return Charset.forName("windows-1252");
            }
            if (last) {
                return StandardCharsets.UTF_8;
            }
            int carried = chunk.remaining();
            System.arraycopy(bytes, chunk.position(), bytes, 0, carried);
            length = carried + in.readNBytes(bytes, carried, BUFFER - carried);
        }
    }
}

package org.fragilis.catalog.internal;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.fragilis.engine.InvalidInputException;

/** Writes a file whole or not at all: into a neighbour first, which then takes its name. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /**
     * Writes a file's content. It need not flush, and must not close.
     *
     * @param <T> a stream or a writer
     */
    @FunctionalInterface
    public interface Content<T> {
        /** Writes everything. */
        void writeTo(T out) throws IOException;
    }

    /** Writes UTF-8 text, making folders as needed. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** Writes bytes, making folders as needed. */
    public static void write(Path file, Content<OutputStream> content) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + ": this is a folder; name a file to write");
        }
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device, such as /dev/stdout, must be written to and not replaced.
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.writing(file, Objects.requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path partial = folder.resolve(
                ".fragilis-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            PosixFileAttributeView permissions = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
            if (permissions != null && Files.exists(target)) {
                permissions.setPermissions(Files.getPosixFilePermissions(target));
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}

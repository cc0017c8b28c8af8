package org.fragilis.cli.internal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fragilis.catalog.internal.FileErrors;
import org.fragilis.cli.internal.command.Commands;
import org.jspecify.annotations.Nullable;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its code. Both streams are UTF-8, whatever the locale. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // No option has these types, and loading them slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Watched stdout = new Watched(new FileOutputStream(FileDescriptor.out));
        System.setOut(new PrintStream(new BufferedOutputStream(stdout, 1 << 16), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        int code = Commands.execute(Path.of(""), arguments);
        System.out.flush();
        // A reader such as head may close the pipe once it has enough; a full disk is another matter.
        if (stdout.failure != null
                && !String.valueOf(stdout.failure.getMessage()).contains("pipe")) {
            System.err.println("error: "
                    + FileErrors.writing("standard output", stdout.failure).getMessage());
            code = Commands.BAD_INPUT;
        }
        System.exit(code);
    }

    /** Keeps the failure that a {@link PrintStream} would swallow. */
    private static final class Watched extends FilterOutputStream {
        private @Nullable IOException failure;

        Watched(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                failure = e;
            }
        }
    }
}

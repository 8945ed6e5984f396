package dev.abapformats.commands;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.commands.console.Failures;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The process's own streams, in UTF-8 whatever the locale. */
final class StandardStreams {

    private static final int BUFFER = 1 << 16;

    private final String terminals = terminals();
    private final Watched results = new Watched();
    private final PrintStream out =
            new PrintStream(new BufferedOutputStream(results, BUFFER), isTerminal(1), charset());
    private final PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset());

    /** The start script knows each stream. Without it, Java can only tell that input and output both are. */
    private static String terminals() {
        String given = System.getProperty("abapformats.terminals");
        if (given != null) {
            return given;
        }
        return hasConsole() ? "012" : "";
    }

    @SuppressWarnings("SystemConsoleNull") // The start script turns off the console that Java 22 to 24 always have.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    static boolean isTerminal(int descriptor) {
        return terminals().contains(String.valueOf(descriptor));
    }

    /** A Windows console shows only its own code page. */
    @SuppressWarnings("SystemConsoleNull")
    private static Charset charset() {
        Console console = File.separatorChar == '\\' ? System.console() : null;
        return console == null ? StandardCharsets.UTF_8 : console.charset();
    }

    Invocation invocation(List<String> arguments) {
        return new Invocation(
                arguments, Path.of(""), System.in, out, err, terminals.contains("1"), terminals.contains("2"));
    }

    /** The status to exit with: results that could not be written are a failure, unless their reader left. */
    int finish(int status) {
        out.flush();
        if (results.failure.isEmpty()
                || results.failure.toLowerCase(Locale.ROOT).contains("pipe")) {
            return status;
        }
        err.println("error: Standard output could not be written: " + results.failure);
        return Command.FAILED;
    }

    /** Remembers the failure that a {@link PrintStream} swallows. */
    private static final class Watched extends FileOutputStream {
        private volatile String failure = "";

        Watched() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                failure = Failures.describe(e);
            }
        }
    }
}

package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.commands.console.FailureMessages;
import dev.abapformats.commands.console.Recoding;
import dev.abapformats.commands.console.Terminals;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** A caller's streams. They take UTF-8 whatever the locale, and only a terminal gets anything else. */
final class StandardStreams {

    private static final int BUFFER = 1 << 16;

    private final Terminals terminals;
    private final InputStream in;
    private final Watched results;
    private final PrintStream out;
    private final PrintStream err;

    StandardStreams(Terminals terminals, InputStream in, OutputStream out, OutputStream err) {
        this.terminals = terminals;
        this.in = in;
        results = new Watched(out);
        this.out = new PrintStream(
                new BufferedOutputStream(Recoding.of(results, terminals.encodingOf(1)), BUFFER),
                terminals.has(1),
                StandardCharsets.UTF_8);
        this.err = new PrintStream(Recoding.of(err, terminals.encodingOf(2)), true, StandardCharsets.UTF_8);
    }

    static StandardStreams ofThisProcess() {
        return new StandardStreams(
                terminals(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
    }

    /** The start script for Unix knows each stream. Without it, Java can only tell that input and output both are terminals. */
    @SuppressWarnings("SystemConsoleNull") // Since Java 25 it is null again without a terminal.
    private static Terminals terminals() {
        Console console = System.getProperty("abapformats.terminals") == null ? System.console() : null;
        return new Terminals(
                System.getProperties(), console == null ? "" : console.charset().name());
    }

    Invocation invocation(List<String> arguments, Environment environment) {
        return new Invocation(
                arguments, environment, in, out, err, terminals.has(0), terminals.has(1), terminals.has(2));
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
    private static final class Watched extends FilterOutputStream {
        private volatile String failure = "";

        Watched(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                failure = FailureMessages.describe(e);
            }
        }
    }
}

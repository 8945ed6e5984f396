package dev.abapformats.shell;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/** Piped input. Each statement runs as soon as it has arrived, and no command can read the rest of the script. */
final class ScriptFrontEnd implements FrontEnd {

    private static final String BYTE_ORDER_MARK = "\ufeff";

    private final Invocation invocation;
    private final Terminal terminal;
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

    ScriptFrontEnd(Invocation invocation) throws IOException {
        this.invocation = invocation;
        terminal = new DumbTerminal(
                "script", Terminal.TYPE_DUMB, InputStream.nullInputStream(), invocation.out(), StandardCharsets.UTF_8);
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public OutputStream errors() {
        return invocation.err();
    }

    /** Reads on a thread of its own, since a read of standard input cannot be interrupted. */
    @Override
    public void attach(GogoSession session) {
        Thread reader = new Thread(this::read, "script");
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public Optional<String> next() throws IOException {
        StringBuilder statement = new StringBuilder();
        try {
            for (Optional<String> line = lines.take(); line.isPresent(); line = lines.take()) {
                statement.append(line.get());
                if (ShellStatements.isWhole(statement.toString())) {
                    return Optional.of(statement.toString());
                }
                statement.append('\n');
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
        lines.add(Optional.empty());
        return statement.isEmpty() ? Optional.empty() : Optional.of(statement.toString());
    }

    @Override
    public void announce(String line) {
        invocation.err().print(line + "\n");
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    private void read() {
        try {
            BufferedReader input = new BufferedReader(new InputStreamReader(invocation.in(), StandardCharsets.UTF_8));
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                lines.add(Optional.of(line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line));
            }
        } catch (IOException e) {
            announce("error: The script could not be read: " + e.getMessage());
            lines.add(Optional.of("exit " + Command.FAILED));
        } finally {
            lines.add(Optional.empty());
        }
    }
}

package dev.abapformats.shell;

import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.commands.shell.ShellHost;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** A person at a terminal: line editing, history, completion and Ctrl-C. */
final class TerminalFrontEnd implements FrontEnd {

    private final ShellHost host;
    private final Terminal terminal;
    private final Completion completion;
    private final LineReader reader;

    TerminalFrontEnd(ShellHost host, Environment environment) throws IOException {
        this.host = host;
        terminal = openTerminal();
        completion = new Completion(host);
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new ShellStatements())
                .completer(completion)
                .history(new DiscreetHistory())
                .variable(LineReader.HISTORY_FILE, historyFile(environment))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.AUTO_FRESH_LINE, true)
                .option(LineReader.Option.HISTORY_TIMESTAMPED, false)
                .build();
        if (!environment.variable("NO_COLOR").isEmpty()) {
            for (String style :
                    List.of(LineReader.COMPLETION_STYLE_STARTING, LineReader.COMPLETION_STYLE_DESCRIPTION)) {
                reader.setVariable(style, "");
            }
        }
    }

    /** JLine looks for its own drivers with the thread's class loader, and without one has no line editing. */
    private static Terminal openTerminal() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try {
            return TerminalBuilder.builder()
                    .name("abap-formats")
                    .system(true)
                    .dumb(true)
                    .encoding(StandardCharsets.UTF_8)
                    .build();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public OutputStream errors() {
        return terminal.output();
    }

    @Override
    public void attach(GogoSession session) {
        completion.attach(session);
        terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
        announce("abap-formats shell. Tab completes, help lists the commands, and Ctrl-D leaves.");
        host.folders().forEach(folder -> announce(host.safe("Watching " + folder + " for plug-ins.")));
    }

    @Override
    public Optional<String> next() throws IOException {
        try {
            return Optional.of(reader.readLine("abap> "));
        } catch (UserInterruptException e) {
            // JLine takes the end of the process for Ctrl-C, but leaves the thread interrupted.
            if (Thread.interrupted()) {
                throw new InterruptedIOException();
            }
            return Optional.of("");
        } catch (EndOfFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public void announce(String line) {
        reader.printAbove(line);
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    /** Forgets a line that has a password in an address. */
    private static final class DiscreetHistory extends DefaultHistory {
        @Override
        public void add(Instant time, String line) {
            if (!Address.holdsSecret(line)) {
                super.add(time, line);
            }
        }
    }

    /** Null, which keeps the history in memory, if there is no place for it. */
    private static @Nullable Path historyFile(Environment environment) {
        String state = environment.variable("XDG_STATE_HOME");
        String home = environment.variables().getOrDefault("HOME", System.getProperty("user.home"));
        Path folder = (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state)).resolve("abap-formats");
        try {
            return Files.isWritable(Files.createDirectories(folder)) ? folder.resolve("history") : null;
        } catch (IOException readOnly) {
            return null;
        }
    }
}

package dev.abapformats.shell;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.operations.Address;
import dev.abapformats.commands.shell.ShellHost;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;

/** Runs statements in a Gogo session, and puts what goes wrong in one line. */
final class GogoSession implements AutoCloseable {

    private final CommandProcessor processor;
    private final FrontEnd front;
    private final ShellHost host;
    private final RunningCommands running;
    private final PrintStream out;
    private final PrintStream err;
    private volatile CommandSession gogo;
    private volatile boolean interrupted;
    private volatile boolean exited;
    private volatile Optional<Integer> exitStatus = Optional.empty();

    GogoSession(CommandProcessor processor, FrontEnd front, ShellHost host, RunningCommands running) {
        this.processor = processor;
        this.front = front;
        this.host = host;
        this.running = running;
        out = new PrintStream(new KeptOpen(front.terminal().output()), true, StandardCharsets.UTF_8);
        err = new PrintStream(new KeptOpen(front.errors()), true, StandardCharsets.UTF_8);
        gogo = open();
    }

    void execute(String statement) throws InterruptedIOException {
        if (statement.isBlank()) {
            return;
        }
        Redirection redirection = new Redirection(gogo);
        try {
            Address.requireNoSecret(statement);
            redirection.begin(statement);
            Object result = gogo.execute(WindowsPaths.protect(statement));
            if (result != null) {
                out.print(text(gogo, result));
            }
        } catch (Exception e) {
            if (e instanceof InterruptedException && !interrupted) {
                throw new InterruptedIOException();
            }
            if (!interrupted && !exited) {
                err.print("error: " + host.safe(describe(e)) + "\n");
                running.ended(Command.FAILED);
            }
        } finally {
            redirection.end();
        }
        if (interrupted) {
            renew();
        }
    }

    /** What a command returned, as lines to print. */
    static String text(CommandSession session, Object result) {
        return session.format(result, Converter.INSPECT).toString().stripTrailing() + "\n";
    }

    /** Ctrl-C while a statement runs. */
    void interrupt() {
        Job job = gogo.foregroundJob();
        if (job != null) {
            interrupted = true;
            job.interrupt();
        }
    }

    boolean hasExited() {
        return exited;
    }

    /** The status that was given to {@code exit}. */
    Optional<Integer> exitStatus() {
        return exitStatus;
    }

    Path directory() {
        return gogo.currentDir();
    }

    Set<String> commandNames() {
        return Set.copyOf(Shell.getCommands(gogo));
    }

    @Override
    public void close() {
        gogo.close();
        running.awaitAll();
    }

    private CommandSession open() {
        InputStream in = new FilterInputStream(front.terminal().input()) {
            @Override
            public void close() {}
        };
        CommandSession session = processor.createSession(in, out, err);
        session.put(Shell.VAR_TERMINAL, front.terminal());
        session.put(Shell.VAR_SCOPE, AbapFunctions.SCOPE + ":gogo:felix:*");
        session.put("exit", (Function) (current, arguments) -> exit(arguments));
        session.setJobListener((job, previous, status) -> {
            if (status == Job.Status.Done
                    && job.parent() == null
                    && job.result() != null
                    && job.result().exception() == null) {
                running.ended(job.result().error());
            }
        });
        return session;
    }

    /** An interrupt can close a session's channels for good, so its directory and variables move to a new one. */
    private void renew() {
        CommandSession old = gogo;
        CommandSession fresh = open();
        fresh.currentDir(old.currentDir());
        for (Object name : (Set<?>) old.get(".variables")) {
            fresh.put(name.toString(), old.get(name.toString()));
        }
        close();
        gogo = fresh;
        interrupted = false;
    }

    private Object exit(List<Object> arguments) {
        if (!arguments.isEmpty()) {
            String status = String.valueOf(arguments.get(0));
            if (!status.matches("\\d{1,3}")) {
                throw new IllegalArgumentException("The status of exit must be a number.");
            }
            exitStatus = Optional.of(Integer.valueOf(status));
        }
        exited = true;
        throw new CancellationException("Skips the rest of the statement.");
    }

    private static String describe(Exception failure) {
        if (failure instanceof CommandNotFoundException unknown) {
            return "There is no command \"" + unknown.getCommand() + "\". Type help for a list.";
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    /** Gogo closes a stream when its writer is interrupted. */
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}

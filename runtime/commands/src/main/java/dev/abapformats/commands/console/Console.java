package dev.abapformats.commands.console;

import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.directory.WorkingDirectory;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** What a command may touch during one call. */
public final class Console implements AutoCloseable {

    private final Invocation invocation;
    private final FileSystem files;
    private final Printer out;
    private final Printer err;
    private final ProgressBar progress;

    public Console(Invocation invocation) {
        this.invocation = invocation;
        files = WorkingDirectory.at(invocation.workingDirectory());
        progress = new ProgressBar(invocation.err(), understandsEscapes(invocation.errIsTerminal()), System::nanoTime);
        out = new Printer(invocation.out(), isColoured(invocation.outIsTerminal()), progress::clear);
        err = new Printer(invocation.err(), isColoured(invocation.errIsTerminal()), () -> {
            progress.clear();
            invocation.out().flush();
        });
    }

    public Invocation invocation() {
        return invocation;
    }

    public Environment environment() {
        return invocation.environment();
    }

    /** Standard output, for results. */
    public Printer out() {
        return out;
    }

    /** Standard error, for problems. */
    public Printer err() {
        return err;
    }

    /** Draws a progress bar on a terminal. Printing anything wipes the bar. */
    public Monitor monitor() {
        return progress;
    }

    /** Like {@link #monitor}, for work that may take so long that a pipeline's log should show it too. */
    public Monitor lastingMonitor() {
        return understandsEscapes(invocation.errIsTerminal()) ? progress : new ProgressLines(err, System::nanoTime);
    }

    /** Whether a person can see a question, and answer it. */
    public boolean canAsk() {
        return invocation.inIsTerminal() && invocation.errIsTerminal();
    }

    /** Whether the person says yes. The answer is read on a thread of its own, since a read cannot be interrupted. */
    public boolean confirms(String question) {
        err.stream().print(TerminalText.safe(question) + " [y/N] ");
        err.stream().flush();
        FutureTask<String> answer = new FutureTask<>(this::readLine);
        Thread reader = Thread.ofPlatform().daemon().start(answer);
        try {
            return answer.get().strip().matches("(?i)y(es)?");
        } catch (InterruptedException e) {
            reader.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException noAnswer) {
            return false;
        }
    }

    /**
     * The file that an argument names; picocli does this for arguments of type {@link Path}. It starts from the
     * caller's directory, but stays relative, so that messages spell it as the user did.
     */
    public Path path(String argument) {
        if (argument.isEmpty()) {
            throw new CommandException("A path is empty.");
        }
        return files.getPath(argument);
    }

    /** The source that an argument names; picocli does this for arguments of type {@link Source}. */
    public Source source(String argument) {
        return (Address.isAddress(argument) ? Source.of(new Address(argument)) : Source.of(path(argument)))
                .withEnvironment(environment());
    }

    @Override
    public void close() {
        progress.clear();
        invocation.out().flush();
        invocation.err().flush();
    }

    /** Takes no more than the line, since the rest is the shell's. */
    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = invocation.in().read();
                next >= 0 && next != '\n' && next != '\r';
                next = invocation.in().read()) {
            line.append((char) next);
        }
        return line.toString();
    }

    private boolean isColoured(boolean terminal) {
        return understandsEscapes(terminal)
                && environment().variable("NO_COLOR").isEmpty();
    }

    /** Of the consoles on Windows, only Windows Terminal does so without being asked through a native call. */
    private boolean understandsEscapes(boolean terminal) {
        return terminal
                && !environment().variable("TERM").equals("dumb")
                && (File.separatorChar == '/' || environment().variables().containsKey("WT_SESSION"));
    }
}

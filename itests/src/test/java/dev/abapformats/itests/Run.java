package dev.abapformats.itests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/** A running process. Every wait has a deadline, at which the test fails with what was printed so far. */
public final class Run implements AutoCloseable {

    private static final long DEADLINE_SECONDS = 120;

    private final Process process;
    private final Output out;
    private final Output err;

    /** How a process ended. */
    public record Result(int status, String out, String err) {

        /** Fails the test unless the status is this one. */
        public Result expect(int expected) {
            assertThat(status).as("exit status, after%n%s%s", out, err).isEqualTo(expected);
            return this;
        }

        public Struct json() {
            return (Struct) Json.parse("standard output", out);
        }
    }

    Run(Process process) {
        this.process = process;
        out = new Output(process.getInputStream());
        err = new Output(process.getErrorStream());
    }

    public Run type(String line) throws IOException {
        return press(line + "\n");
    }

    public Run press(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        return this;
    }

    /** Waits for a text on standard output, after the one that was last waited for. */
    public Run awaitOut(String text) {
        return await(out, text);
    }

    /** The same for standard error. */
    public Run awaitErr(String text) {
        return await(err, text);
    }

    /** Asks the process to end, which Java treats as it does Ctrl-C. */
    public Run terminate() {
        process.toHandle().destroy();
        return this;
    }

    public long pid() {
        return process.pid();
    }

    /** Ends the input, and waits for the end. */
    public Result finish() throws IOException {
        process.getOutputStream().close();
        return awaitExit();
    }

    /** Waits for the end with the input still open. */
    public Result awaitExit() {
        try {
            if (!process.waitFor(DEADLINE_SECONDS, TimeUnit.SECONDS)) {
                throw failure("the process to end");
            }
            out.join();
            err.join();
            return new Result(process.exitValue(), out.text(), err.text());
        } catch (InterruptedException e) {
            throw failure("the process to end");
        }
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
    }

    private Run await(Output output, String text) {
        try {
            if (output.await(text)) {
                return this;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw failure('"' + text + '"');
    }

    private AssertionError failure(String awaited) {
        close();
        return new AssertionError("Waited in vain for " + awaited + ", after\n" + out.text() + err.text());
    }

    private static final class Output {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final Thread reader;
        private boolean ended;
        private int seen;

        Output(InputStream stream) {
            reader = new Thread(() -> read(stream));
            reader.setDaemon(true);
            reader.start();
        }

        void join() throws InterruptedException {
            reader.join(TimeUnit.SECONDS.toMillis(DEADLINE_SECONDS));
        }

        String text() {
            return bytes.toString(StandardCharsets.UTF_8);
        }

        synchronized boolean await(String text) throws InterruptedException {
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(DEADLINE_SECONDS);
            while (text().indexOf(text, seen) < 0) {
                if (ended || System.nanoTime() - deadline > 0) {
                    return false;
                }
                wait(1_000);
            }
            seen = text().indexOf(text, seen) + text.length();
            return true;
        }

        private void read(InputStream stream) {
            byte[] buffer = new byte[8192];
            try (stream) {
                for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                    bytes.write(buffer, 0, count);
                    wake(false);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                wake(true);
            }
        }

        private synchronized void wake(boolean end) {
            ended = end;
            notifyAll();
        }
    }
}

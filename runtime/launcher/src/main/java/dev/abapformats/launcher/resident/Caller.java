package dev.abapformats.launcher.resident;

import dev.abapformats.launcher.resident.Frame.Kind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;

/** A client's streams and prompt, as a command in the resident uses them. The other end is a {@link Relay}. */
final class Caller implements AutoCloseable {

    private static final int CHUNK = 1 << 16;
    private static final String GONE = "Broken pipe";

    private final Wire wire;
    private final BooleanSupplier isCrowded;

    /** A command is cancelled by an interrupt, which would close the connection if its own thread were sending. */
    private final ExecutorService sender = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("sender").daemon().factory());

    private final Map<Kind, CompletableFuture<Frame>> awaited = new ConcurrentHashMap<>();
    private final ByteArrayOutputStream withheld = new ByteArrayOutputStream();
    private volatile boolean isUntouched = true;

    /** While {@code isCrowded} holds, messages are withheld, since the command may yet be run again by itself. */
    Caller(Wire wire, BooleanSupplier isCrowded) {
        this.wire = wire;
        this.isCrowded = isCrowded;
    }

    OutputStream out() {
        return new Chunks() {
            @Override
            synchronized void take(byte[] bytes) throws IOException {
                String failure = ask(new Frame(Kind.OUT, bytes)).join().text();
                if (!failure.isEmpty()) {
                    throw new IOException(failure);
                }
            }
        };
    }

    OutputStream err() {
        return new Chunks() {
            @Override
            void take(byte[] bytes) throws IOException {
                if (canRunAgain()) {
                    withheld.writeBytes(bytes);
                } else {
                    send(new Frame(Kind.ERR, bytes));
                }
            }
        };
    }

    /** Nothing is read ahead, so input that the command does not want stays for whatever runs next. */
    InputStream in() {
        return new InputStream() {
            private InputStream received = nullInputStream();

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) <= 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
                if (length == 0) {
                    return 0;
                }
                if (received.available() == 0) {
                    received = new ByteArrayInputStream(await(Frame.of(Kind.IN)).bytes());
                }
                return received.read(bytes, offset, length);
            }
        };
    }

    synchronized String prompt(String question) {
        try {
            return await(Frame.of(Kind.PROMPT, question)).text();
        } catch (IOException e) {
            throw new CancellationException();
        }
    }

    /** Whether the heap was full, and the caller has neither seen a result nor given input. */
    boolean canRunAgain() {
        return isUntouched && isCrowded.getAsBoolean();
    }

    void exit(int status) throws IOException {
        touch();
        send(Frame.of(Kind.EXIT, Integer.toString(status)));
    }

    void answered(Frame answer) {
        CompletableFuture<Frame> question = awaited.remove(answer.kind());
        if (question != null) {
            question.complete(answer);
        }
    }

    void send(Frame frame) throws IOException {
        try {
            CompletableFuture.runAsync(() -> deliver(frame), sender).join();
        } catch (CompletionException | RejectedExecutionException e) {
            throw new IOException(GONE, e);
        }
    }

    /** Whoever still waits for the client gets what a reader who has left gives. */
    @Override
    public void close() {
        wire.close();
        sender.shutdown();
        awaited.values().forEach(question -> question.complete(Frame.of(Kind.EXIT, GONE)));
    }

    private void deliver(Frame frame) {
        try {
            wire.send(frame);
        } catch (IOException e) {
            throw new CompletionException(e);
        }
    }

    private void touch() throws IOException {
        isUntouched = false;
        if (withheld.size() > 0) {
            send(new Frame(Kind.ERR, withheld.toByteArray()));
            withheld.reset();
        }
    }

    private CompletableFuture<Frame> ask(Frame question) throws IOException {
        touch();
        CompletableFuture<Frame> answer = new CompletableFuture<>();
        awaited.put(question.kind(), answer);
        send(question);
        return answer;
    }

    private Frame await(Frame question) throws IOException {
        try {
            Frame answer = ask(question).get();
            if (answer.kind() != question.kind()) {
                throw new InterruptedIOException();
            }
            return answer;
        } catch (InterruptedException | ExecutionException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private abstract static class Chunks extends OutputStream {
        abstract void take(byte[] bytes) throws IOException;

        @Override
        public void write(int b) throws IOException {
            take(new byte[] {(byte) b});
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            for (int from = offset; from < offset + length; from += CHUNK) {
                take(Arrays.copyOfRange(bytes, from, Math.min(from + CHUNK, offset + length)));
            }
        }
    }
}

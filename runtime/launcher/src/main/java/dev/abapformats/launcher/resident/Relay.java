package dev.abapformats.launcher.resident;

import dev.abapformats.launcher.resident.Frame.Kind;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The client's side of a command that the resident has accepted: it lends this process's streams, prompt and Ctrl-C. */
final class Relay {

    private static final int FAILED = 2;
    private static final int BUFFER = 1 << 16;

    private final Wire wire;
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile boolean isCancelled;

    Relay(Wire wire) {
        this.wire = wire;
    }

    /**
     * The exit status; empty if the command is to run again in this process, which has then been said.
     *
     * @throws IOException only if the command has not begun
     */
    OptionalInt run() throws IOException {
        try {
            cancelOnShutdown();
            wire.send(Frame.of(Kind.GO));
            return relay();
        } finally {
            done.countDown();
        }
    }

    private OptionalInt relay() {
        try {
            while (true) {
                Frame frame = wire.receive();
                Kind kind = frame.kind();
                if (kind == Kind.OUT) {
                    wire.send(Frame.of(Kind.OUT, write(frame.bytes())));
                } else if (kind == Kind.ERR) {
                    System.err.writeBytes(frame.bytes());
                    System.err.flush();
                } else if (kind == Kind.IN || kind == Kind.PROMPT) {
                    answerAside(frame);
                } else if (kind == Kind.CROWDED_OUT && !isCancelled) {
                    System.err.println("warning: The command failed while others had filled the resident's memory."
                            + " It runs again, by itself.");
                    return OptionalInt.empty();
                } else {
                    return OptionalInt.of(kind == Kind.EXIT ? Integer.parseInt(frame.text()) : FAILED);
                }
            }
        } catch (IOException e) {
            System.err.println("error: The resident ended before the command did. Run the command again: it finishes"
                    + " what was begun, or says that it is done.");
            return OptionalInt.of(FAILED);
        }
    }

    /** The reason why it failed, if it did. */
    private String write(byte[] bytes) {
        try {
            out.write(bytes);
            return "";
        } catch (IOException e) {
            return e.getMessage() == null ? e.toString() : e.getMessage();
        }
    }

    /** A person may take for ever, and press Ctrl-C instead. */
    private void answerAside(Frame question) {
        Thread reader = new Thread("input") {
            @Override
            public void run() {
                try {
                    wire.send(question.kind() == Kind.IN ? input() : secret(question.text()));
                } catch (IOException e) {
                    wire.close();
                }
            }
        };
        reader.setDaemon(true);
        reader.start();
    }

    private static Frame input() throws IOException {
        byte[] bytes = new byte[BUFFER];
        return new Frame(Kind.IN, Arrays.copyOf(bytes, Math.max(0, System.in.read(bytes))));
    }

    @SuppressWarnings("SystemConsoleNull") // Since Java 25 it is null again without a terminal.
    private static Frame secret(String question) {
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("%s", question);
        return Frame.of(Kind.PROMPT, typed == null ? "" : new String(typed));
    }

    /** On Ctrl-C, holds the JVM until the command has removed its temporary files. */
    private void cancelOnShutdown() {
        Runtime.getRuntime().addShutdownHook(new Thread("cancel") {
            @Override
            public void run() {
                if (done.getCount() == 0) {
                    return;
                }
                isCancelled = true;
                try {
                    wire.send(Frame.of(Kind.CANCEL));
                    if (!done.await(Resident.CLEAN_UP_SECONDS, TimeUnit.SECONDS)) {
                        System.err.println(Resident.DID_NOT_STOP);
                    }
                } catch (IOException | InterruptedException e) {
                    // Without its client the command is cancelled all the same.
                }
            }
        });
    }
}

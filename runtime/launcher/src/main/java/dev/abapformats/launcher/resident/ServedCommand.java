package dev.abapformats.launcher.resident;

import dev.abapformats.launcher.resident.Frame.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One command in the resident. */
final class ServedCommand {

    private static final int FAILED = 2;

    private final Wire wire;
    private final Caller caller;
    private final CallersError errors;
    private final Thread command;
    private volatile boolean hadCompany;

    ServedCommand(
            Wire wire,
            Frame offer,
            Function<Map<String, Object>, Integer> commandLine,
            Heap heap,
            CallersError errors) {
        this.wire = wire;
        this.errors = errors;
        caller = new Caller(wire, () -> hadCompany && heap.wasFull());
        command = Thread.ofPlatform().name("command").daemon().unstarted(() -> run(commandLine, offer));
    }

    void noteCompany() {
        hadCompany = true;
    }

    /** Returns once the client has gone, and says whether the command has ended too. */
    boolean serve() throws InterruptedException {
        try (caller) {
            wire.send(Frame.of(Kind.ACCEPTED));
            if (wire.receiveWithin(Resident.CLIENT_MILLIS).kind() != Kind.GO) {
                return true;
            }
            command.start();
            while (true) {
                Frame frame = wire.receive();
                if (frame.kind() == Kind.CANCEL) {
                    cancel();
                } else {
                    caller.answered(frame);
                }
            }
        } catch (IOException | OutOfMemoryError gone) {
            cancel();
        }
        return command.getState() == Thread.State.NEW || command.join(Duration.ofSeconds(Resident.CLEAN_UP_SECONDS));
    }

    void cancel() {
        command.interrupt();
    }

    private void run(Function<Map<String, Object>, Integer> commandLine, Frame offer) {
        try (caller) {
            int status = statusOf(commandLine, offer);
            if (status == FAILED && caller.canRunAgain()) {
                caller.send(Frame.of(Kind.CROWDED_OUT));
            } else {
                caller.exit(status);
            }
        } catch (IOException e) {
            // Nobody is left to tell.
        }
    }

    private int statusOf(Function<Map<String, Object>, Integer> commandLine, Frame offer) throws IOException {
        try {
            OutputStream err = caller.err();
            errors.sendTo(err);
            Map<String, Object> call = Offer.read(offer);
            call.put("in", caller.in());
            call.put("out", caller.out());
            call.put("err", err);
            call.put("prompt", (UnaryOperator<String>) caller::prompt);
            return commandLine.apply(call);
        } catch (RuntimeException | OutOfMemoryError e) {
            System.err.println("error: abap-formats could not start: " + e);
            return FAILED;
        }
    }
}

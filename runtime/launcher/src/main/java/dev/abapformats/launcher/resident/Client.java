package dev.abapformats.launcher.resident;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.abapformats.launcher.resident.Frame.Kind;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** Hands a command to the resident, and starts one if there is none. */
public final class Client {

    private static final long ANSWER_MILLIS = 2_000;
    private static final long START_MILLIS = 15_000;
    private static final long POLL_MILLIS = 5;

    private Client() {}

    /** The command's exit status; empty if it is left to this process. */
    public static OptionalInt run(Path home, List<String> arguments) {
        if (!Eligibility.isSwitchedOn(System.getenv())) {
            return OptionalInt.empty();
        }
        try {
            Setting setting = new Setting(home);
            if (!setting.canBeShared() || !Eligibility.canMove(arguments, System.getenv())) {
                return OptionalInt.empty();
            }
            Path socket = SocketFolder.prepare(SocketFolder.locate()).resolve(setting.socketName());
            Frame offer = Offer.ofThisProcess(arguments);
            // A resident that has retired makes way for a second.
            for (int attempt = 0; attempt < 2; attempt++) {
                try (Wire wire = reach(socket, setting)) {
                    Kind answer = wire.ask(offer, ANSWER_MILLIS).kind();
                    if (answer == Kind.WAIT) {
                        answer = wire.receiveWithin(START_MILLIS).kind();
                    }
                    if (answer == Kind.ACCEPTED) {
                        return new Relay(wire).run();
                    } else if (answer != Kind.RETIRED) {
                        break;
                    }
                }
            }
        } catch (IOException | InterruptedException | InvalidPathException | LinkageError notBegun) {
            // The last is for a Java that was cut down to fewer modules.
        }
        return OptionalInt.empty();
    }

    private static Wire reach(Path socket, Setting setting) throws IOException, InterruptedException {
        try {
            return Wire.to(socket);
        } catch (IOException nobodyListens) {
            return start(socket, setting);
        }
    }

    /** Of several clients that come at once, the one with the lock starts the resident for all. */
    private static Wire start(Path socket, Setting setting) throws IOException, InterruptedException {
        Listener.requireFit(socket);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(START_MILLIS);
        try (FileChannel lock = FileChannel.open(socket.resolveSibling("start.lock"), CREATE, WRITE)) {
            Process started = null;
            while (true) {
                boolean isOurTurn = started == null && lock.tryLock() != null;
                try {
                    return Wire.to(socket);
                } catch (IOException notYet) {
                    if (System.nanoTime() - deadline > 0 || (started != null && !started.isAlive())) {
                        throw notYet;
                    }
                }
                if (isOurTurn) {
                    started = setting.start(socket);
                }
                Thread.sleep(POLL_MILLIS);
            }
        }
    }
}

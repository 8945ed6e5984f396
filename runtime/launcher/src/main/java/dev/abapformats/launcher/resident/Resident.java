package dev.abapformats.launcher.resident;

import dev.abapformats.launcher.resident.Frame.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** The process that stays: it takes commands side by side until it retires, and ends when the last of them has. */
public final class Resident {

    /** The argument by which a client starts it, before the path of the socket. */
    public static final String FLAG = "--as-resident";

    /** How long a cancelled command may take to remove its temporary files. */
    public static final int CLEAN_UP_SECONDS = 30;

    /** What is said of one that takes longer. */
    public static final String DID_NOT_STOP = "error: The command did not stop, and may have left temporary files.";

    /** How long a client may take for its part of the greeting. */
    static final long CLIENT_MILLIS = 10_000;

    private static final long IDLE_SECONDS = Long.getLong("abapformats.resident.idleSeconds", 15 * 60);
    private static final long SHRINK_SECONDS = 10;
    private static final long WATCH_MILLIS = 2_000;

    private final Installation installation;
    private final Listener listener;
    private final FutureTask<Function<Map<String, Object>, Integer>> commandLine;
    private final CallersError errors = CallersError.install();
    private final Heap heap = new Heap();

    private final Set<ServedCommand> sessions = new HashSet<>();
    private long idleSince = System.nanoTime();
    private long served;
    private boolean isShrunk;
    private boolean isRetired;

    /** Listens at once, so that clients wait for the start. That gives the service which runs a command. */
    public Resident(Path home, Path socket, Callable<Function<Map<String, Object>, Integer>> start) throws IOException {
        installation = new Installation(home);
        listener = new Listener(socket);
        commandLine = new FutureTask<>(start);
    }

    /** Returns when it has retired and no command runs. An interrupt cancels them all. */
    public void run() {
        try {
            Thread.ofPlatform().name("start").daemon().start(() -> errors.recordStart(commandLine));
            Detachment.leaveSession();
            Thread.ofPlatform().name("listener").daemon().start(this::listen);
            watch();
        } catch (InterruptedException e) {
            cancelAll();
        } finally {
            retire();
        }
    }

    private synchronized void watch() throws InterruptedException {
        while (!isRetired || !sessions.isEmpty()) {
            wait(WATCH_MILLIS);
            try {
                long idle = sessions.isEmpty() ? TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - idleSince) : -1;
                if (idle >= IDLE_SECONDS || !isFit()) {
                    retire();
                } else if (idle >= SHRINK_SECONDS && !isShrunk) {
                    heap.shrink();
                    isShrunk = true;
                }
            } catch (OutOfMemoryError e) {
                // A command's doing. The next round retires.
            }
        }
    }

    private boolean isFit() {
        return !heap.wasFull() && listener.isReachable() && !installation.hasChanged();
    }

    private synchronized void retire() {
        if (!isRetired) {
            listener.withdraw();
            isRetired = true;
        }
        if (sessions.isEmpty()) {
            notifyAll();
        }
    }

    private synchronized void cancelAll() {
        retire();
        sessions.forEach(ServedCommand::cancel);
        try {
            watch();
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }

    private void listen() {
        try {
            while (true) {
                Wire wire = listener.accept();
                Thread.ofPlatform().name("session").daemon().start(() -> greet(wire));
            }
        } catch (IOException | OutOfMemoryError e) {
            retire();
        }
    }

    private void greet(Wire wire) {
        try (wire) {
            Frame first = wire.receiveWithin(CLIENT_MILLIS);
            switch (first.kind()) {
                case OFFER -> consider(wire, first);
                case STATUS -> wire.send(status());
                case STOP -> {
                    wire.send(status());
                    retire();
                }
                default -> {}
            }
        } catch (IOException | InterruptedException e) {
            // The client has left, or runs its command itself.
        }
    }

    private void consider(Wire wire, Frame offer) throws IOException, InterruptedException {
        if (!commandLine.isDone()) {
            wire.send(Frame.of(Kind.WAIT));
        }
        ServedCommand session;
        try {
            session = new ServedCommand(wire, offer, commandLine.get(), heap, errors);
        } catch (ExecutionException couldNotStart) {
            // The client meets the same fault, and reports it.
            wire.send(Frame.of(Kind.DECLINED));
            retire();
            return;
        }
        if (!isFit()) {
            // The name must be free before the client hears of it, and the process must last until it has.
            synchronized (this) {
                retire();
                wire.send(Frame.of(Kind.RETIRED));
            }
            return;
        }
        Kind answer = admit(session);
        if (answer != Kind.ACCEPTED) {
            wire.send(Frame.of(answer));
            return;
        }
        boolean hasEnded = false;
        try {
            hasEnded = session.serve();
        } finally {
            dismiss(session, hasEnded);
        }
    }

    private synchronized Kind admit(ServedCommand session) {
        if (isRetired) {
            return Kind.RETIRED;
        } else if (!sessions.isEmpty() && heap.isHalfFull()) {
            return Kind.DECLINED;
        }
        sessions.add(session);
        if (sessions.size() > 1) {
            sessions.forEach(ServedCommand::noteCompany);
        }
        served++;
        return Kind.ACCEPTED;
    }

    /** A command that ignores its cancellation can only be ended with the process. */
    private synchronized void dismiss(ServedCommand session, boolean hasEnded) {
        sessions.remove(session);
        idleSince = System.nanoTime();
        isShrunk = false;
        if (isRetired || !hasEnded || heap.wasFull()) {
            retire();
        }
    }

    private synchronized Frame status() {
        List<String> facts = Stream.of(
                        "process", ProcessHandle.current().pid(),
                        "served", served,
                        "running", sessions.size(),
                        "heap", heap.used())
                .map(String::valueOf)
                .toList();
        return Frame.of(Kind.STATUS, facts);
    }
}

package dev.abapformats.shell;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntSupplier;

/** The commands under way, and how the finished ones ended. Gogo forgets a job as soon as it has interrupted it. */
final class RunningCommands {

    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final AtomicInteger worst = new AtomicInteger();

    int run(IntSupplier command) {
        lock.readLock().lock();
        try {
            int status = command.getAsInt();
            ended(status);
            return status;
        } finally {
            lock.readLock().unlock();
        }
    }

    void ended(int status) {
        worst.accumulateAndGet(status, Math::max);
    }

    /** Waits until interrupted commands have cleaned up. */
    @SuppressWarnings("LockNotBeforeTry") // Getting the lock is all there is to do.
    void awaitAll() {
        lock.writeLock().lock();
        lock.writeLock().unlock();
    }

    int worstStatus() {
        return worst.get();
    }
}

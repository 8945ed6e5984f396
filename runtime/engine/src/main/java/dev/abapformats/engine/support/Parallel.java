package dev.abapformats.engine.support;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Monitor;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Works on items in parallel, and hands the results over in the items' order. Only a few are held at a time. */
public final class Parallel {

    private static final int AHEAD_PER_THREAD = 16;
    private static final long HEAP_PER_THREAD = 64L << 20;
    private static final long POLL_MILLIS = 50;

    /** Takes results, on the calling thread. */
    @FunctionalInterface
    public interface Receiver<R> {
        void accept(R result) throws IOException;
    }

    private Parallel() {}

    /**
     * Runs {@code work} on each item.
     *
     * @throws CancellationException if the monitor says so, or the thread is interrupted
     */
    public static <T, R> void forEach(
            List<T> items, String task, Monitor monitor, Function<T, R> work, Receiver<R> receiver) throws IOException {
        checkCancelled(monitor);
        monitor.progress(task, 0, items.size());
        Runtime runtime = Runtime.getRuntime();
        int threads = (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD));
        ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::newThread);
        LargestFileTracker memory = new LargestFileTracker();
        try {
            Deque<Future<R>> pending = new ArrayDeque<>();
            int started = 0;
            for (int done = 0; done < items.size(); done++) {
                while (started < items.size() && pending.size() < threads * AHEAD_PER_THREAD) {
                    T item = items.get(started++);
                    pending.add(pool.submit(() -> memory.watch(() -> work.apply(item))));
                }
                receiver.accept(await(pending.remove(), monitor));
                monitor.progress(task, done + 1, items.size());
            }
        } catch (OutOfMemoryError e) {
            throw memory.exhausted();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Throws {@link CancellationException} if the monitor says so, or the thread is interrupted. */
    public static void checkCancelled(Monitor monitor) {
        if (Thread.currentThread().isInterrupted() || monitor.isCancelled()) {
            throw new CancellationException("Cancelled. Nothing was written.");
        }
    }

    /** The failure for input that does not fit the heap. */
    public static FormatException outOfMemory() {
        return new LargestFileTracker().exhausted();
    }

    private static <R> R await(Future<R> result, Monitor monitor) {
        while (true) {
            checkCancelled(monitor);
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillAtWork) {
                // Ask the monitor again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof OutOfMemoryError error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new IllegalStateException(e.getCause());
            }
        }
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "abap-formats worker");
        thread.setDaemon(true);
        return thread;
    }
}

package dev.abapformats.adt.session;

import dev.abapformats.api.operations.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Runs some requests at once. Each task sends one at a time, so there are never more than workers. */
public final class Workers {
    private static final long POLL_MILLIS = 50;

    private final int count;
    private final Monitor monitor;

    public Workers(int count, Monitor monitor) {
        this.count = count;
        this.monitor = monitor;
    }

    public static CancellationException cancelled() {
        return new CancellationException("Cancelled. Nothing was written.");
    }

    /** The results for some items, in their order. The first task that throws stops all others. */
    public <T, R> List<R> map(String task, List<T> items, Function<T, R> work) {
        ExecutorService pool = Executors.newFixedThreadPool(count, runnable -> {
            Thread thread = new Thread(runnable, "abap-formats request");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletionService<R> finished = new ExecutorCompletionService<>(pool);
            List<Future<R>> futures = items.stream()
                    .map(item -> finished.submit(() -> work.apply(item)))
                    .toList();
            for (int done = 0; done < items.size(); done++) {
                monitor.progress(task, done, items.size());
                next(finished).get();
            }
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private <R> Future<R> next(CompletionService<R> finished) throws InterruptedException {
        while (!monitor.isCancelled()) {
            Future<R> next = finished.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (next != null) {
                return next;
            }
        }
        throw cancelled();
    }
}

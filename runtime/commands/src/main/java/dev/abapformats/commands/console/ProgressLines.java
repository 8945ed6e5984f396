package dev.abapformats.commands.console;

import dev.abapformats.api.operations.Monitor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Progress for a log, where no line can be redrawn: one every few seconds. */
final class ProgressLines implements Monitor {
    private static final long EVERY = TimeUnit.SECONDS.toNanos(5);

    private final Printer log;
    private final LongSupplier clock;
    private long due;

    ProgressLines(Printer log, LongSupplier clock) {
        this.log = log;
        this.clock = clock;
        due = clock.getAsLong() + EVERY;
    }

    @Override
    public void progress(String task, int done, int total) {
        if (total > 0 && clock.getAsLong() - due >= 0) {
            due = clock.getAsLong() + EVERY;
            log.line(task, " ", done, "/", total);
            log.stream().flush();
        }
    }
}

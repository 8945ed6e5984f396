package dev.abapformats.commands.console;

import dev.abapformats.api.operations.Monitor;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Redraws one line on a terminal. A run that is over quickly never shows it. */
final class ProgressBar implements Monitor {

    private static final long FIRST_AFTER = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long THEN_EVERY = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WIDTH = 30;
    private static final String WIPE = "\r\033[K";

    private final PrintStream terminal;
    private final boolean enabled;
    private final LongSupplier clock;
    private long due;
    private boolean visible;

    ProgressBar(PrintStream terminal, boolean enabled, LongSupplier clock) {
        this.terminal = terminal;
        this.enabled = enabled;
        this.clock = clock;
        due = clock.getAsLong() + FIRST_AFTER;
    }

    @Override
    public void progress(String task, int done, int total) {
        if (!enabled || total <= 0 || clock.getAsLong() - due < 0) {
            return;
        }
        due = clock.getAsLong() + THEN_EVERY;
        int filled = (int) ((long) WIDTH * Math.min(done, total) / total);
        terminal.print(WIPE + TerminalText.safe(task) + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] "
                + done + "/" + total);
        terminal.flush();
        visible = true;
    }

    void clear() {
        if (visible) {
            visible = false;
            terminal.print(WIPE);
            terminal.flush();
        }
    }
}

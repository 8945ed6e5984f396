package dev.abapformats.engine.support;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.function.Supplier;

/** Remembers the largest file that a task reads, on any of its threads, to name it if memory runs out. */
public final class LargestFileTracker {
    private static final ThreadLocal<LargestFileTracker> WATCHING = new ThreadLocal<>();

    private String file = "";
    private long size;

    /** To be called before a file is read. */
    public static void reading(String path, long bytes) {
        LargestFileTracker memory = WATCHING.get();
        if (memory != null) {
            memory.note(path, bytes);
        }
    }

    /** Does some of the task's work on this thread. */
    public <T> T watch(Supplier<T> work) {
        WATCHING.set(this);
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw exhausted();
        } finally {
            WATCHING.remove();
        }
    }

    /** The failure for input that does not fit the heap. */
    synchronized FormatException exhausted() {
        String message = "The input does not fit into " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory."
                + (file.isEmpty() ? "" : " This is the largest file that was read, with " + (size >> 10) + " KB.")
                + " Allow more with -Xmx in JAVA_OPTS.";
        return new FormatException(
                Diagnostic.error(Codes.LIMIT_EXCEEDED, message).in(file));
    }

    private synchronized void note(String path, long bytes) {
        if (bytes > size) {
            file = path;
            size = bytes;
        }
    }
}

package dev.abapformats.api.operations;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows an operation and may stop it. */
@ConsumerType
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = new Monitor() {};

    /**
     * Called on the thread that called the operation: with {@code done} at 0 when a task starts, then after each step.
     *
     * @param task a word for a person, such as "Converting"
     */
    default void progress(String task, int done, int total) {}

    /** Asked often, on the thread that called the operation. If true, it throws {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}

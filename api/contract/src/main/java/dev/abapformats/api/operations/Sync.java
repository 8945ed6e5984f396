package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Pairing.Side;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What two repositories must become to be in step. Each merge has its whole tree in {@link Conversion#files()}; in its
 * conflicts, "ours" is the side that it goes into. A conflict is settled unless its object is held back.
 *
 * @param intoA what the first repository gets
 * @param intoB what the second gets
 * @param held the objects that stay as they are on both sides, sorted by key. Pass each as {@linkplain Pairing#due()
 *     due} to the next run, with the ancestor that it had in this one
 * @param undecided the differences that a first run found and was told no winner for; nothing is merged then
 * @param refusals the findings that a strict run does not take; if there is one, neither tree should be stored
 */
@ProviderType
public record Sync(Merge intoA, Merge intoB, List<Held> held, Optional<Diff> undecided, List<Diagnostic> refusals) {
    /** Copies the lists. */
    public Sync {
        held = List.copyOf(held);
        refusals = List.copyOf(refusals);
    }

    /** What one side gets. */
    public Merge into(Side side) {
        return side == Side.A ? intoA : intoB;
    }

    /** Whether the two are in step afterwards, with nothing held back, undecided, refused or unreadable. */
    public boolean isComplete() {
        return held.isEmpty() && refusals.isEmpty() && undecided.isEmpty() && intoA.isComplete() && intoB.isComplete();
    }

    /**
     * An object that stays due.
     *
     * @param key type and name
     * @param reason why
     * @param message the same, in a sentence
     */
    public record Held(ObjectKey key, Reason reason, String message) {}

    /** Why an object is held back. */
    public enum Reason {
        /** The changes of the two sides contradict each other. */
        CONFLICT,
        /** A version of it cannot be read or written. */
        FAILED,
        /** One side deleted it, and it cannot be removed from the other. */
        NOT_REMOVED,
        /** The two sides would still differ in it after the merge. */
        DIFFERS
    }
}

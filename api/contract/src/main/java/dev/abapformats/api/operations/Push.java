package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The plan of a push, or its result.
 *
 * @param changes how the system is to change, as a comparison of it with what is sent
 * @param objects what is to be done with each object, and where it stands; sorted by key
 * @param diagnostics losses, refusals and what the system said; files are those of the source
 * @param stage how far the push has come
 * @param renamed the names that a {@link Renaming} changed, sorted by kind and old name
 */
@ProviderType
public record Push(Diff changes, List<Item> objects, List<Diagnostic> diagnostics, Stage stage, List<NewName> renamed) {
    /** Copies the lists. */
    public Push {
        objects = List.copyOf(objects);
        diagnostics = List.copyOf(diagnostics);
        renamed = List.copyOf(renamed);
    }

    /** A push in which every name stays. */
    public Push(Diff changes, List<Item> objects, List<Diagnostic> diagnostics, Stage stage) {
        this(changes, objects, diagnostics, stage, List.of());
    }

    /** How far a push has come. */
    public enum Stage {
        /** It is a plan, and nothing was written. */
        PLANNED,
        /** The plan cannot be applied, as an error about no object says. Nothing was written. */
        BLOCKED,
        /** The plan was applied as far as the system let it. */
        APPLIED,
        /** It was stopped while it was being applied. */
        CANCELLED
    }

    /** What a plan does with an object. */
    public enum Action {
        /** The system lacks it, or has never activated it. */
        CREATE,
        /** It differs from the system's active version. */
        CHANGE,
        /** The source no longer has it. */
        DELETE,
        /** The system has it as the source does, or as the merge with the base gives it. */
        UNCHANGED,
        /** Only the system has it, and it stays. */
        KEEP,
        /** The system cannot take it, which is a loss. */
        UNSUPPORTED,
        /** A system generates it from other objects. */
        GENERATED,
        /** It is broken, in conflict, or may not be changed. */
        REFUSE;

        /** Whether it changes the system. */
        public boolean isChange() {
            return this == CREATE || this == CHANGE || this == DELETE;
        }
    }

    /** One object. */
    @ProviderType
    public record Item(ObjectKey key, Action action, Standing standing) {
        /** Whether nothing remains to be done. */
        public boolean isDone() {
            return action.isChange()
                    ? standing == (action == Action.DELETE ? Standing.DELETED : Standing.ACTIVE)
                    : action != Action.REFUSE;
        }
    }

    /** Whether the plan changes the system. */
    public boolean hasChanges() {
        return objects.stream().anyMatch(item -> item.action().isChange());
    }

    /** Whether something was refused or has failed. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /** Whether all that was to be sent is active, and all that was to go is gone. */
    public boolean isComplete() {
        return !hasErrors() && objects.stream().allMatch(Item::isDone);
    }

    /** What the system does not get. */
    public List<Diagnostic> losses() {
        return diagnostics.stream().filter(Diagnostic::isLoss).toList();
    }
}

package dev.abapformats.engine.diff;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.engine.compare.ModelComparison;
import java.util.List;
import java.util.Optional;

/** Differences between versions of an object that are in the same terms already, as a comparison shows them. */
public final class ObjectDiffs {
    private ObjectDiffs() {}

    /** The changes in authored content. */
    public static List<Change> between(AbapObject before, AbapObject after) {
        return Changes.of(before.key(), ModelComparison.authored(comparable(before), comparable(after))).stream()
                .map(PlacedChange::change)
                .toList();
    }

    /** A version without what is no difference between two places that hold it. */
    public static AbapObject comparable(AbapObject object) {
        return TrailingBlanks.strip(object).withRemainder(Remainder.NONE);
    }

    public static ObjectDiff changed(AbapObject before, AbapObject after, List<Change> changes) {
        return new ObjectDiff(
                before.key(), ObjectDiff.Status.CHANGED, changes, List.of(), outline(before), outline(after));
    }

    /** An object that only one side has, with all that it holds if {@code detailed}. */
    public static ObjectDiff whole(AbapObject object, boolean added, boolean detailed) {
        AbapObject nothing = AbapObject.of(object.key());
        List<Change> content = !detailed
                ? List.of()
                : (added ? between(nothing, object) : between(object, nothing))
                        .stream().map(change -> oneSided(change, added)).toList();
        return new ObjectDiff(
                object.key(),
                added ? ObjectDiff.Status.ADDED : ObjectDiff.Status.REMOVED,
                List.of(),
                content,
                outline(object).filter(_ -> !added),
                outline(object).filter(_ -> added));
    }

    /** An object that is not there has no defaults either. */
    static Change oneSided(Change change, boolean added) {
        return new Change(
                change.kind(),
                change.path(),
                change.before().filter(_ -> !added),
                change.after().filter(_ -> added),
                change.patch(),
                change.oldText(),
                change.newText());
    }

    private static Optional<AbapObject> outline(AbapObject object) {
        return Optional.of(
                AbapObject.of(object.key()).withPackage(object.packageName()).withProperties(object.properties()));
    }
}

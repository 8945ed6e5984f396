package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff.Extent;
import dev.abapformats.api.operations.Diff.Gap;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.ObjectDiff.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Compares the two versions of one object. */
final class PairDiff {
    private final DiffInput older;
    private final DiffInput newer;
    private final IgnoredPaths ignored;
    private final boolean detailed;
    private final boolean likeForLike;

    record Result(Optional<ObjectDiff> diff, Optional<Gap> gap, List<Diagnostic> diagnostics) {
        boolean isEqual() {
            return diff.isEmpty()
                    && diagnostics.stream().noneMatch(fault -> fault.severity() == Severity.ERROR)
                    && gap.filter(g -> g.extent() != Extent.PART).isEmpty();
        }
    }

    PairDiff(DiffInput older, DiffInput newer, IgnoredPaths ignored, boolean detailed) {
        this.older = older;
        this.newer = newer;
        this.ignored = ignored;
        this.detailed = detailed;
        this.likeForLike = older.format().id().equals(newer.format().id()) && !older.isPartial();
    }

    Result of(ObjectKey key) {
        List<ObjectEntry> before = older.repository().entriesOf(key);
        List<ObjectEntry> after = newer.repository().entriesOf(key);
        if (!before.isEmpty() && !after.isEmpty()) {
            return onBothSides(key, new DiffVersion(older, before), new DiffVersion(newer, after));
        }
        boolean isKnownToLack =
                before.isEmpty() ? older.wouldList(after.get(0), newer) : newer.wouldList(before.get(0), older);
        if (!isComparable(key) || !isKnownToLack) {
            return new Result(
                    Optional.empty(), gap(key, before.isEmpty() ? Extent.ONLY_NEW : Extent.ONLY_OLD), List.of());
        }
        Status status = before.isEmpty() ? Status.ADDED : Status.REMOVED;
        if (!detailed) {
            return new Result(Optional.of(new ObjectDiff(key, status, List.of())), Optional.empty(), List.of());
        }
        return onOneSide(
                key, status, before.isEmpty() ? new DiffVersion(newer, after) : new DiffVersion(older, before));
    }

    private Result onOneSide(ObjectKey key, Status status, DiffVersion only) {
        boolean added = status == Status.ADDED;
        List<Change> content =
                only.read().map(object -> contentOf(object, added)).orElse(List.of());
        ObjectDiff diff = added
                ? new ObjectDiff(key, status, List.of(), content, Optional.empty(), only.outline())
                : new ObjectDiff(key, status, List.of(), content, only.outline(), Optional.empty());
        return new Result(Optional.of(diff), Optional.empty(), only.faults());
    }

    private List<Change> contentOf(AbapObject object, boolean added) {
        AbapObject nothing = AbapObject.of(object.key());
        return (added ? withinFormat(nothing, object) : withinFormat(object, nothing))
                .stream()
                        .filter(change -> !ignored.covers(change.path()))
                        // An object that is not there has no defaults either.
                        .map(change -> new Change(
                                change.kind(),
                                change.path(),
                                added ? Optional.empty() : change.before(),
                                added ? change.after() : Optional.empty(),
                                change.patch()))
                        .toList();
    }

    private Result onBothSides(ObjectKey key, DiffVersion first, DiffVersion second) {
        if (likeForLike && first.isIdenticalTo(second)) {
            return compared(key, first, second, List.of(), Optional.empty());
        }
        if (!isComparable(key)) {
            return compared(key, first, second, List.of(), gap(key, Extent.WHOLE));
        }
        Optional<AbapObject> one = first.read();
        Optional<AbapObject> other = second.read();
        if (one.isEmpty() || other.isEmpty()) {
            return new Result(Optional.empty(), Optional.empty(), faultsOf(first, second));
        }
        if (likeForLike) {
            return compared(key, first, second, withinFormat(one.get(), other.get()), Optional.empty());
        }
        if (one.get().isOpaque() || other.get().isOpaque()) {
            return compared(key, first, second, List.of(), gap(key, Extent.WHOLE));
        }
        AcrossFormats.Result found = new AcrossFormats(older, newer, ignored).compare(one.get(), other.get());
        return compared(key, first, second, Changes.of(key, found.real()), gap(key, found.skipped()));
    }

    private Result compared(
            ObjectKey key, DiffVersion first, DiffVersion second, List<Change> found, Optional<Gap> gap) {
        List<Change> changes = ignored.without(
                Stream.concat(move(first, second), found.stream()).toList());
        if (changes.isEmpty()) {
            return new Result(Optional.empty(), gap, faultsOf(first, second));
        }
        ObjectDiff diff = detailed
                ? new ObjectDiff(key, Status.CHANGED, changes, List.of(), first.outline(), second.outline())
                : new ObjectDiff(key, Status.CHANGED, changes);
        return new Result(Optional.of(diff), gap, faultsOf(first, second));
    }

    private boolean isComparable(ObjectKey key) {
        return likeForLike
                || (older.format().supports(key.type()) && newer.format().supports(key.type()));
    }

    private static List<Change> withinFormat(AbapObject before, AbapObject after) {
        List<Change> changes = new ArrayList<>(Changes.of(before.key(), Changes.authored(before, after)));
        changes.addAll(LeftoverDiff.between(before.remainder(), after.remainder()));
        return changes;
    }

    private static List<Diagnostic> faultsOf(DiffVersion first, DiffVersion second) {
        return Stream.concat(first.faults().stream(), second.faults().stream()).toList();
    }

    private static Stream<Change> move(DiffVersion before, DiffVersion after) {
        String from = before.packageName();
        String to = after.packageName();
        return from.isEmpty() || to.isEmpty() || from.equals(to)
                ? Stream.empty()
                : Stream.of(new Change(
                        Change.Kind.PACKAGE, "package", Optional.of(new Text(from)), Optional.of(new Text(to)), ""));
    }

    private static Optional<Gap> gap(ObjectKey key, Extent extent) {
        return Optional.of(new Gap(key, extent, 0));
    }

    private static Optional<Gap> gap(ObjectKey key, List<String> skipped) {
        return skipped.isEmpty()
                ? Optional.empty()
                : Optional.of(new Gap(key, Extent.PART, skipped.size(), List.copyOf(new TreeSet<>(skipped))));
    }
}

package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff.Extent;
import dev.abapformats.api.operations.Diff.Gap;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.ObjectDiff.Status;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelComparison;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the two versions of one object. */
final class PairDiff {
    private final Side older;
    private final Side newer;
    private final boolean sameFormat;

    record Result(Optional<ObjectDiff> diff, Optional<Gap> gap, boolean isEqual, List<Diagnostic> diagnostics) {
        static Result differing(ObjectKey key, Status status) {
            return new Result(Optional.of(new ObjectDiff(key, status, List.of())), Optional.empty(), false, List.of());
        }

        static Result compared(ObjectKey key, List<Change> changes, Optional<Gap> gap) {
            boolean isEqual = changes.isEmpty()
                    && gap.filter(g -> g.extent() != Extent.PART).isEmpty();
            Optional<ObjectDiff> diff =
                    changes.isEmpty() ? Optional.empty() : Optional.of(new ObjectDiff(key, Status.CHANGED, changes));
            return new Result(diff, gap, isEqual, List.of());
        }

        static Result failed(List<Diagnostic> faults) {
            return new Result(Optional.empty(), Optional.empty(), false, faults);
        }
    }

    PairDiff(Side older, Side newer) {
        this.older = older;
        this.newer = newer;
        this.sameFormat = older.format().id().equals(newer.format().id());
    }

    Result of(ObjectKey key) {
        List<ObjectEntry> before = older.repository().entriesOf(key);
        List<ObjectEntry> after = newer.repository().entriesOf(key);
        if (before.isEmpty() || after.isEmpty()) {
            return isComparable(key)
                    ? Result.differing(key, before.isEmpty() ? Status.ADDED : Status.REMOVED)
                    : Result.compared(key, List.of(), gap(key, before.isEmpty() ? Extent.ONLY_NEW : Extent.ONLY_OLD));
        }
        Version first = new Version(older, before);
        Version second = new Version(newer, after);
        List<Change> changes = new ArrayList<>(move(before.get(0), after.get(0)));
        if (sameFormat && first.isIdenticalTo(second)) {
            return Result.compared(key, changes, Optional.empty());
        }
        if (!isComparable(key)) {
            return Result.compared(key, changes, gap(key, Extent.WHOLE));
        }
        Optional<AbapObject> one = first.read();
        Optional<AbapObject> other = second.read();
        if (one.isEmpty() || other.isEmpty()) {
            return Result.failed(Stream.concat(first.faults().stream(), second.faults().stream())
                    .toList());
        }
        if (!sameFormat) {
            return acrossFormats(one.get(), other.get(), changes);
        }
        changes.addAll(Changes.of(key, authored(one.get(), other.get())));
        changes.addAll(Leftovers.between(one.get().remainder(), other.get().remainder()));
        return Result.compared(key, changes, Optional.empty());
    }

    /** A difference is real if it is still there after both versions have been through both formats. */
    private Result acrossFormats(AbapObject before, AbapObject after, List<Change> changes) {
        ObjectKey key = before.key();
        if (before.isOpaque() || after.isOpaque()) {
            return Result.compared(key, changes, gap(key, Extent.WHOLE));
        }
        Map<String, Difference> direct = new LinkedHashMap<>();
        authored(before, after).forEach(difference -> direct.put(difference.place(), difference));
        List<Difference> real = new ArrayList<>();
        for (Difference survivor : direct.isEmpty() ? List.<Difference>of() : survivors(before, after)) {
            // The files' own values are shown, not what a format would cut them down to.
            real.add(Objects.requireNonNullElse(direct.remove(survivor.place()), survivor));
        }
        changes.addAll(Changes.of(key, real));
        int skipped = direct.size() + Leftovers.count(before.remainder()) + Leftovers.count(after.remainder());
        return Result.compared(
                key, changes, skipped == 0 ? Optional.empty() : Optional.of(new Gap(key, Extent.PART, skipped)));
    }

    private List<Difference> survivors(AbapObject before, AbapObject after) {
        try {
            return authored(stored(before), stored(after.withPackage(before.packageName())));
        } catch (FormatException cannotBeWritten) {
            // Nothing is known of what the formats hold, and a false difference is better than a hidden one.
            return authored(before, after);
        }
    }

    private AbapObject stored(AbapObject object) {
        AbapObject result = object;
        for (Side side : List.of(newer, older)) {
            result = side.format().canWrite() ? side.stored(result) : result;
        }
        return result;
    }

    private boolean isComparable(ObjectKey key) {
        return sameFormat
                || (older.format().supports(key.type()) && newer.format().supports(key.type()));
    }

    private static List<Difference> authored(AbapObject before, AbapObject after) {
        return ModelComparison.between(before, after).stream()
                .filter(difference -> !difference.derived())
                .toList();
    }

    private static List<Change> move(ObjectEntry before, ObjectEntry after) {
        String from = before.packageName();
        String to = after.packageName();
        return from.isEmpty() || to.isEmpty() || from.equals(to)
                ? List.of()
                : List.of(new Change(
                        Change.Kind.PACKAGE, "package", Optional.of(new Text(from)), Optional.of(new Text(to)), ""));
    }

    private static Optional<Gap> gap(ObjectKey key, Extent extent) {
        return Optional.of(new Gap(key, extent, 0));
    }
}

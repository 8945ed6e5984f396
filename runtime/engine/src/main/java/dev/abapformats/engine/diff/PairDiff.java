package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff.Extent;
import dev.abapformats.api.operations.Diff.Gap;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.engine.check.BrokenObjectCheck;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.compare.SourceLayout;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.ObjectVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Compares the two versions of one object. */
record PairDiff(DiffInput older, DiffInput newer, IgnoredPaths ignored, DiffOptions options) {
    record Verdict(Optional<ObjectDiff> diff, Optional<Gap> gap, List<Diagnostic> diagnostics) {
        boolean isEqual() {
            return diff.isEmpty()
                    && diagnostics.stream().noneMatch(fault -> fault.severity() == Severity.ERROR)
                    && gap.filter(g -> g.extent() != Extent.PART).isEmpty();
        }
    }

    Verdict of(ObjectKey key) {
        ObjectVersion before = older.repository().versionOf(key);
        ObjectVersion after = newer.repository().versionOf(key);
        if (before.exists() && after.exists()) {
            return onBothSides(before, after);
        }
        return before.exists() ? onOneSide(before, older, newer, false) : onOneSide(after, newer, older, true);
    }

    private Verdict onOneSide(ObjectVersion only, DiffInput side, DiffInput other, boolean added) {
        ObjectKey key = only.key();
        if (!isComparable(key) || !Projection.wouldList(only, other.repository()) || hasNoFormIn(other, only)) {
            return new Verdict(Optional.empty(), gap(key, added ? Extent.ONLY_NEW : Extent.ONLY_OLD), List.of());
        }
        ObjectDiff.Status status = added ? ObjectDiff.Status.ADDED : ObjectDiff.Status.REMOVED;
        if (!options.detailed()) {
            return new Verdict(Optional.of(new ObjectDiff(key, status, List.of())), Optional.empty(), List.of());
        }
        List<Diagnostic> faults = new ArrayList<>();
        Optional<AbapObject> object = side.read(only, faults);
        List<Change> content = object.map(read -> contentOf(only, read, added)).orElse(List.of());
        Optional<AbapObject> outline = outline(only, object);
        ObjectDiff diff = new ObjectDiff(
                key, status, List.of(), content, outline.filter(_ -> !added), outline.filter(_ -> added));
        return new Verdict(Optional.of(diff), Optional.empty(), faults);
    }

    /** Whether an update would pass over an object, although the other format maps its type. Damage is no such case. */
    private static boolean hasNoFormIn(DiffInput other, ObjectVersion only) {
        try {
            return !only.repository().hasFormatOf(other.repository())
                    && Projection.of(only, other.repository().versionOf(only.key())) instanceof Projection.NoForm
                    && BrokenObjectCheck.of(only.repository(), only.entry()).isEmpty();
        } catch (FormatException reportedWhenItIsRead) {
            return false;
        }
    }

    private List<Change> contentOf(ObjectVersion version, AbapObject object, boolean added) {
        AbapObject nothing = AbapObject.of(object.key());
        return located(added ? withinFormat(nothing, object) : withinFormat(object, nothing), version, version).stream()
                .filter(found -> !ignored.covers(found))
                .map(PlacedChange::change)
                .map(change -> ObjectDiffs.oneSided(change, added))
                .toList();
    }

    private Verdict onBothSides(ObjectVersion before, ObjectVersion after) {
        ObjectKey key = before.key();
        List<Diagnostic> faults = new ArrayList<>();
        List<PlacedChange> found = new ArrayList<>(move(before, after));
        Optional<AbapObject> one = Optional.empty();
        Optional<AbapObject> other = Optional.empty();
        Optional<Gap> gap = Optional.empty();
        if (!isComparable(key)) {
            gap = gap(key, Extent.WHOLE);
        } else if (!areIdentical(before, after)) {
            one = older.read(before, faults);
            other = newer.read(after, faults);
            if (one.isEmpty() || other.isEmpty()) {
                return new Verdict(Optional.empty(), Optional.empty(), faults);
            }
            if (options.ignoresLayout()) {
                // What stays is shown as the newer version spells it.
                one = Optional.of(SourceLayout.spelledLike(one.get(), other.get()));
            }
            if (isLikeForLike()) {
                found.addAll(withinFormat(one.get(), other.get()));
            } else if (one.get().isOpaque() || other.get().isOpaque()) {
                gap = gap(key, Extent.WHOLE);
            } else {
                AcrossFormats.Comparison across = new AcrossFormats(
                                before.places().getFirst(), after.places().getFirst(), ignored)
                        .compare(one.get(), other.get());
                found.addAll(Changes.of(key, across.real()));
                gap = gap(key, across.skipped());
            }
        }
        List<Change> changes = ignored.without(located(found, before, after));
        ObjectDiff diff = options.detailed()
                ? new ObjectDiff(
                        key, ObjectDiff.Status.CHANGED, changes, List.of(), outline(before, one), outline(after, other))
                : new ObjectDiff(key, ObjectDiff.Status.CHANGED, changes);
        return new Verdict(changes.isEmpty() ? Optional.empty() : Optional.of(diff), gap, faults);
    }

    private List<PlacedChange> located(List<PlacedChange> changes, ObjectVersion before, ObjectVersion after) {
        if (!options.locates() || changes.stream().allMatch(change -> change.source() == null)) {
            return changes;
        }
        StoredLines one = StoredLines.of(before);
        StoredLines other = before.equals(after) ? one : StoredLines.of(after);
        return changes.stream().map(change -> change.in(one, other)).toList();
    }

    private boolean areIdentical(ObjectVersion before, ObjectVersion after) {
        try {
            return isLikeForLike() && before.isIdenticalTo(after);
        } catch (FormatException reportedWhenItIsRead) {
            return false;
        }
    }

    private boolean isLikeForLike() {
        return older.repository().hasFormatOf(newer.repository())
                && !older.format().isPartial();
    }

    private boolean isComparable(ObjectKey key) {
        return isLikeForLike()
                || (older.format().supports(key.type()) && newer.format().supports(key.type()));
    }

    private static List<PlacedChange> withinFormat(AbapObject before, AbapObject after) {
        List<PlacedChange> changes = new ArrayList<>(Changes.of(before.key(), ModelComparison.authored(before, after)));
        changes.addAll(LeftoverDiff.between(before.remainder(), after.remainder()));
        return changes;
    }

    /** The package and, if they have been read, the properties. */
    private static Optional<AbapObject> outline(ObjectVersion version, Optional<AbapObject> read) {
        return Optional.of(AbapObject.of(version.key())
                .withPackage(version.packageName())
                .withProperties(read.map(AbapObject::properties).orElse(Struct.EMPTY)));
    }

    private static List<PlacedChange> move(ObjectVersion before, ObjectVersion after) {
        String from = before.packageName();
        String to = after.packageName();
        return from.isEmpty() || to.isEmpty() || from.equals(to)
                ? List.of()
                : List.of(new PlacedChange(
                        ModelPath.ROOT.member("package"),
                        new Change(
                                Change.Kind.PACKAGE,
                                "package",
                                Optional.of(new Text(from)),
                                Optional.of(new Text(to)),
                                "")));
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

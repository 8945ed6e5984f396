package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.check.BrokenObjectCheck;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.plugin.CachedLookup;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.projection.Overlay;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Writes an object over its earlier version in the target's format. */
public final class ObjectUpdater {

    private static final String IN_TARGET = "In the target: ";

    private final OpenRepository source;
    private final OpenRepository earlier;
    private final SourceProjection view;

    private final ObjectWriter writer;
    private final Lookup laterObjects;
    private final ObjectConverter converter;

    public ObjectUpdater(
            OpenRepository source,
            OpenRepository earlier,
            SourceProjection view,
            Optional<Lookup> laterObjects,
            ObjectWriter writer) {
        this.laterObjects =
                new CachedLookup(laterObjects.orElse(this::findMerged)).over(source.lookup(), earlier.lookup());
        this.source = source;
        this.earlier = earlier;
        this.view = view;

        this.writer = writer;
        this.converter = new ObjectConverter(source, writer, this.laterObjects);
    }

    public ObjectWriter writer() {
        return writer;
    }

    /** Adds, changes, moves, removes or keeps an object that the source or the target has. */
    public ObjectResult update(ObjectKey key) {
        List<ObjectEntry> later = source.entriesOf(key);
        List<ObjectEntry> before = earlier.entriesOf(key);
        if (before.isEmpty()) {
            return converter.convert(later);
        }
        if (later.isEmpty()) {
            try {
                BrokenObjectCheck.refuseRemoval(source, key);
            } catch (FormatException e) {
                return ObjectResult.refused(before.get(0), e, before);
            }
            return isRemoved(before.get(0))
                    ? new ObjectResult(key, Status.REMOVED, List.of(), Map.of(), List.of())
                    : keep(before, Status.KEPT);
        }
        return change(later, before, UnaryOperator.identity());
    }

    /**
     * Writes the source's version over the earlier one. If that cannot be done, the earlier one stays.
     *
     * @param packages the target's name for each of the source's packages
     */
    public ObjectResult change(List<ObjectEntry> later, List<ObjectEntry> before, UnaryOperator<String> packages) {
        try {
            if (later.size() > 1 || before.size() > 1) {
                if (converter.isSameFormat() && contentsOf(source, later).equals(contentsOf(earlier, before))) {
                    return keep(before, Status.UNCHANGED);
                }
                throw later.size() > 1
                        ? ObjectResult.duplicate(later, "source")
                        : ObjectResult.duplicate(before, "target");
            }
            Findings findings = new Findings(later.get(0));
            AbapObject object = converter.read(source.load(later.get(0)), true, findings);
            ObjectResult result =
                    change(object.withPackage(packages.apply(object.packageName())), before.get(0), findings);
            if (result.status() != Status.UNCHANGED) {
                BrokenObjectCheck.refuseNew(earlier, before.get(0), source, later.get(0));
            }
            return result;
        } catch (FormatException e) {
            boolean isTargets = e.diagnostic().message().startsWith(IN_TARGET);
            return isTargets
                    ? ObjectResult.refused(before.get(0), e, before)
                    : converter.refused(later.get(0), e, before);
        }
    }

    /** What becomes of an object of the source that could not be written. It may be one that the target generates. */
    public ObjectResult refused(ObjectEntry entry, FormatException cause, List<ObjectEntry> before) {
        return converter.refused(entry, cause, before);
    }

    /** Leaves an object as it is, but lets it follow its package to another folder. */
    public ObjectResult keep(List<ObjectEntry> before, Status status) {
        ObjectEntry entry = before.get(0);
        ObjectResult stays = new ObjectResult(entry.key(), status, before, Map.of(), List.of());
        if (!writer.layoutChanged() || before.size() > 1 || entry.files().isEmpty()) {
            return stays;
        }
        try {
            ObjectFiles files = earlier.load(entry);
            AbapObject object = readEarlier(files, false);
            if (!writer.moves(object, object, FileTree.nameOf(entry.files().get(0)))) {
                return stays;
            }
            return ObjectResult.written(
                    entry.key(), entry.packageName(), status, writer.place(object, files.files()), List.of());
        } catch (FormatException brokenButNotOursToMend) {
            return stays;
        }
    }

    private ObjectResult change(AbapObject later, ObjectEntry entry, Findings findings) {
        ObjectFiles actual = earlier.load(entry);
        AbapObject old = readEarlier(actual, true);
        AbapObject merged = merge(old, later, findings);
        String target = writer.format().id();
        Losses.ofRemainder(later.remainder(), target, findings);
        if (merged.equals(old)) {
            return unchanged(entry, findings.list());
        }
        if (merged.packageName().equals(old.packageName()) && isPlainConversion(later, actual)) {
            writer.readBack(later, actual.files(), source.lookup())
                    .ifPresent(back -> Losses.ofWriting(later, back, target, findings));
            return unchanged(
                    entry,
                    findings.list().stream()
                            .filter(finding -> !finding.code().equals(Codes.ASSUMED))
                            .toList());
        }
        return writeOver(entry, actual, old, merged, findings);
    }

    /**
     * Writes a version of an object over the earlier one, changing no more than it must.
     *
     * @param actual the earlier version's files
     * @param old what they hold, with its remainder
     */
    public ObjectResult writeOver(
            ObjectEntry entry, ObjectFiles actual, AbapObject old, AbapObject merged, Findings findings) {
        Findings ofWriting = new Findings(entry);
        NavigableMap<String, Bytes> after = writer.write(merged, laterObjects, ofWriting);
        AbapObject readBack = writer.readBack(merged, after, laterObjects).orElseThrow();
        Losses.ofWriting(merged, readBack, writer.format().id(), ofWriting);
        NavigableMap<String, Bytes> files =
                FileStyle.keep(actual.files(), writer.write(old, laterObjects, new Findings()), after);
        if (!files.equals(after) && !holds(files, readBack)) {
            files = after;
        }
        boolean changed = !files.equals(actual.files());
        ofWriting.list().stream().filter(finding -> changed || finding.isLoss()).forEach(findings::add);
        boolean moves = writer.moves(old, merged, after.firstKey());
        Status status = moves || (changed && !merged.packageName().equals(old.packageName()))
                ? Status.MOVED
                : changed ? Status.CHANGED : Status.UNCHANGED;
        Map<String, Bytes> placed = moves ? writer.place(merged, files) : writer.placeAt(entry, merged, files);
        return ObjectResult.written(entry.key(), merged.packageName(), status, placed, findings.list());
    }

    public ObjectResult unchanged(ObjectEntry entry, List<Diagnostic> diagnostics) {
        ObjectResult kept = keep(List.of(entry), Status.UNCHANGED);
        Status status = kept.files().isEmpty() ? Status.UNCHANGED : Status.MOVED;
        return new ObjectResult(entry.key(), status, kept.entries(), kept.files(), diagnostics);
    }

    /** A merge may know more derived values than the first conversion did, and that is no reason to touch a file. */
    private boolean isPlainConversion(AbapObject later, ObjectFiles actual) {
        return writer.write(later, source.lookup(), new Findings()).equals(actual.files());
    }

    private boolean holds(Map<String, Bytes> files, AbapObject expected) {
        try {
            AbapObject read = writer.readBack(expected, files, laterObjects).orElseThrow();
            return ModelComparison.between(expected, read).isEmpty();
        } catch (FormatException oldAndNewFilesDoNotMix) {
            return false;
        }
    }

    private AbapObject merge(AbapObject old, AbapObject later, Findings findings) {
        if (converter.isSameFormat()
                || later.remainder().format().equals(writer.format().id())) {
            return later.packageName().isEmpty() ? later.withPackage(old.packageName()) : later;
        }
        AbapObject merged = Overlay.of(old, view.seen(old, later, findings), later);
        view.reportKeptLanguage(merged, later, findings);
        return merged;
    }

    /** Whether an object of the target that the source lacks was deleted there. */
    public boolean isRemoved(ObjectEntry entry) {
        ObjectKey key = entry.key();
        if (PackageObjects.is(key) && source.facts().packages().containsKey(key.name())) {
            return false;
        }
        try {
            return view.wouldList(entry)
                    && (converter.isSameFormat()
                            || view.stored(readEarlier(earlier.load(entry), false))
                                    .isPresent());
        } catch (FormatException cannotTell) {
            return false;
        }
    }

    private AbapObject readEarlier(ObjectFiles files, boolean needsRemainder) {
        try {
            return earlier.format().read(files, earlier.context(view.earlierObjects(), needsRemainder, new Findings()));
        } catch (FormatException e) {
            Diagnostic cause = e.diagnostic();
            String message = IN_TARGET + cause.message() + " The object is not updated until it is mended or removed.";
            throw new FormatException(Diagnostic.error(cause.code(), message)
                    .in(cause.file(), cause.line())
                    .at(cause.path()));
        }
    }

    private Optional<AbapObject> findMerged(ObjectKey key) {
        Optional<AbapObject> later = source.lookup().find(key);
        Optional<AbapObject> old = earlier.lookup().find(key);
        try {
            return later.isPresent() && old.isPresent()
                    ? Optional.of(merge(old.get(), later.get(), new Findings()))
                    : later.or(() -> old);
        } catch (FormatException reportedInItsOwnTurn) {
            return later;
        }
    }

    private static List<ObjectFiles> contentsOf(OpenRepository repository, List<ObjectEntry> places) {
        return places.stream().map(repository::load).toList();
    }
}

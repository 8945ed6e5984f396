package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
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
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Writes an object over the version that the target has. */
public final class ObjectUpdater {
    private final OpenRepository source;
    private final OpenRepository target;
    private final Reconciler reconciler;
    private final ObjectWriter writer;
    private final Lookup afterwards;
    private final ObjectConverter converter;

    /** @param afterwards the objects as they will be, for a format that consults others; empty if the source wins */
    public ObjectUpdater(
            OpenRepository source,
            OpenRepository target,
            Reconciler reconciler,
            Optional<Lookup> afterwards,
            ObjectWriter writer) {
        this.source = source;
        this.target = target;
        this.reconciler = reconciler;
        this.writer = writer;
        this.afterwards =
                new CachedLookup(afterwards.orElse(this::findOverlaid)).over(source.lookup(), target.lookup());
        this.converter = new ObjectConverter(writer, this.afterwards);
    }

    /** Converts the objects that the target lacks. */
    public ObjectConverter converter() {
        return converter;
    }

    /**
     * Writes the source's version over the target's. If that cannot be done, the target's stays.
     *
     * @param packages the target's name for each of the source's packages
     */
    public ObjectResult change(ObjectKey key, UnaryOperator<String> packages) {
        ObjectVersion incoming = source.versionOf(key);
        ObjectVersion existing = target.versionOf(key).in("target");
        try {
            if (incoming.entries().size() > 1 || existing.entries().size() > 1) {
                if (incoming.hasFormatOf(existing) && incoming.copies().equals(existing.copies())) {
                    return keep(existing, Status.UNCHANGED);
                }
                throw (incoming.entries().size() > 1 ? incoming : existing).duplicate();
            }
            AbapObject object = converter.requireForm(incoming.object(), source);
            Findings findings = new Findings(incoming.entry());
            incoming.findings().forEach(findings::add);
            ObjectResult result = change(object.withPackage(packages.apply(object.packageName())), existing, findings);
            if (result.status().isChange()) {
                BrokenObjectCheck.refuseNew(existing, incoming);
            }
            return result;
        } catch (FormatException e) {
            return converter.refused(incoming, e, existing.entries());
        }
    }

    /** Leaves an object as it is, but lets it follow its package to another folder. */
    public ObjectResult keep(ObjectVersion existing, Status status) {
        ObjectResult stays = ObjectResult.untouched(existing.key(), status, existing.entries());
        if (!writer.layoutChanged()
                || existing.entries().size() != 1
                || existing.entry().files().isEmpty()) {
            return stays;
        }
        try {
            AbapObject object = existing.model();
            return writer.moves(
                            object,
                            object,
                            FileTree.nameOf(existing.entry().files().getFirst()))
                    ? ObjectResult.written(
                            existing.key(),
                            existing.packageName(),
                            status,
                            writer.place(object, existing.files().files()),
                            List.of())
                    : stays;
        } catch (FormatException brokenButNotOursToMend) {
            return stays;
        }
    }

    /** Writes a version of an object over the target's, changing no more than it must. */
    public ObjectResult writeOver(ObjectVersion existing, AbapObject merged, Findings findings) {
        return writeOver(existing, merged, findings, false);
    }

    /** @param onlyIfAuthored whether files stay as they are if nothing but derived values would change in them */
    private ObjectResult writeOver(
            ObjectVersion existing, AbapObject merged, Findings findings, boolean onlyIfAuthored) {
        AbapObject old = existing.object();
        if (merged.equals(old)) {
            return unchanged(existing, findings.list());
        }
        Map<String, Bytes> actual = existing.files().files();
        Findings ofWriting = new Findings(existing.entry());
        NavigableMap<String, Bytes> after = writer.write(merged, afterwards, ofWriting);
        AbapObject readBack = writer.readBack(merged, after, afterwards).orElseThrow();
        lossesOf(merged, ofWriting).ofWriting(merged, readBack);
        if (onlyIfAuthored
                && merged.packageName().equals(old.packageName())
                && ModelComparison.authored(old, readBack).isEmpty()) {
            ofWriting.list().stream().filter(Diagnostic::isLoss).forEach(findings::add);
            return unchanged(existing, findings.list());
        }
        NavigableMap<String, Bytes> files =
                FileStyle.keep(actual, writer.write(old, afterwards, new Findings()), after);
        if (!files.equals(after) && !holds(files, readBack)) {
            files = after;
        }
        boolean changed = !files.equals(actual);
        ofWriting.list().stream().filter(finding -> changed || finding.isLoss()).forEach(findings::add);
        boolean moves = writer.moves(old, merged, after.firstKey());
        Status status = moves || (changed && !merged.packageName().equals(old.packageName()))
                ? Status.MOVED
                : changed ? Status.CHANGED : Status.UNCHANGED;
        Map<String, Bytes> placed =
                moves ? writer.place(merged, files) : writer.placeAt(existing.entry(), merged, files);
        return ObjectResult.written(existing.key(), merged.packageName(), status, placed, findings.list());
    }

    private static ObjectResult refusalOfBroken(ObjectVersion existing, FormatException fault) {
        Diagnostic cause = fault.diagnostic().withDetail("The object is not updated until it is mended or removed.");
        return ObjectResult.refused(existing.entry(), cause, existing.entries());
    }

    /** Most objects stay as they are. The models show that, so the target's remainder is worked out only to write. */
    private ObjectResult change(AbapObject incoming, ObjectVersion existing, Findings findings) {
        AbapObject old;
        try {
            old = replacesRemainder(incoming) ? existing.object() : existing.model();
            // Only its remainder tells whether an object without properties is opaque.
            old = old.properties().isEmpty() ? existing.object() : old;
        } catch (FormatException e) {
            return refusalOfBroken(existing, e);
        }
        Map<String, Bytes> actual = existing.files().files();
        boolean isSame = saysTheSame(incoming, old);
        AbapObject merged = isSame ? old : overlay(old, incoming, findings);
        Losses losses = lossesOf(incoming, findings);
        losses.ofRemainder(incoming.remainder());
        if (isSame && !incoming.properties().equals(old.properties())) {
            // These are derived values, which the report counts as omitted.
            losses.ofWriting(incoming, old);
        }
        if (merged.equals(old)) {
            return unchanged(existing, findings.list());
        }
        // An overlay may know more derived values than the first conversion did, and that is no reason to touch a file.
        if (merged.packageName().equals(old.packageName())
                && writer.write(incoming, source.lookup(), new Findings()).equals(actual)) {
            writer.readBack(incoming, actual, source.lookup()).ifPresent(back -> losses.ofWriting(incoming, back));
            return unchanged(
                    existing,
                    findings.list().stream()
                            .filter(finding -> !finding.code().equals(Codes.ASSUMED))
                            .toList());
        }
        try {
            merged = replacesRemainder(incoming)
                    ? merged
                    : merged.withRemainder(existing.object().remainder());
        } catch (FormatException e) {
            return refusalOfBroken(existing, e);
        }
        return writeOver(
                existing,
                merged,
                findings,
                merged.remainder().equals(existing.object().remainder()) && !writer.hasFormatOf(source));
    }

    /** Then no trip through the source's format is needed to tell edits from what it cannot express. */
    private boolean saysTheSame(AbapObject incoming, AbapObject old) {
        return !replacesRemainder(incoming)
                && incoming.packageName().equals(old.packageName())
                && ModelComparison.authored(old, incoming).isEmpty();
    }

    private boolean replacesRemainder(AbapObject incoming) {
        return writer.hasFormatOf(source)
                || incoming.remainder().format().equals(writer.format().id());
    }

    private ObjectResult unchanged(ObjectVersion existing, List<Diagnostic> diagnostics) {
        ObjectResult kept = keep(existing, Status.UNCHANGED).saying(diagnostics);
        return kept.files().isEmpty() ? kept : kept.with(Status.MOVED);
    }

    private Losses lossesOf(AbapObject object, Findings findings) {
        return new Losses(object.key().type(), writer.format().id(), findings);
    }

    private boolean holds(Map<String, Bytes> files, AbapObject expected) {
        try {
            AbapObject read = writer.readBack(expected, files, afterwards).orElseThrow();
            return ModelComparison.between(expected, read).isEmpty();
        } catch (FormatException oldAndNewFilesDoNotMix) {
            return false;
        }
    }

    private AbapObject overlay(AbapObject old, AbapObject incoming, Findings findings) {
        if (replacesRemainder(incoming)) {
            return incoming.packageName().isEmpty() ? incoming.withPackage(old.packageName()) : incoming;
        }
        return reconciler.overlay(old, incoming, findings);
    }

    private Optional<AbapObject> findOverlaid(ObjectKey key) {
        Optional<AbapObject> incoming = source.lookup().find(key);
        Optional<AbapObject> old = target.has(key) ? target.lookup().find(key) : Optional.empty();
        try {
            return incoming.isPresent() && old.isPresent()
                    ? Optional.of(overlay(old.get(), incoming.get(), new Findings()))
                    : incoming.or(() -> old);
        } catch (FormatException reportedInItsOwnTurn) {
            return incoming;
        }
    }
}

package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.check.BrokenObjectCheck;
import dev.abapformats.engine.check.Locator;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.repository.ObjectVersion;
import java.util.List;
import java.util.Optional;

/** Decides what becomes of one object. */
final class ObjectMerger {
    private static final int PLACES_SHOWN = 5;

    private final ObjectKey key;
    private final Three<ObjectVersion> versions;
    private final ObjectVersion base;
    private final ObjectVersion ours;
    private final ObjectVersion theirs;
    private final CrossFormatMerge terms;
    private final MergeWriter writer;
    private final Conflicts conflicts;

    record Decision(ObjectResult object, List<Conflict> conflicts) {}

    ObjectMerger(Three<ObjectVersion> versions, MergeWriter writer, Preference preference, boolean ignoresLayout) {
        this.key = versions.ours().key();
        this.versions = versions;
        this.base = versions.base();
        this.ours = versions.ours();
        this.theirs = versions.theirs();
        this.terms = new CrossFormatMerge(versions, ignoresLayout);
        this.writer = writer;
        this.conflicts = new Conflicts(key, preference);
    }

    /** @param objections why their change would break other objects */
    Decision merge(List<String> objections) {
        try {
            ObjectResult decided = decide();
            if (decided.status().isChange() && !objections.isEmpty()) {
                objections.forEach(
                        objection -> conflicts.add(Kind.BROKEN, "", versions.map(_ -> Optional.empty()), objection));
                decided = conflicts.preferred(new Three<>(decided, keep(Status.UNCHANGED), decided));
            }
            if (decided.status().isChange() && ours.exists() && theirs.exists()) {
                BrokenObjectCheck.refuseNew(base.exists() ? base : ours, theirs);
            }
            return new Decision(conflicts.areOpen() ? keep(Status.CONFLICT) : decided, placedConflicts());
        } catch (FormatException e) {
            ObjectEntry entry = (theirs.exists() ? theirs : ours.exists() ? ours : base).entry();
            return new Decision(ObjectResult.refused(entry, e.diagnostic(), ours.entries()), List.of());
        }
    }

    /** Each conflict with its file and line in our version. */
    private List<Conflict> placedConflicts() {
        if (conflicts.isEmpty() || !ours.exists()) {
            return conflicts.list();
        }
        Locator locator = new Locator(ours.repository(), ours.files());
        Findings folders = new Findings(ours.entry());
        return conflicts.found().stream()
                .map(found -> {
                    Conflict conflict = found.conflict();
                    Diagnostic place = folders.locate(locator.at(Diagnostic.info("", ""), found.spot(), ours.object()));
                    return conflict.in(place.file(), place.line());
                })
                .toList();
    }

    private ObjectResult decide() {
        if (theirs.isIdenticalTo(base) || theirs.isIdenticalTo(ours)) {
            return keep(Status.UNCHANGED);
        }
        if (!theirs.exists()) {
            return deleted();
        }
        if (ours.exists() && ours.isIdenticalTo(base) && theirs.hasFormatOf(ours)) {
            return writer.update().convert(key);
        }
        if (!terms.canHold(ours, theirs)) {
            return unsupported();
        }
        if (!base.exists() || !terms.canHold(theirs, base) || !terms.canHold(ours, base)) {
            return added();
        }
        // A base in a third format cannot vouch for what only the two sides can express. In one format, layout counts.
        boolean baseTellsAll = base.hasFormatOf(theirs) != base.hasFormatOf(ours);
        if ((baseTellsAll || !ours.exists()) && terms.agree(base, theirs)) {
            return keep(Status.UNCHANGED).saying(losses().list());
        }
        if (!ours.exists()) {
            conflicts.addDeletion("", "", summaries(base), true);
            return preferred();
        }
        return terms.canHold(theirs, ours) ? changed() : added();
    }

    private ObjectResult deleted() {
        BrokenObjectCheck.refuseRemoval(theirs.repository(), key);
        if (!terms.canHold(theirs, base) || !writer.update().isDeletedInSource(key)) {
            return keep(Status.KEPT);
        }
        if (terms.agree(base, ours)) {
            return takeTheirs();
        }
        conflicts.addDeletion("", "", summaries(base), false);
        return preferred();
    }

    private ObjectResult unsupported() {
        if (base.exists() && base.hasFormatOf(theirs) && terms.agree(base, theirs)) {
            return keep(Status.UNCHANGED);
        }
        GuardedFormat format = ours.repository().format();
        FormatException reason = Losses.noForm(theirs.object(), format);
        return writer.update().updater().converter().refused(theirs, reason, ours.entries());
    }

    private ObjectResult added() {
        if (!ours.exists()) {
            return takeTheirs();
        }
        if (terms.canHold(theirs, ours) && terms.agree(ours, theirs)) {
            return keep(Status.UNCHANGED);
        }
        conflicts.add(Kind.ADDED, "", summaries(ours), "Both sides added this object, with different content.");
        return preferred();
    }

    private ObjectResult changed() {
        AbapObject merged = terms.merge(conflicts).withPackage(mergedPackage());
        if (theirs.hasFormatOf(ours)) {
            merged = new Remainders(writer).merge(merged, versions, conflicts);
        }
        if (conflicts.areOpen()) {
            return keep(Status.CONFLICT);
        }
        Findings findings = losses();
        terms.reportDoubts(findings);
        conflicts.notes().forEach(findings::add);
        ObjectResult written = writer.rewrite(ours, merged, findings);
        if (versions.all(version -> version.hasFormatOf(ours))) {
            written = writer.withTheirLayout(written, versions);
        }
        List<String> faults = written.status() == Status.UNCHANGED ? List.of() : writer.faultsOf(written, versions);
        faults.forEach(fault -> conflicts.add(Kind.BROKEN, "", versions.map(version -> Optional.empty()), fault));
        return faults.isEmpty() ? written : preferred();
    }

    private String mergedPackage() {
        String before = base.packageName();
        Three<String> names = versions.map(version -> version.packageName());
        if (names.theirs().isEmpty() || names.ours().isEmpty() || before.isEmpty()) {
            return names.ours();
        }
        return names.agreed()
                .orElseGet(() -> conflicts.settle(
                        Kind.CHANGED,
                        "package",
                        names,
                        Text::new,
                        "Both sides moved the object, to different packages."));
    }

    private ObjectResult preferred() {
        return conflicts.preferred(new Three<>(false, false, true)) ? takeTheirs() : keep(Status.UNCHANGED);
    }

    private ObjectResult takeTheirs() {
        if (!theirs.exists()) {
            return ObjectResult.untouched(key, Status.REMOVED, List.of());
        }
        if (!ours.exists() || theirs.hasFormatOf(ours)) {
            return writer.update().convert(key);
        }
        return writer.rewrite(ours, terms.theirsOverOurs(), losses());
    }

    private ObjectResult keep(Status status) {
        return writer.update().updater().keep(ours, status);
    }

    private Findings losses() {
        Findings findings = new Findings(theirs.entry());
        terms.reportLosses(findings);
        return findings;
    }

    /** A whole object is too much to show, so each version is described by where it departs from one of them. */
    private Three<Optional<Value>> summaries(ObjectVersion reference) {
        return versions.map(version -> {
            if (!version.exists()) {
                return Optional.empty();
            }
            List<String> places = ModelComparison.places(reference.object(), version.object()).stream()
                    .limit(PLACES_SHOWN)
                    .map(ModelPath::toString)
                    .toList();
            String place = key + " in package " + version.packageName();
            return Optional.of(
                    new Text(places.isEmpty() ? place : place + ", differing in " + String.join(", ", places)));
        });
    }
}

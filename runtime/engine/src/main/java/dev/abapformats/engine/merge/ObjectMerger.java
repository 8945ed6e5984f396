package dev.abapformats.engine.merge;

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
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plugin.Findings;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides what becomes of one object. */
final class ObjectMerger {
    private static final int PLACES_SHOWN = 5;

    private final ObjectKey key;
    private final Three<MergeVersion> versions;
    private final MergeVersion base;
    private final MergeVersion ours;
    private final MergeVersion theirs;
    private final CrossFormatMerge terms;
    private final MergeWriter writer;
    private final Conflicts conflicts;

    record Result(ObjectResult object, List<Conflict> conflicts) {}

    ObjectMerger(ObjectKey key, Three<MergeInput> parties, MergeWriter writer, Preference preference) {
        this.key = key;
        this.versions = parties.map(party -> new MergeVersion(party, key));
        this.base = versions.base();
        this.ours = versions.ours();
        this.theirs = versions.theirs();
        this.terms = new CrossFormatMerge(versions);
        this.writer = writer;
        this.conflicts = new Conflicts(key, preference);
    }

    Result merge() {
        try {
            ObjectResult decided = decide();
            if (decided.status().isChange() && ours.exists() && theirs.exists()) {
                MergeVersion earlier = base.exists() ? base : ours;
                BrokenObjectCheck.refuseNew(
                        earlier.party().repository(),
                        earlier.entry(),
                        theirs.party().repository(),
                        theirs.entry());
            }
            return new Result(conflicts.areOpen() ? keep(Status.CONFLICT) : decided, conflicts.list());
        } catch (FormatException e) {
            ObjectEntry entry = (theirs.exists() ? theirs : ours.exists() ? ours : base).entry();
            return new Result(ObjectResult.refused(entry, e, ours.entries()), List.of());
        }
    }

    private ObjectResult decide() {
        if (theirs.isIdenticalTo(base) || theirs.isIdenticalTo(ours)) {
            return keep(Status.UNCHANGED);
        }
        if (!theirs.exists()) {
            return deleted();
        }
        if (ours.exists() && ours.isIdenticalTo(base) && theirs.party().hasFormatOf(ours.party())) {
            return writer.takeTheirs(key);
        }
        if (!ours.party().canHold(theirs)) {
            return unsupported();
        }
        if (!base.exists() || !theirs.party().canHold(base) || !ours.party().canHold(base)) {
            return added();
        }
        // A base in a third format cannot vouch for what only the two sides can express. In one format, layout counts.
        boolean baseTellsAll =
                base.party().hasFormatOf(theirs.party()) != base.party().hasFormatOf(ours.party());
        if ((baseTellsAll || !ours.exists()) && CrossFormatMerge.agree(base, theirs)) {
            ObjectResult kept = keep(Status.UNCHANGED);
            return new ObjectResult(key, kept.status(), kept.entries(), kept.files(), losses().list());
        }
        if (!ours.exists()) {
            conflicts.addDeletion("", "", summaries(base), true);
            return preferred();
        }
        return theirs.party().canHold(ours) ? changed() : added();
    }

    private ObjectResult deleted() {
        if (!theirs.party().canHold(base) || !writer.updater().isRemoved(ours.entry())) {
            return keep(Status.KEPT);
        }
        BrokenObjectCheck.refuseRemoval(theirs.party().repository(), key);
        if (CrossFormatMerge.agree(base, ours)) {
            return takeTheirs();
        }
        conflicts.addDeletion("", "", summaries(base), false);
        return preferred();
    }

    private ObjectResult unsupported() {
        if (base.exists() && base.party().hasFormatOf(theirs.party()) && CrossFormatMerge.agree(base, theirs)) {
            return keep(Status.UNCHANGED);
        }
        MergeInput unable =
                ours.party().format().supports(key.type()) && theirs.object().isOpaque()
                        ? theirs.party()
                        : ours.party();
        return writer.updater().refused(theirs.entry(), unable.format().unsupported(key.type()), ours.entries());
    }

    private ObjectResult added() {
        if (!ours.exists()) {
            return takeTheirs();
        }
        if (theirs.party().canHold(ours) && CrossFormatMerge.agree(ours, theirs)) {
            return keep(Status.UNCHANGED);
        }
        conflicts.add(Kind.ADDED, "", summaries(ours), "Both sides added this object, with different content.");
        return preferred();
    }

    private ObjectResult changed() {
        AbapObject merged = terms.merge(conflicts).withPackage(mergedPackage());
        if (theirs.party().hasFormatOf(ours.party())) {
            merged = new Remainders(writer).merge(merged, versions, conflicts);
        }
        if (conflicts.areOpen()) {
            return keep(Status.CONFLICT);
        }
        Findings findings = losses();
        terms.reportDoubts(findings);
        ObjectResult written = writer.rewrite(merged, ours, findings);
        if (versions.all(version -> version.party().hasFormatOf(ours.party()))) {
            written = writer.withTheirLayout(written, versions);
        }
        List<String> faults = written.status() == Status.UNCHANGED ? List.of() : writer.faultsOf(written, versions);
        faults.forEach(fault -> conflicts.add(Kind.BROKEN, "", versions.map(version -> Optional.empty()), fault));
        return faults.isEmpty() ? written : preferred();
    }

    private String mergedPackage() {
        String before = base.entry().packageName();
        Three<String> names = versions.map(version -> version.entry().packageName());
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
            return new ObjectResult(key, Status.REMOVED, List.of(), Map.of(), List.of());
        }
        if (!ours.exists() || theirs.party().hasFormatOf(ours.party())) {
            return writer.takeTheirs(key);
        }
        return writer.rewrite(terms.theirsOverOurs(), ours, losses());
    }

    private ObjectResult keep(Status status) {
        return writer.keep(key, ours.entries(), status);
    }

    private Findings losses() {
        Findings findings = new Findings(theirs.entry());
        terms.reportLosses(findings);
        return findings;
    }

    /** A whole object is too much to show, so each version is described by where it departs from one of them. */
    private Three<Optional<Value>> summaries(MergeVersion reference) {
        return versions.map(version -> {
            if (!version.exists()) {
                return Optional.empty();
            }
            List<String> places = CrossFormatMerge.places(reference.object(), version.object()).stream()
                    .limit(PLACES_SHOWN)
                    .toList();
            String place = key + " in package " + version.entry().packageName();
            return Optional.of(
                    new Text(places.isEmpty() ? place : place + ", differing in " + String.join(", ", places)));
        });
    }
}

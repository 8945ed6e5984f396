package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.merge.model.ModelMerge;
import dev.abapformats.engine.merge.model.Renumbering;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.Overlay;
import java.util.List;

/**
 * Puts the versions of an object into terms in which a difference is an edit, and never merely what a format cannot
 * express.
 */
record CrossFormatMerge(Three<MergeVersion> versions) {
    /** The merged model, with our package and remainder. All three versions exist. */
    AbapObject merge(Conflicts conflicts) {
        Three<MergeInput> parties = versions.map(MergeVersion::party);
        AbapObject ours = versions.ours().object();
        if (parties.base().hasFormatOf(parties.ours())) {
            return ModelMerge.of(new Three<>(versions.base().object(), ours, theirsOverBase()), conflicts);
        }
        Three<AbapObject> shared = versions.map(this::shared);
        return ontoOurs(ModelMerge.of(shared, conflicts));
    }

    /** Their version, from another format, as an update would write it over ours. */
    AbapObject theirsOverOurs() {
        AbapObject object = ontoOurs(shared(versions.theirs()));
        String packageName = versions.theirs().entry().packageName();
        return packageName.isEmpty() ? object : object.withPackage(packageName);
    }

    /** Whether two versions agree in all that both their formats can express, and in their package. */
    static boolean agree(MergeVersion one, MergeVersion other) {
        if (one.isIdenticalTo(other)) {
            return true;
        }
        if (!isInOnePackage(one, other)) {
            return false;
        }
        boolean isEqual = changes(one.object(), other.object()).isEmpty();
        if (one.party().hasFormatOf(other.party())) {
            return isEqual && Remainders.agree(one.object(), other.object());
        }
        return isEqual
                || changes(through(one, other.party()), other.seenBy(one.party()))
                        .isEmpty();
    }

    /** Reports those of their changes that our format has no place for. */
    void reportLosses(Findings findings) {
        MergeVersion base = versions.base();
        MergeVersion theirs = versions.theirs();
        MergeInput target = versions.ours().party();
        if (theirs.party().hasFormatOf(target)) {
            return;
        }
        String format = target.format().id();
        Remainder remainder = theirs.object().remainder();
        boolean isComparable = base.exists() && base.party().hasFormatOf(theirs.party());
        Losses.ofRemainder(
                isComparable ? Remainders.changed(base.object().remainder(), remainder) : remainder, format, findings);
        Findings all = new Findings();
        Losses.ofWriting(theirs.object(), theirs.seenBy(target), format, all);
        List<String> changed = places(
                base.exists() ? base.object() : AbapObject.of(theirs.entry().key()), theirs.object());
        all.list().stream()
                .filter(Diagnostic::isLoss)
                .filter(loss -> overlaps(changed, loss.path()))
                .forEach(findings::add);
    }

    /** Warns where the sides differ in what a base in a third format cannot express, so that nobody knows who changed. */
    void reportDoubts(Findings findings) {
        MergeInput base = versions.base().party();
        MergeInput home = versions.ours().party();
        if (base.hasFormatOf(home) || base.hasFormatOf(versions.theirs().party())) {
            return;
        }
        AbapObject ours = shared(versions.ours());
        AbapObject theirs = shared(versions.theirs());
        List<Difference> differences = changes(ours, theirs);
        if (differences.isEmpty()) {
            return;
        }
        List<String> visible = places(base.view(ours, home), base.view(theirs, home));
        String message =
                "The base is in " + base.format().id() + ", which cannot tell whether one side added a value or"
                        + " the other deleted it, so it is kept. Name a base in the format of one of the sides.";
        differences.stream()
                .filter(difference ->
                        difference.kind() != Difference.Kind.CHANGED && !overlaps(visible, difference.place()))
                .forEach(difference -> findings.add(
                        Diagnostic.warning(Codes.AMBIGUOUS, message).at(difference.place())));
    }

    static List<String> places(AbapObject before, AbapObject after) {
        return changes(before, after).stream().map(Difference::place).toList();
    }

    private static boolean overlaps(List<String> places, String path) {
        return places.stream().anyMatch(place -> place.startsWith(path) || path.startsWith(place));
    }

    static List<Difference> changes(AbapObject before, AbapObject after) {
        return ModelComparison.between(before, after).stream()
                .filter(difference -> !difference.derived())
                .toList();
    }

    private static boolean isInOnePackage(MergeVersion one, MergeVersion other) {
        String first = one.entry().packageName();
        String second = other.entry().packageName();
        return first.isEmpty() || second.isEmpty() || first.equals(second);
    }

    /** With the base in our format, all that we changed can be told, so only their version needs converting. */
    private AbapObject theirsOverBase() {
        MergeVersion base = versions.base();
        MergeVersion theirs = versions.theirs();
        if (theirs.party().hasFormatOf(base.party())) {
            return theirs.object();
        }
        return Overlay.of(base.object(), through(base, theirs.party()), theirs.seenBy(base.party()));
    }

    /** A version after a trip to another format and back. */
    private static AbapObject through(MergeVersion version, MergeInput other) {
        return version.party().view(version.seenBy(other), version.party());
    }

    /** A version as far as both sides' formats can express it. */
    private AbapObject shared(MergeVersion version) {
        MergeInput theirs = versions.theirs().party();
        MergeInput ours = versions.ours().party();
        AbapObject seen = version.seenBy(theirs);
        return ours.hasFormatOf(theirs) ? seen : ours.view(seen, version.party());
    }

    /** Gives back to a shared version what only our format holds. */
    private AbapObject ontoOurs(AbapObject shared) {
        AbapObject ours = versions.ours().object();
        AbapObject whole = Overlay.of(ours, shared(versions.ours()), shared.withPackage(ours.packageName()));
        return whole.withProperties(Renumbering.withSerials(whole.properties(), ours));
    }
}

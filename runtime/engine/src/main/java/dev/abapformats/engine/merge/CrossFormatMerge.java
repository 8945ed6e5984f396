package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.compare.SourceLayout;
import dev.abapformats.engine.merge.model.ModelMerge;
import dev.abapformats.engine.merge.model.Renumbering;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.merge.source.CommonLayout;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.Overlay;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.ObjectVersion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts the versions of an object into terms in which a difference is an edit, and never merely what a format cannot
 * express.
 */
final class CrossFormatMerge {
    private final Three<ObjectVersion> versions;
    private final ObjectVersion base;
    private final ObjectVersion ours;
    private final ObjectVersion theirs;
    private final boolean ignoresLayout;
    private final Map<List<ObjectVersion>, Projection> projections = new HashMap<>();

    CrossFormatMerge(Three<ObjectVersion> versions, boolean ignoresLayout) {
        this.ignoresLayout = ignoresLayout;
        this.versions = versions;
        this.base = versions.base();
        this.ours = versions.ours();
        this.theirs = versions.theirs();
    }

    /** Whether the format of one version has a form for another. */
    boolean canHold(ObjectVersion holder, ObjectVersion version) {
        return holder.hasFormatOf(version)
                || (holder.repository().format().supports(version.key().type())
                        && !version.object().isOpaque()
                        && project(version, holder).held().isPresent());
    }

    /** The merged model, with our package and remainder. All three versions exist. */
    AbapObject merge(Conflicts conflicts) {
        return base.hasFormatOf(ours)
                ? merge(new Three<>(base.object(), ours.object(), theirsOverBase()), conflicts)
                : ontoOurs(merge(versions.map(this::shared), conflicts));
    }

    private AbapObject merge(Three<AbapObject> objects, Conflicts conflicts) {
        return ModelMerge.of(ignoresLayout ? CommonLayout.of(objects) : objects, conflicts);
    }

    private boolean areEqual(AbapObject one, AbapObject other) {
        return ModelComparison.authored(one, ignoresLayout ? SourceLayout.spelledLike(other, one) : other)
                .isEmpty();
    }

    /** Their version, from another format, as an update would write it over ours. */
    AbapObject theirsOverOurs() {
        AbapObject object = ontoOurs(shared(theirs));
        return theirs.packageName().isEmpty() ? object : object.withPackage(theirs.packageName());
    }

    /** Whether two versions agree in all that both their formats can express, and in their package. */
    boolean agree(ObjectVersion one, ObjectVersion other) {
        if (one.isIdenticalTo(other)) {
            return true;
        }
        if (!one.packageName().isEmpty()
                && !other.packageName().isEmpty()
                && !one.packageName().equals(other.packageName())) {
            return false;
        }
        boolean isEqual = areEqual(one.object(), other.object());
        return one.hasFormatOf(other)
                ? isEqual && AuthoredLeftovers.agree(one.object(), other.object())
                : isEqual
                        || areEqual(
                                thereAndBack(one, other), project(other, one).orElseThrow());
    }

    /** Reports those of their changes that our format has no place for. */
    void reportLosses(Findings findings) {
        if (theirs.hasFormatOf(ours)) {
            return;
        }
        AbapObject object = theirs.object();
        Losses losses =
                new Losses(object.key().type(), ours.repository().format().id(), findings);
        losses.ofRemainder(
                base.exists() && base.hasFormatOf(theirs)
                        ? AuthoredLeftovers.changed(base.object().remainder(), object.remainder())
                        : object.remainder());
        losses.ofWriting(
                object,
                project(theirs, ours).orElseThrow(),
                ModelComparison.places(base.exists() ? base.object() : AbapObject.of(object.key()), object));
    }

    /** Warns where the sides differ in what a base in a third format cannot express, so that nobody knows who changed. */
    void reportDoubts(Findings findings) {
        if (base.hasFormatOf(ours) || base.hasFormatOf(theirs)) {
            return;
        }
        AbapObject own = shared(ours);
        AbapObject other = shared(theirs);
        List<Difference> differences = ModelComparison.authored(own, other);
        if (differences.isEmpty()) {
            return;
        }
        List<ModelPath> visible = ModelComparison.places(
                Projection.of(own, ours.repository(), base).orElseThrow(),
                Projection.of(other, ours.repository(), base).orElseThrow());
        Diagnostic doubt = Diagnostic.warning(
                        Codes.AMBIGUOUS,
                        "The base is in " + base.repository().format().id()
                                + ", which cannot tell whether one side added a value or the other deleted it, so it is kept.")
                .withDetail("Name a base in the format of one of the sides.");
        differences.stream()
                .filter(difference -> difference.kind() != Difference.Kind.CHANGED
                        && visible.stream().noneMatch(difference.place()::overlaps))
                .forEach(difference -> findings.add(doubt.at(difference.place().toString())));
    }

    private Projection project(ObjectVersion version, ObjectVersion through) {
        return projections.computeIfAbsent(List.of(version, through), _ -> Projection.of(version, through));
    }

    /** With the base in our format, all that we changed can be told, so only their version needs converting. */
    private AbapObject theirsOverBase() {
        return theirs.hasFormatOf(base)
                ? theirs.object()
                : Overlay.of(
                        base.object(),
                        thereAndBack(base, theirs),
                        project(theirs, base).orElseThrow());
    }

    private AbapObject thereAndBack(ObjectVersion version, ObjectVersion other) {
        return Projection.of(project(version, other).orElseThrow(), version.repository(), version)
                .orElseThrow();
    }

    /** A version as far as both sides' formats can express it. */
    private AbapObject shared(ObjectVersion version) {
        AbapObject seen = project(version, theirs).orElseThrow();
        return ours.hasFormatOf(theirs)
                ? seen
                : Projection.of(seen, version.repository(), ours).orElseThrow();
    }

    /** Gives back to a shared version what only our format holds. */
    private AbapObject ontoOurs(AbapObject shared) {
        AbapObject own = ours.object();
        AbapObject whole = Overlay.of(own, shared(ours), shared.withPackage(own.packageName()));
        return whole.withProperties(Renumbering.withSerials(whole.properties(), own));
    }
}

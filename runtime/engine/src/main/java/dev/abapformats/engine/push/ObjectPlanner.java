package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Push.Action;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.push.Snapshot;
import dev.abapformats.api.push.TargetSystem;
import dev.abapformats.engine.check.Locator;
import dev.abapformats.engine.diff.ObjectDiffs;
import dev.abapformats.engine.merge.model.ModelMerge;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.Overlay;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides what a push does with an object of the source. */
record ObjectPlanner(
        TargetSystem system, SystemView view, PushSource source, Optional<PushSource> base, PushTarget target) {
    private static final int MOST_PLACES = 5;
    private static final Change ACTIVATION = new Change(
            Change.Kind.PROPERTY, "state", Optional.of(new Text("inactive")), Optional.of(new Text("active")), "");

    Step plan(Incoming incoming) {
        ObjectKey key = incoming.key();
        Findings findings = new Findings(incoming.entry());
        try {
            if (!view.repository().format().supports(key.type())) {
                throw new FormatException(
                        Diagnostic.warning(Codes.UNSUPPORTED_TYPE, "Objects of this type cannot be pushed."));
            }
            if (incoming.object().filter(AbapObject::isOpaque).isPresent()
                    && incoming.faults().isEmpty()) {
                throw Losses.noMapping(incoming.object().get());
            }
            if (incoming.object().isEmpty() || !incoming.faults().isEmpty()) {
                return Step.idle(key, Action.REFUSE, incoming.faults());
            }
            AbapObject object = incoming.object().get();
            Step.Delivery whole = deliveryOf(object, findings);
            Losses losses = new Losses(key.type(), view.repository().format().id(), findings);
            losses.ofRemainder(object.remainder());
            losses.ofWriting(object, whole.object());
            requireSamePlace(object);
            Optional<AbapObject> active = view.active(key);
            return active.isPresent() ? change(object, active.get(), findings) : create(whole, findings);
        } catch (FormatException e) {
            return refusal(incoming, e.diagnostic());
        }
    }

    /** The step that deletes an object; empty if the base shows that no push has made it. */
    Optional<Step> deletion(AbapObject active) {
        ObjectKey key = active.key();
        if (base.isPresent()) {
            Optional<AbapObject> last = baseOf(key);
            if (last.isEmpty()) {
                return Optional.empty();
            }
            if (!agree(active, asSent(active, last.get(), base.get()))) {
                throw conflict("The files no longer have it, and it was changed in the system.");
            }
        }
        Optional<Snapshot.Draft> draft = view.draft(key).filter(saved -> !saved.isOwn() || !target.isReplaceInactive());
        if (draft.isPresent()) {
            throw unfinished(draft.get());
        }
        Optional<ObjectDiff> difference = Optional.of(ObjectDiffs.whole(active, false, target.isDryRun()));
        return Optional.of(new Step(key, Action.DELETE, Optional.of(active), Optional.empty(), difference, List.of()));
    }

    private Step refusal(Incoming incoming, Diagnostic reason) {
        ObjectKey key = incoming.key();
        Diagnostic placed = new Findings(incoming.entry()).locate(reason);
        if (!reason.code().equals(Codes.UNSUPPORTED_TYPE)) {
            return Step.idle(
                    key,
                    Action.REFUSE,
                    List.of(
                            placed.file().isEmpty()
                                    ? placed.in(
                                            Locator.principal(incoming.entry().files()))
                                    : placed));
        }
        ObjectVersion version = source.versionOf(key);
        return (version.exists() ? version.origin() : Optional.<ObjectKey>empty())
                .filter(origin -> view.repository().format().supports(origin.type()))
                .map(_ -> Step.idle(key, Action.GENERATED, List.of()))
                .orElseGet(() -> Step.idle(
                        key,
                        Action.UNSUPPORTED,
                        List.of(placed.because(Losses.causeOfLeavingOut(placed, key.type())))));
    }

    /** Only deleting an object could move it over ADT, and a table's rows would go with it. */
    private void requireSamePlace(AbapObject object) {
        ObjectKey key = object.key();
        boolean isPackage = PackageObjects.is(key);
        String wanted = isPackage ? source.facts().packages().getOrDefault(key.name(), "") : object.packageName();
        String actual = view.snapshot().elsewhere().get(key);
        if (actual == null && view.repository().has(key)) {
            actual = isPackage
                    ? view.repository().facts().packages().getOrDefault(key.name(), wanted)
                    : Optional.of(view.repository().versionOf(key).packageName())
                            .filter(name -> !name.isEmpty())
                            .orElse(wanted);
        }
        if (actual != null && !actual.equals(wanted)) {
            throw conflict("The system has it " + (actual.isEmpty() ? "as a top package" : "in the package " + actual)
                    + ", and the files in " + wanted
                    + ". A push moves nothing: move it in the system, or in the files.");
        }
    }

    private Step create(Step.Delivery delivery, Findings findings) {
        ObjectKey key = delivery.files().key();
        Snapshot.Draft draft = view.draft(key).orElse(null);
        if (draft == null && baseOf(key).isPresent()) {
            throw conflict(
                    "The base has it and the system does not, so somebody may have deleted it there. To create it, push it without --base.");
        }
        if (draft != null
                && readable(draft)
                        .filter(saved -> agree(saved, delivery.object()))
                        .isEmpty()) {
            if (!draft.isOwn()) {
                throw unfinished(draft);
            }
            findings.add(
                    Diagnostic.warning(Codes.CONFLICT, "It replaces a version of yours that has never been active."));
        }
        ObjectDiff difference = ObjectDiffs.whole(delivery.object(), true, target.isDryRun());
        return new Step(
                key, Action.CREATE, Optional.empty(), Optional.of(delivery), Optional.of(difference), findings.list());
    }

    private Step change(AbapObject object, AbapObject active, Findings findings) {
        ObjectKey key = object.key();
        Snapshot.Draft draft = view.draft(key).orElse(null);
        Optional<AbapObject> saved =
                draft == null ? Optional.empty() : readable(draft).map(this::shown);
        Optional<AbapObject> last =
                base.flatMap(earlier -> baseOf(key).map(version -> asSent(active, version, earlier)));
        // What the last push saved and could not activate is no work of a person.
        boolean isLeftByPush = draft != null
                && draft.isOwn()
                && saved.isPresent()
                && last.filter(version -> holds(version, saved.get(), active)).isPresent();
        Step.Delivery delivery = deliveryOf(view.overlaid(active, object, source.repository()), new Findings());
        boolean isHalfCreated = last.isEmpty() && Step.isShell(active);
        if (base.isPresent() && !isHalfCreated && !agree(active, shown(delivery.object()))) {
            delivery = merged(last, isLeftByPush ? saved.orElseThrow() : active, delivery, findings);
        }
        AbapObject wanted = shown(delivery.object());
        boolean isSame = agree(active, wanted);
        boolean mayReplace = draft == null
                || isLeftByPush
                || (draft.isOwn() && target.isReplaceInactive())
                || saved.filter(version -> holds(wanted, version, active)).isPresent();
        if (isSame && (draft == null || !draft.isOwn() || !mayReplace)) {
            if (draft != null) {
                findings.add(Diagnostic.warning(Codes.CONFLICT, whose(draft) + " an inactive version, which stays."));
            }
            return Step.idle(key, Action.UNCHANGED, findings.list());
        }
        if (draft != null && !mayReplace) {
            throw unfinished(draft);
        }
        ObjectDiff difference =
                ObjectDiffs.changed(active, wanted, isSame ? List.of(ACTIVATION) : ObjectDiffs.between(active, wanted));
        return new Step(
                key,
                Action.CHANGE,
                Optional.of(active),
                Optional.of(delivery),
                Optional.of(difference),
                findings.list());
    }

    /** The source's changes since the base, on top of the system's. */
    private Step.Delivery merged(
            Optional<AbapObject> last, AbapObject present, Step.Delivery delivery, Findings findings) {
        AbapObject pushed = last.orElseThrow(
                () -> conflict("It is not in the base, and the system has another version of it than the files."));
        if (agree(pushed, present)) {
            return delivery;
        }
        Conflicts conflicts = new Conflicts(present.key(), Preference.NONE);
        AbapObject wanted = shown(delivery.object());
        AbapObject merged = ModelMerge.of(new Three<>(pushed, present, wanted).map(ObjectDiffs::comparable), conflicts);
        if (!conflicts.isEmpty()) {
            throw conflict("It was changed both in the system and in the files, at "
                    + listed(conflicts.list().stream().map(Conflict::path))
                    + ". Bring the system's change into the files, or push it without --base to overwrite that.");
        }
        if (agree(merged, wanted)) {
            return delivery;
        }
        findings.add(Diagnostic.warning(
                Codes.CONFLICT,
                "A change that was made in the system stays, and the files lack it: "
                        + listed(ObjectDiffs.between(wanted, merged).stream().map(Change::path)) + "."));
        return deliveryOf(Overlay.of(delivery.object(), wanted, merged), new Findings());
    }

    /** Whether a version has all that was changed from the active one to an inactive one. */
    private static boolean holds(AbapObject version, AbapObject inactive, AbapObject active) {
        Conflicts conflicts = new Conflicts(active.key(), Preference.NONE);
        AbapObject merged =
                ModelMerge.of(new Three<>(active, inactive, version).map(ObjectDiffs::comparable), conflicts);
        return conflicts.isEmpty() && agree(merged, version);
    }

    private AbapObject asSent(AbapObject active, AbapObject version, PushSource home) {
        return shown(deliveryOf(view.overlaid(active, version, home.repository()), new Findings())
                .object());
    }

    private Optional<AbapObject> baseOf(ObjectKey key) {
        return base.filter(earlier -> earlier.versionOf(key).exists())
                .map(earlier -> earlier.read(earlier.versionOf(key).in("base")));
    }

    private Step.Delivery deliveryOf(AbapObject object, Findings findings) {
        ObjectFiles files = view.repository().format().call(() -> system.filesOf(object, source.context(findings)));
        try {
            return new Step.Delivery(files, view.read(files, source.context(new Findings())));
        } catch (FormatException e) {
            throw new FormatException(Diagnostic.error(
                    e.diagnostic().code(),
                    "It has no sound form for the system. " + e.diagnostic().message()));
        }
    }

    private Optional<AbapObject> readable(Snapshot.Draft draft) {
        try {
            return Optional.of(view.read(draft.files(), source.context(new Findings())));
        } catch (FormatException halfWritten) {
            return Optional.empty();
        }
    }

    private AbapObject shown(AbapObject version) {
        return view.shown(version, source.repository());
    }

    private static boolean agree(AbapObject one, AbapObject other) {
        return ObjectDiffs.between(one, other).isEmpty();
    }

    private static FormatException unfinished(Snapshot.Draft draft) {
        return conflict(whose(draft) + " an inactive version, which the push would overwrite. "
                + (draft.isOwn()
                        ? "If an earlier push has left it, or it may go, add --replace-inactive."
                        : "It has to be activated or discarded first."));
    }

    private static String whose(Snapshot.Draft draft) {
        return draft.isOwn()
                ? "You have"
                : draft.user().isEmpty() ? "Somebody has" : "The user " + draft.user() + " has";
    }

    static String listed(Stream<String> places) {
        List<String> all = places.distinct().toList();
        return String.join(", ", all.subList(0, Math.min(all.size(), MOST_PLACES)))
                + (all.size() > MOST_PLACES ? " and more" : "");
    }

    private static FormatException conflict(String message) {
        return new FormatException(Diagnostic.error(Codes.CONFLICT, message));
    }
}

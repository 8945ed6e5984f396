package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Push.Action;
import dev.abapformats.api.support.Plural;
import dev.abapformats.engine.update.RemovalGuard;
import dev.abapformats.engine.update.StillReferenced;
import dev.abapformats.engine.update.UnknownExporter;
import dev.abapformats.engine.update.UpdateInputs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides about the objects that only the system has, by the rules of an update. */
final class Removals {
    private final SystemView view;
    private final UnknownExporter exporter;
    private final Map<ObjectKey, Step> steps = new TreeMap<>();

    Removals(SystemView view, PushSource source) {
        this.view = view;
        this.exporter = new UnknownExporter(source.repository(), view.repository());
    }

    /**
     * Plans each of some objects.
     *
     * @param notUpdated the objects of the source that the system keeps in its own version
     * @throws FormatException if the source seems to be only a part of the application
     */
    List<Step> plan(List<ObjectKey> keys, Set<ObjectKey> notUpdated, ObjectPlanner planner, UpdateInputs inputs) {
        keys.forEach(key -> steps.put(
                key,
                planner.target().isDelete()
                        ? plan(key, planner)
                        : kept(key, "The source lacks it, and --delete is not given.")));
        neededBy(notUpdated).forEach((key, user) -> steps.put(key, keptFor(key, user)));
        if (!planner.target().isForce()) {
            RemovalGuard.partialSourceReason(
                            new UpdateInputs(inputs.source(), view.repository(), inputs.partialSourceReason()),
                            toDelete(),
                            entry -> exporter.hasDeleted(entry.key()))
                    .ifPresent(reason -> {
                        throw new FormatException(
                                Diagnostic.error(
                                        Codes.PARTIAL_SOURCE,
                                        "The push would delete "
                                                + Plural.count(toDelete().size(), "object") + ", but " + reason
                                                + " Nothing was changed. Check the source; or leave out --delete, or pass --force."));
                    });
        }
        return List.copyOf(steps.values());
    }

    /** The objects to delete that others still need, each with one of those. */
    Map<ObjectKey, ObjectKey> neededBy(Set<ObjectKey> notUpdated) {
        List<ObjectKey> toDelete = toDelete();
        Set<ObjectKey> going = Set.copyOf(toDelete);
        List<ObjectKey> asTheyAre = Stream.concat(notUpdated.stream(), steps.keySet().stream())
                .filter(key -> !going.contains(key) && view.repository().has(key))
                .sorted()
                .toList();
        List<ObjectEntry> staying = view.repository().objects().stream()
                .filter(entry -> !going.contains(entry.key()))
                .toList();
        Map<ObjectKey, ObjectKey> needed = new TreeMap<>(StillReferenced.among(
                toDelete,
                asTheyAre,
                staying,
                view.repository(),
                view.repository().facts()));
        needed.keySet().retainAll(going);
        return needed;
    }

    private List<ObjectKey> toDelete() {
        return steps.values().stream()
                .filter(step -> step.action() == Action.DELETE)
                .map(Step::key)
                .toList();
    }

    private Step plan(ObjectKey key, ObjectPlanner planner) {
        try {
            if (!view.repository().format().supports(key.type())) {
                return kept(key, "A push does not handle its type.");
            }
            AbapObject active = view.active(key).orElseThrow();
            if (!exporter.hasDeleted(key)) {
                return kept(key, "The source's format might not show it.");
            }
            if (key.type().equals("TABL")
                    && !active.properties().text("category").equals("structure")) {
                return kept(key, "A push deletes no table, since its rows would go too.");
            }
            return planner.deletion(active)
                    .orElseGet(() -> kept(key, "It is not in the base, so it was made in the system."));
        } catch (FormatException e) {
            return Step.idle(key, Action.REFUSE, List.of(e.diagnostic().about(key)));
        }
    }

    private static Step keptFor(ObjectKey key, ObjectKey user) {
        return Step.idle(
                key,
                Action.KEEP,
                List.of(Diagnostic.info(Codes.KEPT, "An object that stays still needs it.")
                        .withDetail("That is " + user + ".")
                        .about(key)));
    }

    private static Step kept(ObjectKey key, String why) {
        return Step.idle(
                key, Action.KEEP, List.of(Diagnostic.info(Codes.KEPT, why).about(key)));
    }
}

package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.support.Plural;
import dev.abapformats.api.usage.Position;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.MissingNames;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the objects of a push use: that gives their order, and tells what the system must have already. */
final class UsedObjects {
    private final ReferenceIndex index;
    private final MissingNames names;
    private final Map<ObjectKey, List<Link>> needs = new TreeMap<>();

    UsedObjects(ReferenceIndex index, List<Incoming> incoming) {
        this.index = index;
        names = new MissingNames(index, List.of());
        List<Incoming> users = incoming.stream()
                .filter(object -> !PackageObjects.is(object.key()))
                .toList();
        users.forEach(user -> user.object()
                .filter(object -> !object.isOpaque())
                .ifPresent(object -> index.add(user.key(), index.summaryOf(object))));
        for (Incoming user : users) {
            needs.put(
                    user.key(),
                    index.linksOf(user.key()).stream().filter(Link::isNeed).toList());
        }
    }

    /** For each object, the others among them that it needs. */
    SortedMap<ObjectKey, Set<ObjectKey>> amongEachOther() {
        SortedMap<ObjectKey, Set<ObjectKey>> among = new TreeMap<>();
        needs.forEach((user, links) -> among.put(
                user,
                links.stream()
                        .flatMap(link -> link.targets().stream())
                        .filter(needs::containsKey)
                        .collect(Collectors.toCollection(TreeSet::new))));
        return among;
    }

    /** The objects that might meet a need. */
    Set<ObjectKey> toAskFor() {
        return needs.values().stream()
                .flatMap(List::stream)
                .flatMap(this::candidates)
                .collect(Collectors.toSet());
    }

    /** A warning at the first use of each name that neither the push nor, as far as it shows, the system has. */
    List<Diagnostic> missing(Map<ObjectKey, Step> steps, SystemView view) {
        Predicate<ObjectKey> isThere = key -> does(steps, key, Push.Action.CREATE)
                || does(steps, key, Push.Action.GENERATED)
                || view.snapshot().elsewhere().containsKey(key)
                || (view.repository().has(key) && !does(steps, key, Push.Action.DELETE));
        Map<String, List<Link>> uses = new TreeMap<>();
        needs.forEach((user, links) -> links.stream()
                .filter(link -> link.role().isRequired())
                .filter(link -> does(steps, user, Push.Action.CREATE)
                        || does(steps, user, Push.Action.CHANGE)
                        || isDeleted(link, steps))
                .filter(link -> (!link.targets().isEmpty() || names.isCustomers(link.symbol()))
                        && candidates(link).noneMatch(isThere))
                .forEach(link -> uses.computeIfAbsent(link.symbol().identity(), _ -> new ArrayList<>())
                        .add(link)));
        return uses.values().stream().map(links -> warning(links, steps, view)).toList();
    }

    private Diagnostic warning(List<Link> links, Map<ObjectKey, Step> steps, SystemView view) {
        Link first = links.getFirst();
        boolean canTell =
                candidates(first).anyMatch(key -> view.repository().format().supports(key.type()));
        String why = first.targets().isEmpty()
                ? "is not in the source"
                : steps.containsKey(first.targets().getFirst()) ? "cannot be pushed" : "is not selected";
        String state = isDeleted(first, steps)
                ? ", and which the push deletes."
                : canTell ? ", and which the system lacks." : ". Check that the system has it.";
        Position place = index.stored(first.user()).firstPositionOf(first);
        int others = (int) links.stream().map(Link::user).distinct().count() - 1;
        return Diagnostic.warning(
                        Codes.MISSING_OBJECT,
                        "It uses the " + first.symbol().kind().words() + " "
                                + first.symbol().name() + ", which " + why
                                + state
                                + (others == 0
                                        ? ""
                                        : " So " + (others == 1 ? "does " : "do ")
                                                + Plural.count(others, "other object") + "."))
                .about(first.user())
                .in(place.file(), place.line());
    }

    /** SAP's own objects are taken to be there. */
    private Stream<ObjectKey> candidates(Link link) {
        if (!link.targets().isEmpty()) {
            return link.targets().stream();
        }
        Symbol symbol = link.symbol();
        return names.isCustomers(symbol)
                ? symbol.kind().named().stream().map(type -> new ObjectKey(type, symbol.name()))
                : Stream.empty();
    }

    private boolean isDeleted(Link link, Map<ObjectKey, Step> steps) {
        return candidates(link).anyMatch(key -> does(steps, key, Push.Action.DELETE));
    }

    private static boolean does(Map<ObjectKey, Step> steps, ObjectKey key, Push.Action action) {
        return steps.containsKey(key) && steps.get(key).action() == action;
    }
}

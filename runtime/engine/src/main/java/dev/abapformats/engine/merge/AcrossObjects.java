package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.check.consistency.UniqueNames;
import dev.abapformats.engine.check.consistency.UniqueNames.Claim;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.update.UpdateInputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the changes to different objects that contradict each other. Each is held against the object that their side
 * would change, so that the target stays sound if that object stays as it is.
 */
final class AcrossObjects {
    private final OpenRepository ours;
    private final OpenRepository theirs;
    private final Ancestors bases;
    private final Monitor monitor;
    private final Map<OpenRepository, ReferenceIndex> references = new HashMap<>();
    private final Map<ObjectKey, List<String>> objections = new HashMap<>();
    private final Set<ObjectKey> neededByTheirs = new HashSet<>();

    /** The predicate tells whether an object that they lack was deleted there. */
    AcrossObjects(
            Ancestors bases,
            UpdateInputs inputs,
            Predicate<ObjectKey> isDeletedByThem,
            Set<ObjectKey> heldBack,
            Monitor monitor) {
        this.monitor = monitor;
        this.bases = bases;
        this.ours = inputs.target();
        this.theirs = inputs.source();
        for (Link link : newNeeds(true, isDeletedByThem)) {
            link.targets()
                    .forEach(gone -> object(
                            gone,
                            "Theirs deleted " + nameOf(link) + ", and ours begins to use it in " + link.user() + "."));
        }
        for (Link link : newNeeds(false, key -> ours.format().supports(key.type()))) {
            object(link.user(), "Theirs begins to use " + nameOf(link) + " here, which ours deleted.");
            link.targets().stream().filter(key -> !ours.has(key)).forEach(neededByTheirs::add);
        }
        UniqueNames names = new UniqueNames();
        newClaims(ours, theirs).forEach(names::add);
        for (Claim claim : newClaims(theirs, ours)) {
            names.clashOf(claim).ifPresent(message -> object(claim.owner(), message));
        }
        if (!heldBack.isEmpty()) {
            waitFor(heldBack);
        }
    }

    /** An object waits if it trades a part with one that is held back, or needs one that we do not have yet. */
    private void waitFor(Set<ObjectKey> heldBack) {
        UniqueNames staying = new UniqueNames();
        UniqueNames waiting = new UniqueNames();
        heldBack.forEach(key -> claimsOf(key, ours).forEach(staying::add));
        heldBack.forEach(key -> claimsOf(key, theirs).forEach(waiting::add));
        boolean lacksOne = heldBack.stream().anyMatch(key -> theirs.has(key) && !ours.has(key));
        for (ObjectKey key : theirs.keysWith(bases.keys())) {
            if (heldBack.contains(key) || !isChanged(key, theirs)) {
                continue;
            }
            Stream<ObjectKey> partners = Stream.concat(
                    claimsOf(key, theirs).stream().flatMap(claim -> staying.rivalOf(claim).stream()),
                    claimsOf(key, ours).stream().flatMap(claim -> waiting.rivalOf(claim).stream()));
            partners.distinct()
                    .forEach(partner ->
                            object(key, "A name passes between this and " + partner + ", which is held back."));
            if (lacksOne && theirs.has(key)) {
                referencesOf(theirs).linksOf(key).stream()
                        .filter(link ->
                                link.isNeed() && !link.targets().isEmpty() && heldBack.containsAll(link.targets()))
                        .filter(link ->
                                link.targets().stream().noneMatch(target -> ours.has(target) || bases.has(target)))
                        .forEach(link -> object(key, "It needs " + nameOf(link) + ", which is new and held back."));
            }
        }
    }

    private ReferenceIndex referencesOf(OpenRepository side) {
        return references.computeIfAbsent(side, _ -> ReferenceIndex.of(side, ReferenceIndex.Detail.ALL, monitor));
    }

    /** Why their change to an object would break another. */
    List<String> objectionsTo(ObjectKey key) {
        return objections.getOrDefault(key, List.of());
    }

    /** Whether we deleted an object that they begin to use. */
    boolean isNeededByTheirs(ObjectKey key) {
        return neededByTheirs.contains(key);
    }

    private void object(ObjectKey key, String message) {
        objections.computeIfAbsent(key, _ -> new ArrayList<>()).add(message);
    }

    private static String nameOf(Link link) {
        ObjectKey target = link.targets().getFirst();
        return target.name().equals(link.symbol().name())
                ? target.toString()
                : link.symbol().name() + " of " + target;
    }

    /** The uses that one side added of what the other deleted. Unless something is deleted, no object is read. */
    private List<Link> newNeeds(boolean areOurs, Predicate<ObjectKey> isDeleted) {
        OpenRepository users = areOurs ? ours : theirs;
        OpenRepository deleter = areOurs ? theirs : ours;
        Set<ObjectKey> shrunk = bases.keys()
                .filter(key -> users.has(key) && !PackageObjects.is(key))
                .filter(key -> deleter.has(key) ? hasLostParts(key, deleter) : isDeleted.test(key))
                .collect(Collectors.toSet());
        if (shrunk.isEmpty()) {
            return List.of();
        }
        ReferenceIndex own = referencesOf(users);
        ReferenceIndex other = referencesOf(deleter);
        List<ObjectKey> changed =
                own.keys().stream().filter(key -> isChanged(key, users)).toList();
        own.read(changed);
        return changed.stream()
                .flatMap(key -> own.linksOf(key).stream())
                .filter(link -> link.isNeed() && !link.targets().isEmpty() && shrunk.containsAll(link.targets()))
                .filter(link -> other.definersOf(link.symbol()).isEmpty()
                        && uses(link, users) > uses(link, bases.of(link.user()))
                        && uses(link, deleter) == 0)
                .toList();
    }

    private long uses(Link link, OpenRepository side) {
        return !side.has(link.user())
                ? 0
                : referencesOf(side).stored(link.user()).references().stream()
                        .filter(reference -> reference.symbol().equals(link.symbol())
                                && reference.role().compareTo(Role.POSSIBLE) < 0)
                        .count();
    }

    private boolean hasLostParts(ObjectKey key, OpenRepository side) {
        return UniqueNames.areOfParts(key.type())
                && isChanged(key, side)
                && !claimsOf(key, side).containsAll(claimsOf(key, bases.of(key)));
    }

    private List<Claim> newClaims(OpenRepository side, OpenRepository other) {
        List<Claim> claims = new ArrayList<>();
        side.keys()
                .filter(key -> UniqueNames.areOfParts(key.type()) ? isChanged(key, side) : !bases.has(key))
                .forEach(key -> {
                    List<Claim> own = new ArrayList<>(claimsOf(key, side));
                    own.removeAll(claimsOf(key, bases.of(key)));
                    own.removeAll(own.isEmpty() ? List.of() : claimsOf(key, other));
                    claims.addAll(own);
                });
        return claims;
    }

    private static List<Claim> claimsOf(ObjectKey key, OpenRepository side) {
        if (!side.has(key)) {
            return List.of();
        }
        return UniqueNames.claimsOf(
                UniqueNames.areOfParts(key.type())
                        ? side.lookup().find(key).orElse(AbapObject.of(key))
                        : AbapObject.of(key));
    }

    private boolean isChanged(ObjectKey key, OpenRepository side) {
        try {
            return !side.versionOf(key).isIdenticalTo(bases.of(key).versionOf(key));
        } catch (FormatException reportedWhenItIsMerged) {
            return false;
        }
    }
}

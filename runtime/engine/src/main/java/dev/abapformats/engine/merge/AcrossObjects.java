package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.check.consistency.UniqueNames;
import dev.abapformats.engine.check.consistency.UniqueNames.Claim;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the changes to different objects that contradict each other. Each is held against the object that their side
 * would change, so that the target stays sound if that object stays as it is.
 */
final class AcrossObjects {
    private final Three<OpenRepository> repositories;
    private final Three<ReferenceIndex> references;
    private final Map<ObjectKey, List<String>> objections = new HashMap<>();
    private final Set<ObjectKey> neededByTheirs = new HashSet<>();

    /** The predicate tells whether an object that they lack was deleted there. */
    AcrossObjects(Three<OpenRepository> repositories, Predicate<ObjectKey> isDeletedByThem) {
        this.repositories = repositories;
        this.references = repositories.map(side -> ReferenceIndex.of(side, ReferenceIndex.Detail.ALL, Monitor.NONE));
        for (Link link : newNeeds(true, isDeletedByThem)) {
            link.targets()
                    .forEach(gone -> object(
                            gone,
                            "Theirs deleted " + nameOf(link) + ", and ours begins to use it in " + link.user() + "."));
        }
        for (Link link : newNeeds(false, key -> repositories.ours().format().supports(key.type()))) {
            object(link.user(), "Theirs begins to use " + nameOf(link) + " here, which ours deleted.");
            link.targets().stream().filter(key -> !repositories.ours().has(key)).forEach(neededByTheirs::add);
        }
        UniqueNames names = new UniqueNames();
        newClaims(repositories.ours(), repositories.theirs()).forEach(names::add);
        for (Claim claim : newClaims(repositories.theirs(), repositories.ours())) {
            names.clashOf(claim).ifPresent(message -> object(claim.owner(), message));
        }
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
        OpenRepository users = areOurs ? repositories.ours() : repositories.theirs();
        OpenRepository deleter = areOurs ? repositories.theirs() : repositories.ours();
        Set<ObjectKey> shrunk = repositories
                .base()
                .keys()
                .filter(key -> users.has(key) && !PackageObjects.is(key))
                .filter(key -> deleter.has(key) ? hasLostParts(key, deleter) : isDeleted.test(key))
                .collect(Collectors.toSet());
        if (shrunk.isEmpty()) {
            return List.of();
        }
        ReferenceIndex own = areOurs ? references.ours() : references.theirs();
        ReferenceIndex other = areOurs ? references.theirs() : references.ours();
        List<ObjectKey> changed =
                own.keys().stream().filter(key -> isChanged(key, users)).toList();
        own.read(changed);
        return changed.stream()
                .flatMap(key -> own.linksOf(key).stream())
                .filter(link -> link.isNeed() && !link.targets().isEmpty() && shrunk.containsAll(link.targets()))
                .filter(link -> other.definersOf(link.symbol()).isEmpty()
                        && uses(link, users, own) > uses(link, repositories.base(), references.base())
                        && uses(link, deleter, other) == 0)
                .toList();
    }

    private static long uses(Link link, OpenRepository side, ReferenceIndex index) {
        return !side.has(link.user())
                ? 0
                : index.stored(link.user()).references().stream()
                        .filter(reference -> reference.symbol().equals(link.symbol())
                                && reference.role().compareTo(Role.POSSIBLE) < 0)
                        .count();
    }

    private boolean hasLostParts(ObjectKey key, OpenRepository side) {
        return UniqueNames.areOfParts(key.type())
                && isChanged(key, side)
                && !claimsOf(key, side).containsAll(claimsOf(key, repositories.base()));
    }

    private List<Claim> newClaims(OpenRepository side, OpenRepository other) {
        List<Claim> claims = new ArrayList<>();
        side.keys()
                .filter(key -> UniqueNames.areOfParts(key.type())
                        ? isChanged(key, side)
                        : !repositories.base().has(key))
                .forEach(key -> {
                    List<Claim> own = new ArrayList<>(claimsOf(key, side));
                    own.removeAll(claimsOf(key, repositories.base()));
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
            return !side.versionOf(key).isIdenticalTo(repositories.base().versionOf(key));
        } catch (FormatException reportedWhenItIsMerged) {
            return false;
        }
    }
}

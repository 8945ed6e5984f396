package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that only one object of a system may have or hold, such as those of function modules. */
public final class UniqueNames {
    /** A name that an object has or holds, with words for what it is the name of. */
    public record Claim(ObjectKey owner, String what, String name, Spot.InProperties spot) {}

    private final Map<String, Map<String, ObjectKey>> owners = new HashMap<>();

    public static List<Claim> claimsOf(AbapObject object) {
        List<Claim> claims = new ArrayList<>();
        for (DeclaredChecks.UniqueName unique :
                DeclaredChecks.of(object.key().type()).uniqueNames()) {
            unique.names()
                    .in(object)
                    .forEach(cell -> claims.add(new Claim(
                            object.key(), unique.what(), cell.value().getLast(), new Spot.InProperties(cell.path()))));
        }
        return claims;
    }

    /** Whether a type has such names for its parts, so that only its content tells them. */
    public static boolean areOfParts(String type) {
        return DeclaredChecks.of(type).uniqueNames().stream()
                .anyMatch(unique -> unique.names().isOfList());
    }

    /** Notes a claim, and returns its {@linkplain #clashOf clash}. */
    public Optional<String> add(Claim claim) {
        owners.computeIfAbsent(claim.what(), _ -> new HashMap<>()).putIfAbsent(claim.name(), claim.owner());
        return clashOf(claim);
    }

    /** The message to give if another object has made this claim before. */
    public Optional<String> clashOf(Claim claim) {
        return rivalOf(claim)
                .map(first -> "Both " + first + " and " + claim.owner() + " have the " + claim.what() + " "
                        + claim.name() + ", of which a system holds one. Remove or rename one of them.");
    }

    /** The other object that has made this claim before. */
    public Optional<ObjectKey> rivalOf(Claim claim) {
        return Optional.ofNullable(owners.getOrDefault(claim.what(), Map.of()).get(claim.name()))
                .filter(first -> !first.equals(claim.owner()));
    }
}

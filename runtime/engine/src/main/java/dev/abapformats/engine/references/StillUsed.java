package dev.abapformats.engine.references;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.Summary.Mention;
import dev.abapformats.engine.references.symbol.Role;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the objects that go from a repository although others, which stay, use them. */
public final class StillUsed {
    private StillUsed() {}

    /**
     * The removed objects that are still used, each with its users. A name that another object has taken over, as when
     * a function module moves to another group, does not count.
     *
     * @param before the repository that has the removed objects
     * @param after the repository without them; all of it is read, unless nothing is removed
     */
    public static SortedMap<ObjectKey, SortedSet<ObjectKey>> among(
            Collection<ObjectKey> removed, ReferenceIndex before, ReferenceIndex after) {
        SortedMap<ObjectKey, SortedSet<ObjectKey>> users = new TreeMap<>();
        if (removed.isEmpty()) {
            return users;
        }
        // Only the removed objects are asked what they define, so the rest of the earlier state stays unread.
        ReferenceIndex gone = before.reducedTo(removed);
        after.read(after.keys());
        for (ObjectKey user : after.keys()) {
            for (Mention mention : after.mentionsOf(user)) {
                List<ObjectKey> used = mention.role() == Role.POSSIBLE ? List.of() : gone.definersOf(mention.symbol());
                if (!used.isEmpty()
                        && after.definersOf(mention.symbol()).isEmpty()
                        && !after.isHidden(user, mention.symbol())) {
                    used.forEach(key ->
                            users.computeIfAbsent(key, _ -> new TreeSet<>()).add(user));
                }
            }
        }
        return users;
    }

    /** A warning about each of them. */
    public static List<Diagnostic> warnings(
            Collection<ObjectKey> removed, ReferenceIndex before, ReferenceIndex after) {
        return among(removed, before, after).entrySet().stream()
                .map(StillUsed::warning)
                .toList();
    }

    private static Diagnostic warning(Map.Entry<ObjectKey, ? extends Set<ObjectKey>> used) {
        String message = "It is removed, but still used by " + Link.listed(used.getValue()) + ".";
        return Diagnostic.warning(Codes.STILL_USED, message).about(used.getKey());
    }
}

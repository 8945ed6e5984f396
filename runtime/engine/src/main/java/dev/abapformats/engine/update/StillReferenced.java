package dev.abapformats.engine.update;

import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds which of the objects that an update would remove are needed by those that stay as they were. */
public final class StillReferenced {
    private StillReferenced() {}

    /**
     * The needed objects, each with one that needs it. An object needs its packages. One that could not be updated
     * also needs whatever it uses or may use, and so do those in turn.
     *
     * @param toRemove the objects that the source no longer has
     * @param notUpdated the objects that keep their earlier version, although the source has another
     * @param staying where all other objects than those will be
     */
    public static Map<ObjectKey, ObjectKey> among(
            List<ObjectKey> toRemove,
            List<ObjectKey> notUpdated,
            List<ObjectEntry> staying,
            OpenRepository target,
            Repository after) {
        Map<ObjectKey, ObjectKey> needed =
                toRemove.isEmpty() ? new HashMap<>() : usedBy(notUpdated, new HashSet<>(toRemove), target);
        List<ObjectEntry> members = new ArrayList<>(staying);
        needed.keySet().stream().sorted().forEach(key -> members.addAll(target.entriesOf(key)));
        Set<String> seen = new HashSet<>();
        for (ObjectEntry member : members) {
            if (seen.add(member.packageName())) {
                after.pathTo(member.packageName())
                        .forEach(name -> needed.putIfAbsent(PackageObjects.keyOf(name), member.key()));
            }
        }
        return needed;
    }

    private static Map<ObjectKey, ObjectKey> usedBy(
            List<ObjectKey> users, Set<ObjectKey> candidates, OpenRepository target) {
        Map<ObjectKey, ObjectKey> needed = new HashMap<>();
        ReferenceIndex index = ReferenceIndex.of(target, ReferenceIndex.Detail.ALL, Monitor.NONE);
        Deque<ObjectKey> open =
                new ArrayDeque<>(users.stream().filter(target::has).toList());
        while (!open.isEmpty()) {
            ObjectKey user = open.remove();
            index.linksOf(user).stream()
                    .flatMap(link -> link.targets().stream())
                    .filter(candidates::remove)
                    .forEach(used -> {
                        needed.put(used, user);
                        open.add(used);
                    });
        }
        return needed;
    }
}

package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.support.IoFailures;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds which of the objects that an update would remove are needed by those that stay as they were. */
final class StillReferenced {
    private static final Pattern NAME = Pattern.compile("[\\w/$]+");

    private final OpenRepository target;
    private final Map<String, List<ObjectKey>> byName = new HashMap<>();
    private final Map<ObjectKey, ObjectKey> needed = new HashMap<>();

    private StillReferenced(OpenRepository target) {
        this.target = target;
    }

    /**
     * The needed objects, each with one that needs it. An object needs its packages. One that could not be updated
     * also needs whatever its files name, and so do those in turn.
     *
     * @param toRemove the objects that the source no longer has
     * @param notUpdated the objects that keep their earlier version, although the source has another
     * @param staying where all other objects than those will be
     */
    static Map<ObjectKey, ObjectKey> among(
            List<ObjectKey> toRemove,
            List<ObjectKey> notUpdated,
            List<ObjectEntry> staying,
            OpenRepository target,
            Repository after) {
        StillReferenced search = new StillReferenced(target);
        toRemove.stream()
                .filter(key -> !PackageObjects.is(key))
                .forEach(key -> search.byName
                        .computeIfAbsent(key.name(), name -> new ArrayList<>())
                        .add(key));
        search.follow(notUpdated);
        List<ObjectEntry> members = new ArrayList<>(staying);
        search.needed.keySet().stream().sorted().forEach(key -> members.addAll(target.entriesOf(key)));
        Set<String> seen = new HashSet<>();
        for (ObjectEntry member : members) {
            if (seen.add(member.packageName())) {
                after.pathTo(member.packageName())
                        .forEach(name -> search.needed.putIfAbsent(PackageObjects.keyOf(name), member.key()));
            }
        }
        return search.needed;
    }

    private void follow(List<ObjectKey> notUpdated) {
        for (Deque<ObjectKey> open = new ArrayDeque<>(notUpdated); !open.isEmpty() && !byName.isEmpty(); ) {
            ObjectKey user = open.remove();
            for (String name : namesIn(user)) {
                for (ObjectKey used : Objects.requireNonNullElse(byName.remove(name), List.<ObjectKey>of())) {
                    needed.put(used, user);
                    open.add(used);
                }
            }
        }
    }

    private Set<String> namesIn(ObjectKey user) {
        Set<String> names = new TreeSet<>();
        for (ObjectEntry entry : target.entriesOf(user)) {
            for (String path : entry.files()) {
                try {
                    String text = IoFailures.read(target.tree(), path).decode(StandardCharsets.UTF_8);
                    NAME.matcher(text.replace("\\/", "/"))
                            .results()
                            .forEach(word -> names.add(word.group().toUpperCase(Locale.ROOT)));
                } catch (FormatException reportedInItsOwnTurn) {
                    // It names nothing that is known.
                }
            }
        }
        return names;
    }
}

package dev.abapformats.engine.merge.rules;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Sees what each side may have renamed among some named things. A thing that is gone may live on as a new one that has
 * its place or its content. Nothing tells that from a deletion and an addition, so it is never more than a suspicion.
 */
public final class Renames {
    /** The message for sides that {@link #crossReordering}. */
    public static final String REORDERED = "One side changed the order, and the other renamed or replaced what moved.";

    /** The message for a name that {@link #isNameReused}. */
    public static final String PASSED_ON =
            "One side has what this was under another name, and the other side changed it.";

    /** Before the first key, or behind the last. No key has a line break. */
    private static final String EDGE = "\n";

    private final Map<String, Object> base;
    private final Side ours;
    private final Side theirs;

    /** Takes each version's things in order, each as it is apart from its name. */
    public Renames(Three<Map<String, Object>> contents) {
        this.base = contents.base();
        this.ours = new Side(contents.ours());
        this.theirs = new Side(contents.theirs());
    }

    /**
     * Records a conflict for each thing that both sides lack, unless they put the same in its stead.
     *
     * @return the keys that must go, since the preferred side did something else
     */
    public Set<String> settle(UnaryOperator<String> pathOf, Function<String, Conflicts> conflictsAt) {
        Set<String> dismissed = new HashSet<>();
        for (String key : base.keySet()) {
            if (ours.has(key) || theirs.has(key)) {
                continue;
            }
            Three<Set<String>> names = new Three<>(Set.of(key), ours.successors(key), theirs.successors(key));
            if (!names.ours().equals(names.theirs())) {
                Conflicts conflicts =
                        conflictsAt.apply(names.ours().stream().findFirst().orElse(key));
                boolean isDeleted = !names.bothSides(side -> !side.isEmpty());
                String message = !isDeleted
                        ? "Both sides renamed or replaced this, with different names."
                        : names.ours().isEmpty()
                                ? "Ours deleted this, and theirs renamed or replaced it."
                                : "Ours renamed or replaced this, and theirs deleted it.";
                conflicts.add(
                        isDeleted ? Kind.DELETED : Kind.CHANGED, pathOf.apply(key), names.map(Renames::show), message);
                Side winner = conflicts.preferred(new Three<>(ours, ours, theirs));
                Set<String> others = conflicts.preferred(new Three<>(names.base(), names.theirs(), names.ours()));
                others.stream().filter(name -> !winner.has(name)).forEach(dismissed::add);
            }
        }
        return dismissed;
    }

    private static Optional<Value> show(Set<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of(new Text(String.join(", ", names)));
    }

    /** Whether one side moved a thing that the other may have renamed. A name that is passed on does both. */
    public boolean crossReordering() {
        return crossReordering(ours, theirs)
                || crossReordering(theirs, ours)
                || (base.keySet().stream().anyMatch(key -> ours.passedOn(key) && !theirs.changed(key))
                        && base.keySet().stream().anyMatch(key -> theirs.passedOn(key) && !ours.changed(key)));
    }

    private boolean crossReordering(Side renamer, Side mover) {
        // What the mover renamed itself still tells where the others stand.
        Map<String, String> formerNames = new HashMap<>();
        base.keySet()
                .forEach(key -> (mover.has(key) ? List.of(key) : mover.twins(key))
                        .stream()
                                .filter(name -> !formerNames.containsKey(name))
                                .findFirst()
                                .ifPresent(name -> formerNames.put(name, key)));
        List<String> after = mover.items.keySet().stream()
                .flatMap(name -> Stream.ofNullable(formerNames.get(name)))
                .toList();
        List<String> before =
                base.keySet().stream().filter(Set.copyOf(after)::contains).toList();
        return !before.equals(after)
                && before.stream()
                        .filter(mover::has)
                        .filter(key -> renamer.has(key)
                                ? renamer.passedOn(key)
                                : !renamer.successors(key).isEmpty())
                        .anyMatch(key -> !Set.copyOf(before.subList(0, before.indexOf(key)))
                                .equals(Set.copyOf(after.subList(0, after.indexOf(key)))));
    }

    /** Whether both sides changed a thing, and one of them may have passed its name on to another. */
    public boolean isNameReused(String key) {
        return (ours.passedOn(key) && theirs.changed(key)) || (theirs.passedOn(key) && ours.changed(key));
    }

    /** The one new thing of a side that has both the place and the content of one that it lacks. */
    public Optional<String> inPlaceOf(String key, boolean isOurs) {
        List<String> twins = (isOurs ? ours : theirs).twinsInPlace(key);
        return twins.size() == 1 ? Optional.of(twins.getFirst()) : Optional.empty();
    }

    private final class Side {
        private final Map<String, Object> items;
        /** The keys that are new or have new content, by their content. */
        private final Map<Object, List<String>> byContent = new HashMap<>();

        private final Map<List<Object>, List<String>> byPlace = new HashMap<>();
        private final Map<String, List<List<Object>>> placesOfGone = new HashMap<>();

        Side(Map<String, Object> items) {
            this.items = items;
            items.forEach((key, content) -> {
                if (!content.equals(base.get(key))) {
                    byContent.computeIfAbsent(content, _ -> new ArrayList<>()).add(key);
                }
            });
            places(items, base)
                    .forEach((key, places) ->
                            places.forEach(place -> byPlace.computeIfAbsent(place, _ -> new ArrayList<>())
                                    .add(key)));
            placesOfGone.putAll(places(base, items));
        }

        boolean has(String key) {
            return items.containsKey(key);
        }

        boolean changed(String key) {
            Object content = items.get(key);
            return content != null && base.containsKey(key) && !content.equals(base.get(key));
        }

        boolean passedOn(String key) {
            return changed(key) && byContent.containsKey(base.get(key));
        }

        /** The new things that have both place and content, or else either. */
        Set<String> successors(String key) {
            Set<String> found = new LinkedHashSet<>(twinsInPlace(key));
            if (found.isEmpty()) {
                found.addAll(inPlace(key));
                found.addAll(twins(key));
            }
            return found;
        }

        List<String> twinsInPlace(String key) {
            return twins(key).stream().filter(inPlace(key)::contains).toList();
        }

        private List<String> twins(String key) {
            return byContent.getOrDefault(base.get(key), List.of()).stream()
                    .filter(twin -> !base.containsKey(twin))
                    .toList();
        }

        private Set<String> inPlace(String key) {
            Set<String> found = new LinkedHashSet<>();
            placesOfGone
                    .getOrDefault(key, List.of())
                    .forEach(place -> found.addAll(byPlace.getOrDefault(place, List.of())));
            return found;
        }

        /** For each key that the other version lacks, the shared key above it and the one below it. */
        private static Map<String, List<List<Object>>> places(Map<String, Object> own, Map<String, Object> other) {
            Map<String, List<List<Object>>> places = new LinkedHashMap<>();
            List<String> keys = List.copyOf(own.keySet());
            for (boolean isAbove : List.of(true, false)) {
                String neighbour = EDGE;
                for (String key : isAbove ? keys : keys.reversed()) {
                    if (other.containsKey(key)) {
                        neighbour = key;
                    } else {
                        places.computeIfAbsent(key, _ -> new ArrayList<>()).add(List.of(isAbove, neighbour));
                    }
                }
            }
            return places;
        }
    }
}

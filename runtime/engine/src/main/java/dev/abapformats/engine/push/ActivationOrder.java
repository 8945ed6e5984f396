package dev.abapformats.engine.push;

import dev.abapformats.api.model.ObjectKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Sorts objects into groups, so that each needs only those of its own group and of earlier ones. */
final class ActivationOrder {
    private ActivationOrder() {}

    /** The groups. Objects that need each other in a circle share one. */
    static List<List<ObjectKey>> of(SortedMap<ObjectKey, Set<ObjectKey>> needs) {
        Map<ObjectKey, Set<ObjectKey>> users = new HashMap<>();
        needs.forEach((user, needed) -> needed.forEach(
                key -> users.computeIfAbsent(key, _ -> new TreeSet<>()).add(user)));
        // Kosaraju's algorithm: in this order, each walk along the needs finds one circle, and needs come first.
        List<ObjectKey> finished = new ArrayList<>();
        Set<ObjectKey> seen = new HashSet<>();
        needs.keySet().forEach(key -> walk(key, users, seen, finished));
        Map<ObjectKey, Integer> levels = new HashMap<>();
        SortedMap<Integer, List<ObjectKey>> groups = new TreeMap<>();
        seen.clear();
        for (ObjectKey start : finished.reversed()) {
            List<ObjectKey> circle = new ArrayList<>();
            walk(start, needs, seen, circle);
            int level = circle.stream()
                    .flatMap(key -> needs.getOrDefault(key, Set.of()).stream())
                    .mapToInt(needed -> levels.getOrDefault(needed, -1) + 1)
                    .max()
                    .orElse(0);
            circle.forEach(key -> levels.put(key, level));
            groups.computeIfAbsent(level, _ -> new ArrayList<>()).addAll(circle);
        }
        return groups.values().stream()
                .map(group -> group.stream().sorted().toList())
                .toList();
    }

    /** Adds what can be reached and was not seen, each after all that it leads to. A chain may be too long for recursion. */
    private static void walk(
            ObjectKey start, Map<ObjectKey, Set<ObjectKey>> edges, Set<ObjectKey> seen, List<ObjectKey> finished) {
        Deque<Map.Entry<ObjectKey, Iterator<ObjectKey>>> path = new ArrayDeque<>();
        Consumer<ObjectKey> enter = key -> {
            if (seen.add(key)) {
                path.push(Map.entry(key, edges.getOrDefault(key, Set.of()).iterator()));
            }
        };
        enter.accept(start);
        while (!path.isEmpty()) {
            Iterator<ObjectKey> next = path.getFirst().getValue();
            if (next.hasNext()) {
                enter.accept(next.next());
            } else {
                finished.add(path.pop().getKey());
            }
        }
    }
}

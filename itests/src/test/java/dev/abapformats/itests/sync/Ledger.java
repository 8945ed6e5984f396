package dev.abapformats.itests.sync;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The oracle of {@link SeededSyncIT}. Every value that is edited is a mark such as {@code ZPROG_1#2=7}: an object, a place in
 * it, and a number. The ledger finds the marks in the raw files, remembers what both sides last agreed on, and so knows
 * the one right result. It uses nothing of the product.
 */
final class Ledger {
    private static final Pattern MARK = Pattern.compile("(Z[A-Z]+_\\d)#(\\d+)=(\\d+)");

    private final Map<String, Map<Integer, Integer>> agreed;

    /** What each side must hold after a run, and the objects that must be held back. */
    record Expected(List<Map<String, Map<Integer, Integer>>> sides, Set<String> held) {}

    Ledger(Map<String, Map<Integer, Integer>> start) {
        agreed = new TreeMap<>(start);
    }

    static String mark(String object, int place, int value) {
        return object + "#" + place + "=" + value;
    }

    /** The value at each place of each object. A format may store one twice, but two different ones are wrong. */
    static Map<String, Map<Integer, Integer>> marksIn(String text) {
        Map<String, Map<Integer, Integer>> objects = new TreeMap<>();
        MARK.matcher(text)
                .results()
                .forEach(mark -> objects.computeIfAbsent(mark.group(1), _ -> new TreeMap<>())
                        .merge(
                                Integer.valueOf(mark.group(2)),
                                Integer.valueOf(mark.group(3)),
                                (one, other) -> one.equals(other) ? one : -1));
        return objects;
    }

    /** @param winners for some objects, the index of the side that is preferred */
    Expected expect(List<Map<String, Map<Integer, Integer>>> sides, Map<String, Integer> winners) {
        List<Map<String, Map<Integer, Integer>>> after =
                List.of(new TreeMap<>(sides.get(0)), new TreeMap<>(sides.get(1)));
        Set<String> held = new TreeSet<>();
        for (String name : keysOf(sides.get(0), sides.get(1))) {
            Optional<Map<Integer, Integer>> base = Optional.ofNullable(agreed.get(name));
            List<Optional<Map<Integer, Integer>>> versions = sides.stream()
                    .map(side -> Optional.ofNullable(side.get(name)))
                    .toList();
            Choice choice = new Choice(winners.getOrDefault(name, -1));
            Optional<Map<Integer, Integer>> merged = base.isPresent()
                            && versions.stream().allMatch(Optional::isPresent)
                    ? Optional.of(byPlace(
                            base.get(), versions.get(0).get(), versions.get(1).get(), choice))
                    : choice.of(base, versions);
            if (choice.isOpen) {
                held.add(name);
            } else {
                after.forEach(side -> side.compute(name, (_, _) -> merged.orElse(null)));
            }
        }
        return new Expected(after, held);
    }

    /** Notes a version that both sides have all of. An object that is held back keeps its older one. */
    void agreeOn(Map<String, Map<Integer, Integer>> version, Set<String> held) {
        for (String name : keysOf(agreed, version)) {
            if (!held.contains(name)) {
                agreed.compute(name, (_, _) -> version.get(name));
            }
        }
    }

    private static Map<Integer, Integer> byPlace(
            Map<Integer, Integer> base, Map<Integer, Integer> one, Map<Integer, Integer> other, Choice choice) {
        Map<Integer, Integer> merged = new TreeMap<>();
        for (int place : keysOf(one, other)) {
            choice.of(
                            Optional.ofNullable(base.get(place)),
                            List.of(Optional.ofNullable(one.get(place)), Optional.ofNullable(other.get(place))))
                    .ifPresent(value -> merged.put(place, value));
        }
        return merged;
    }

    private static <K> Set<K> keysOf(Map<K, ?> one, Map<K, ?> other) {
        Set<K> keys = new TreeSet<>(one.keySet());
        keys.addAll(other.keySet());
        return keys;
    }

    /** Takes the side that changed something, and notes if both did and nobody wins. */
    private static final class Choice {
        private final int winner;
        private boolean isOpen;

        Choice(int winner) {
            this.winner = winner;
        }

        <T> T of(T base, List<T> sides) {
            if (sides.get(0).equals(base) || sides.get(0).equals(sides.get(1))) {
                return sides.get(1);
            }
            if (sides.get(1).equals(base)) {
                return sides.get(0);
            }
            isOpen |= winner < 0;
            return sides.get(Math.max(winner, 0));
        }
    }
}

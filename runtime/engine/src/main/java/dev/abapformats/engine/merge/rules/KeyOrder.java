package dev.abapformats.engine.merge.rules;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Orders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The merged order of named things. What a side added follows what it follows there; at one place, ours come first.
 *
 * @param keys every key of any version
 * @param isContested whether one side reordered, and the other did too or added between things that have moved apart
 * @param sharesPlace whether both sides added different things at one place
 * @param placesTwice whether both sides added one thing, at different places
 */
public record KeyOrder(List<String> keys, boolean isContested, boolean sharesPlace, boolean placesTwice) {
    /** The message for an order that {@link #isContested}. */
    public static final String CONTESTED =
            "One side changed the order, and the other changed it too or added something in between.";

    /** The place before the first key. No key has a line break. */
    private static final String START = "\n";

    /** Before a key, for the place that it leaves when it goes. */
    private static final String INSTEAD = "\n-";

    public static KeyOrder of(Three<List<String>> lists) {
        if (lists.bothSides(lists.base()::equals)) {
            return new KeyOrder(List.copyOf(new LinkedHashSet<>(lists.base())), false, false, false);
        }
        Set<String> known = new HashSet<>(lists.base());
        Set<String> common = new HashSet<>(known);
        common.retainAll(new HashSet<>(lists.ours()));
        common.retainAll(new HashSet<>(lists.theirs()));
        Three<List<String>> shared = lists.map(list -> only(common, list));
        List<String> leading = shared.agreedOrOurs();
        List<String> places = new ArrayList<>(Orders.weave(leading, lists.base()));
        places.add(0, START);

        // A key that one side deleted keeps its old place here, which is no guide if the other side moved it.
        Three<Map<String, List<String>>> added =
                lists.map(list -> only(known, list).equals(only(Set.copyOf(list), lists.base()))
                        ? inPlaces(list, lists.base(), known)
                        : amongCommon(list, known, common));
        Map<String, List<String>> ours = added.ours();
        Map<String, List<String>> theirs = added.theirs();
        Set<String> keys = new LinkedHashSet<>();
        for (String place : places) {
            keys.addAll(interleaved(
                    ours.getOrDefault(INSTEAD + place, List.of()), theirs.getOrDefault(INSTEAD + place, List.of())));
            keys.add(place);
            keys.addAll(interleaved(ours.getOrDefault(place, List.of()), theirs.getOrDefault(place, List.of())));
        }
        keys.remove(START);
        boolean isContested = shared.agreed().isEmpty()
                || isTornApart(lists.ours(), known, common, leading)
                || isTornApart(lists.theirs(), known, common, leading);
        Three<Map<String, List<String>>> runs = lists.map(list -> amongCommon(list, known, common));
        Set<String> theirKeys = new HashSet<>(lists.theirs());
        boolean sharesPlace = false;
        boolean placesTwice = false;
        for (Map.Entry<String, List<String>> run : runs.ours().entrySet()) {
            List<String> other = runs.theirs().getOrDefault(run.getKey(), List.of());
            sharesPlace |= !other.isEmpty() && !other.equals(run.getValue());
            placesTwice |= run.getValue().stream().anyMatch(key -> theirKeys.contains(key) && !other.contains(key));
        }
        Three<List<String>> fresh = lists.map(
                list -> list.stream().filter(key -> !known.contains(key)).toList());
        placesTwice |= fresh.ours().stream().anyMatch(theirKeys::contains)
                && !fresh.bothSides(
                        side -> only(Set.copyOf(side), List.copyOf(keys)).equals(side));
        return new KeyOrder(List.copyOf(keys), isContested, sharesPlace, placesTwice);
    }

    /** Records that an order is in doubt, and returns the one in which the preferred side leads. */
    public static List<String> settle(String path, Three<List<String>> lists, String message, Conflicts conflicts) {
        conflicts.add(
                Kind.ORDER,
                path,
                lists.map(list ->
                        Optional.of(ValueList.of(list.stream().map(Text::new).toList()))),
                message);
        Three<List<String>> swapped = new Three<>(lists.base(), lists.theirs(), lists.ours());
        return of(conflicts.preferred(new Three<>(lists, lists, swapped))).keys();
    }

    /** The same, but sorted if both sides are, as a system keeps messages and methods. */
    public List<String> sortedLike(Three<List<String>> lists) {
        return lists.bothSides(list -> list.equals(list.stream().sorted().toList()))
                ? keys.stream().sorted().toList()
                : keys;
    }

    /** Ours first, except that what they have before a key that both added stays before it. */
    private static List<String> interleaved(List<String> ours, List<String> theirs) {
        List<String> keys = new ArrayList<>();
        int taken = 0;
        for (String key : ours) {
            int at = theirs.indexOf(key);
            if (at >= taken) {
                keys.addAll(theirs.subList(taken, at));
                taken = at + 1;
            }
            keys.add(key);
        }
        keys.addAll(theirs.subList(taken, theirs.size()));
        return keys;
    }

    /** As {@link #additions}, but where old keys went, the new ones take their places one for one. */
    private static Map<String, List<String>> inPlaces(List<String> side, List<String> base, Set<String> known) {
        Map<String, List<String>> gone = additions(base, Set.copyOf(side));
        Map<String, List<String>> runs = new HashMap<>();
        additions(side, known).forEach((place, added) -> {
            List<String> left = gone.getOrDefault(place, List.of());
            for (int i = 0; i < added.size(); i++) {
                String at = left.isEmpty() ? place : INSTEAD + left.get(Math.min(i, left.size() - 1));
                runs.computeIfAbsent(at, _ -> new ArrayList<>()).add(added.get(i));
            }
        });
        return runs;
    }

    /** A side's new keys, by the old key that they follow. */
    private static Map<String, List<String>> additions(List<String> side, Set<String> known) {
        Map<String, List<String>> runs = new HashMap<>();
        String place = START;
        for (String key : side) {
            if (known.contains(key)) {
                place = key;
            } else {
                runs.computeIfAbsent(place, first -> new ArrayList<>()).add(key);
            }
        }
        return runs;
    }

    /** A deleted key separates nothing, so places are told by the keys that all versions have. */
    private static Map<String, List<String>> amongCommon(List<String> side, Set<String> known, Set<String> common) {
        return additions(
                side.stream()
                        .filter(key -> common.contains(key) || !known.contains(key))
                        .toList(),
                known);
    }

    private static boolean isTornApart(List<String> side, Set<String> known, Set<String> common, List<String> leading) {
        List<String> own = only(common, side);
        return !own.equals(leading)
                && amongCommon(side, known, common).keySet().stream()
                        .anyMatch(place -> !after(place, own).equals(after(place, leading)));
    }

    private static String after(String place, List<String> keys) {
        int next = keys.indexOf(place) + 1;
        return next < keys.size() ? keys.get(next) : START;
    }

    private static List<String> only(Set<String> wanted, List<String> keys) {
        return keys.stream().filter(wanted::contains).toList();
    }
}

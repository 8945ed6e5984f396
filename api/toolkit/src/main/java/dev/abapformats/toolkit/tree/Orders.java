package dev.abapformats.toolkit.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges the orders of names. */
public final class Orders {

    private Orders() {}

    /**
     * All names of {@code leading} in its order, and each further name of {@code other} behind the name that it follows
     * there.
     */
    public static List<String> weave(List<String> leading, List<String> other) {
        Set<String> known = new HashSet<>(leading);
        List<String> woven = new ArrayList<>();
        Map<String, List<String>> followers = new HashMap<>();
        List<String> open = woven;
        for (String name : other) {
            if (known.contains(name)) {
                open = new ArrayList<>();
                followers.put(name, open);
            } else {
                open.add(name);
            }
        }
        for (String name : leading) {
            woven.add(name);
            woven.addAll(followers.getOrDefault(name, List.of()));
        }
        return woven;
    }

    /** The actual order, unless the base has been reordered since. */
    static List<String> merge(List<String> base, List<String> actual, List<String> laterBase) {
        return same(shared(base, laterBase), shared(laterBase, base))
                ? weave(actual, laterBase)
                : weave(laterBase, actual);
    }

    static boolean same(Collection<String> first, Collection<String> second) {
        if (first.size() != second.size()) {
            return false;
        }
        Iterator<String> other = second.iterator();
        for (String name : first) {
            if (!name.equals(other.next())) {
                return false;
            }
        }
        return true;
    }

    private static List<String> shared(List<String> names, List<String> with) {
        List<String> shared = new ArrayList<>(names);
        shared.retainAll(new HashSet<>(with));
        return shared;
    }
}

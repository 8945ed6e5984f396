package dev.abapformats.itests.fidelity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** How many of some values agree, by group, with the ones that do not. */
final class Agreement {
    private final Map<String, Integer> agreeing = new TreeMap<>();
    private final Map<String, List<String>> misses = new TreeMap<>();

    void count(String group, boolean agrees, String what) {
        agreeing.merge(group, agrees ? 1 : 0, Integer::sum);
        if (!agrees) {
            misses.computeIfAbsent(group, name -> new ArrayList<>()).add(what);
        }
    }

    Set<String> groups() {
        return agreeing.keySet();
    }

    List<String> misses(String group) {
        return misses.getOrDefault(group, List.of());
    }

    int total(String group) {
        return agreeing.getOrDefault(group, 0) + misses(group).size();
    }

    double percent(String group) {
        return 100.0 * agreeing.getOrDefault(group, 0) / total(group);
    }

    String describe(boolean withMisses) {
        StringBuilder text = new StringBuilder();
        for (String group : groups()) {
            text.append(String.format(
                    Locale.ROOT,
                    "  %-12s %6d of %6d  %6.2f%%%n",
                    group,
                    agreeing.get(group),
                    total(group),
                    percent(group)));
            misses(group).stream()
                    .filter(miss -> withMisses)
                    .forEach(miss -> text.append("      ").append(miss).append('\n'));
        }
        return text.toString();
    }
}

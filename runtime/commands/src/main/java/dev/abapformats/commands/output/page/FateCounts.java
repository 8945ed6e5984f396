package dev.abapformats.commands.output.page;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.commands.pages.Page.Bar;
import dev.abapformats.commands.pages.Page.Chart;
import dev.abapformats.commands.pages.Page.Facet;
import dev.abapformats.commands.pages.Page.Member;
import dev.abapformats.commands.pages.Page.Share;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.TypeNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Counts objects by what became of them: in all, by type and by package. */
final class FateCounts {
    private final List<Fate> fates;
    private final Map<Fate, Integer> all = new HashMap<>();
    private final Map<Fate, List<Member>> members = new HashMap<>();
    private final Map<String, Map<Fate, Integer>> byType = new TreeMap<>();
    private final Map<String, Map<Fate, Integer>> byPackage = new TreeMap<>();

    /** What may become of an object. */
    record Fate(Tone tone, String label) {}

    private Set<Fate> leading = Set.of();

    /** The fates are in the order in which they are shown. */
    FateCounts(Fate... fates) {
        this.fates = List.of(fates);
    }

    /** Puts first in the charts the parts that have most objects with one of these fates. */
    void leadWith(Fate... worst) {
        leading = Set.of(worst);
    }

    void add(Fate fate, int count) {
        all.merge(fate, count, Integer::sum);
    }

    void add(Fate fate, ObjectKey key) {
        add(fate, key, "");
    }

    void add(Fate fate, ObjectKey key, String packageName) {
        add(fate, 1);
        members.computeIfAbsent(fate, _ -> new ArrayList<>()).add(new Member(key, packageName));
        byType.computeIfAbsent(key.type(), first -> new HashMap<>()).merge(fate, 1, Integer::sum);
        byPackage.computeIfAbsent(packageName, first -> new HashMap<>()).merge(fate, 1, Integer::sum);
    }

    int count(Fate fate) {
        return all.getOrDefault(fate, 0);
    }

    /** The fates that some object has. */
    List<Share> list() {
        return met().map(fate ->
                        new Share(fate.tone(), fate.label(), count(fate), members.getOrDefault(fate, List.of())))
                .toList();
    }

    List<Chart> charts() {
        return byType.isEmpty()
                ? List.of()
                : List.of(
                        chart("By type", Facet.TYPE, byType, TypeNames::of),
                        chart("By package", Facet.PACKAGE, byPackage, name -> ""));
    }

    private Stream<Fate> met() {
        return fates.stream().filter(fate -> count(fate) > 0);
    }

    /** After the leading fates, the largest part comes first. */
    private Chart chart(
            String title, Facet facet, Map<String, Map<Fate, Integer>> parts, UnaryOperator<String> meaning) {
        Comparator<Map<Fate, Integer>> order = Comparator.<Map<Fate, Integer>>comparingInt(counts -> -leading.stream()
                        .mapToInt(fate -> counts.getOrDefault(fate, 0))
                        .sum())
                .thenComparingInt(counts -> -counts.values().stream().reduce(0, Integer::sum));
        return new Chart(
                title,
                facet,
                parts.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(order))
                        .map(part -> new Bar(
                                part.getKey(),
                                meaning.apply(part.getKey()),
                                met().map(fate -> part.getValue().getOrDefault(fate, 0))
                                        .toList()))
                        .toList());
    }
}

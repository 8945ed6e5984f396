package dev.abapformats.engine.references;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.symbol.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What some chosen objects need from the rest of their repository.
 *
 * @param added the other objects that come along, nearest first, each with the link that is the reason. The object is
 *     that link's target, or its user if it completes an object that is there.
 */
public record Extraction(Map<ObjectKey, Link> added) {

    /** What the objects use, directly or not. This reads only those that it finds. */
    public static Extraction needsOf(Collection<ObjectKey> chosen, ReferenceIndex index, Predicate<ObjectKey> mayCome) {
        return follow(chosen, index, mayCome, Map.of());
    }

    /**
     * What the objects use, and what completes any of those: a view without its access control, or a table without its
     * append, would be imported, but would not be the same.
     */
    public static Extraction wholeOf(Collection<ObjectKey> chosen, ReferenceIndex index, Predicate<ObjectKey> mayCome) {
        Map<ObjectKey, List<Link>> completions = new HashMap<>();
        index.read(index.keys());
        for (ObjectKey key : index.keys()) {
            for (Link link : index.linksOf(key)) {
                if (link.role() == Role.EXTENDS) {
                    link.targets()
                            .forEach(target -> completions
                                    .computeIfAbsent(target, _ -> new ArrayList<>())
                                    .add(link));
                }
            }
        }
        return follow(chosen, index, mayCome, completions);
    }

    private static Extraction follow(
            Collection<ObjectKey> chosen,
            ReferenceIndex index,
            Predicate<ObjectKey> mayCome,
            Map<ObjectKey, List<Link>> completions) {
        Map<ObjectKey, Link> added = new LinkedHashMap<>();
        Set<ObjectKey> reached = new HashSet<>(chosen);
        List<ObjectKey> wave = chosen.stream().sorted().toList();
        while (!wave.isEmpty()) {
            index.read(wave);
            Map<ObjectKey, Link> next = new LinkedHashMap<>();
            for (ObjectKey key : wave) {
                index.linksOf(key).stream()
                        .filter(Link::isNeed)
                        .forEach(link -> link.targets().forEach(target -> next.putIfAbsent(target, link)));
                completions.getOrDefault(key, List.of()).forEach(link -> next.putIfAbsent(link.user(), link));
            }
            next.keySet().removeIf(key -> !mayCome.test(key) || !reached.add(key));
            added.putAll(next);
            wave = List.copyOf(next.keySet());
        }
        return new Extraction(added);
    }
}

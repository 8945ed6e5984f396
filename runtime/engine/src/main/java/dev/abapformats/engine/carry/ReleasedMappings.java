package dev.abapformats.engine.carry;

import dev.abapformats.engine.plugin.GuardedFormat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What two formats exchange, but did not in their first releases. Files from then lack it, though nobody deleted it. */
public final class ReleasedMappings {
    private static final String ALL = "*";

    private final List<GuardedFormat> formats;
    private @Nullable List<Map<String, Set<String>>> firstPaths;

    public ReleasedMappings(GuardedFormat one, GuardedFormat other) {
        this.formats = List.of(one, other);
    }

    public boolean isLate(String type) {
        return firstPaths().stream().anyMatch(paths -> !paths.containsKey(type));
    }

    /** Whether nothing at or below a path was exchanged. */
    public boolean isLate(String type, String path) {
        return firstPaths().stream()
                .map(paths -> paths.getOrDefault(type, Set.of()))
                .anyMatch(paths -> !paths.contains(path) && !paths.contains(ALL));
    }

    /** Most updates remove nothing, and so never ask. */
    private synchronized List<Map<String, Set<String>>> firstPaths() {
        if (firstPaths == null) {
            firstPaths = formats.stream()
                    .map(format -> format.call(format.plugin()::firstMappings))
                    .filter(lines -> !lines.isEmpty())
                    .map(ReleasedMappings::parse)
                    .toList();
        }
        return firstPaths;
    }

    private static Map<String, Set<String>> parse(List<String> lines) {
        Map<String, Set<String>> byType = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            Set<String> paths = byType.computeIfAbsent(words.get(0), type -> new HashSet<>());
            for (String path : words.subList(1, words.size())) {
                for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
                    paths.add(path.substring(0, end));
                }
            }
        }
        return byType;
    }
}

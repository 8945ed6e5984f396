package dev.abapformats.engine.carry;

import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.plugin.GuardedFormat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What two formats exchanged in a release. Files from then lack the rest, though nobody deleted it. */
public final class ReleasedMappings {
    private static final String ALL = "*";

    private final int generation;
    private final List<GuardedFormat> formats;
    private @Nullable List<Map<String, Set<String>>> records;

    /** @param generation 1 for the release 1.0, and 2 for 1.1 */
    public ReleasedMappings(int generation, GuardedFormat one, GuardedFormat other) {
        this.generation = generation;
        this.formats = List.of(one, other);
    }

    public boolean isLate(String type) {
        return records().stream().anyMatch(paths -> !paths.containsKey(type));
    }

    /** Whether nothing at or below a path was exchanged. */
    public boolean isLate(String type, String path) {
        return wordsFor(type).anyMatch(words -> !words.contains(path) && !words.contains(ALL));
    }

    /** Whether a value may have been dropped although its path was mapped. */
    public boolean mayLack(String type, String path, Value value) {
        return value instanceof Text && has(type, path + "!=" + value);
    }

    /** Whether the lines of a source may have lost their indentation. */
    public boolean mayBeUnindented(String type, String path) {
        return has(type, path + "~");
    }

    /** Whether the files from then may hold something at a path that nobody wrote. */
    public boolean isUnreliable(String type, String path) {
        return has(type, path + "?");
    }

    private boolean has(String type, String word) {
        return wordsFor(type).anyMatch(words -> words.contains(word));
    }

    private Stream<Set<String>> wordsFor(String type) {
        return records().stream().map(paths -> paths.getOrDefault(type, Set.of()));
    }

    /** Most updates remove nothing, and so never ask. */
    private synchronized List<Map<String, Set<String>>> records() {
        if (records == null) {
            records = formats.stream()
                    .map(format -> format.call(() -> format.plugin().releasedMappings(generation)))
                    .filter(lines -> !lines.isEmpty())
                    .map(ReleasedMappings::parse)
                    .toList();
        }
        return records;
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

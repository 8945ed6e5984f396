package dev.abapformats.commands.output;

import dev.abapformats.api.diagnostics.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * One line of a summary: what happened to the same objects or files.
 *
 * @param what in words
 * @param ids the ids of the causes, if these are losses
 * @param subjects the objects, as type and name, or the files
 */
public record CauseGroup(List<String> what, Set<String> ids, Set<Subject> subjects) {
    private static final int MOST_WORDS = 3;
    private static final int MOST_TYPES = 3;

    /** An object, or a file with no type. */
    public record Subject(String type, String name) {
        static Subject of(Diagnostic d) {
            return d.name().isEmpty() ? new Subject("", d.file()) : new Subject(d.type(), d.name());
        }

        @Override
        public String toString() {
            return (type + " " + name).strip();
        }
    }

    /** The causes of some diagnostics, the commonest first. */
    public static List<CauseGroup> of(List<Diagnostic> diagnostics) {
        Map<String, Set<Subject>> byWords = new TreeMap<>();
        Map<String, Set<String>> ids = new HashMap<>();
        for (Diagnostic d : diagnostics) {
            if (d.isLoss()) {
                ids.computeIfAbsent(d.cause().words(), _ -> new TreeSet<>())
                        .add(d.cause().id());
            }
            byWords.computeIfAbsent(d.cause().words(), words -> new LinkedHashSet<>())
                    .add(Subject.of(d));
        }
        Map<Set<Subject>, List<String>> bySubjects = new LinkedHashMap<>();
        byWords.forEach((words, subjects) ->
                bySubjects.computeIfAbsent(subjects, same -> new ArrayList<>()).add(words));
        return bySubjects.entrySet().stream()
                .map(cause -> new CauseGroup(
                        cause.getValue(),
                        cause.getValue().stream()
                                .flatMap(words -> ids.getOrDefault(words, Set.of()).stream())
                                .collect(Collectors.toCollection(LinkedHashSet::new)),
                        cause.getKey()))
                .sorted(Comparator.comparingInt(cause -> -cause.subjects.size()))
                .toList();
    }

    @Override
    public String toString() {
        String words = String.join("; ", what.subList(0, Math.min(MOST_WORDS, what.size())))
                + (what.size() > MOST_WORDS ? "; and " + (what.size() - MOST_WORDS) + " more" : "");
        String where = where();
        String named = ids.stream()
                .limit(MOST_WORDS)
                .collect(Collectors.joining(", ", " [", ids.size() > MOST_WORDS ? ", ...]" : "]"));
        return (where.isEmpty() ? words : words + " (" + where + ")") + (ids.isEmpty() ? "" : named);
    }

    /** The subject if there is one, an example if they are of one type, or else the commonest types. */
    private String where() {
        Map<String, Long> types =
                subjects.stream().collect(Collectors.groupingBy(Subject::type, TreeMap::new, Collectors.counting()));
        if (types.size() == 1) {
            return subjects.iterator().next() + (subjects.size() > 1 ? ", ..." : "");
        }
        return types.entrySet().stream()
                .sorted(Comparator.comparingLong(type -> -type.getValue()))
                .limit(MOST_TYPES)
                .map(type -> (type.getKey().isEmpty() ? "files" : type.getKey()) + " " + type.getValue())
                .collect(Collectors.joining(", ", "", types.size() > MOST_TYPES ? ", ..." : ""));
    }
}

package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.support.Glob;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The paths that the user does not want to see, and what they have hidden. Safe for use by several threads. */
final class IgnoredPaths {
    /** What a path may be apart from a property. */
    private static final List<String> OTHER_PATHS =
            List.of("package", "translations", "main", "definitions", "implementations", "macros", "testclasses");

    private final Map<String, Pattern> patterns = new LinkedHashMap<>();
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final AtomicInteger hidden = new AtomicInteger();

    IgnoredPaths(List<String> paths) {
        paths.forEach(path -> patterns.put(path, compile(path)));
    }

    List<Change> without(List<PlacedChange> changes) {
        List<Change> kept = changes.stream()
                .filter(change -> !covers(change))
                .map(PlacedChange::change)
                .toList();
        hidden.addAndGet(changes.size() - kept.size());
        return kept;
    }

    boolean covers(PlacedChange found) {
        return covers(found.change().path(), found.place());
    }

    boolean covers(ModelPath place) {
        return covers(place.toString(), place);
    }

    private boolean covers(String path, ModelPath place) {
        boolean covered = false;
        for (Map.Entry<String, Pattern> pattern : patterns.entrySet()) {
            if (pattern.getValue().matcher(path).matches()
                    || pattern.getValue().matcher(place.withoutItems()).matches()) {
                used.add(pattern.getKey());
                covered = true;
            }
        }
        return covered;
    }

    /** The number of changes that were left out. */
    int hidden() {
        return hidden.get();
    }

    /**
     * Refuses a path that has hidden nothing and never could. Those of a part, a method or a format's own content have
     * a slash or a colon, and nothing declares them.
     */
    void requireKnown(Supplier<Stream<String>> pathsOfRepositories) {
        for (String path : patterns.keySet()) {
            if (used.contains(path) || path.contains(":") || path.contains("/")) {
                continue;
            }
            String plain = path.replaceAll("\\[.*?](?=[.\\[]|$)", "").replaceFirst("^translations\\.", "");
            List<String> known = Stream.of(declaredPaths(), OTHER_PATHS.stream(), pathsOfRepositories.get())
                    .flatMap(Function.identity())
                    .distinct()
                    .toList();
            if (known.stream().noneMatch(compile(plain).asMatchPredicate())) {
                throw new FormatException(Diagnostic.error(
                        Codes.INVALID_OPTION,
                        "There is no property \"" + path + "\" to ignore. " + hint(plain, known)));
            }
        }
    }

    private static String hint(String path, List<String> known) {
        return known.stream()
                .filter(whole -> whole.endsWith("." + path))
                .findFirst()
                .or(() -> Spelling.nearest(path, known))
                .map(nearest -> "Did you mean " + nearest + "?")
                .orElse("Give a path as diff prints it, such as header.description.");
    }

    private static Stream<String> declaredPaths() {
        return Vocabulary.types().stream()
                .flatMap(type -> Vocabulary.of(type).stream())
                .flatMap(IgnoredPaths::pathsIn);
    }

    private static Stream<String> pathsIn(Property parent) {
        return parent.members().values().stream()
                .flatMap(member -> Stream.concat(
                        Stream.of(member.name()), pathsIn(member).map(rest -> member.name() + "." + rest)));
    }

    /** A path stands for itself and for all that is below it. */
    private static Pattern compile(String path) {
        return Pattern.compile(Glob.regex(path) + "(?:[.\\[: /].*)?", Pattern.DOTALL | Pattern.CASE_INSENSITIVE);
    }
}

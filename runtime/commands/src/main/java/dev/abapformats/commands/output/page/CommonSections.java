package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.commands.output.CodeMeaning;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Tone;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts that all pages have. */
final class CommonSections {
    private CommonSections() {}

    /** The sections that have something to show. */
    static List<Section> filled(Section... sections) {
        return Stream.of(sections)
                .filter(section -> !section.groups().isEmpty())
                .toList();
    }

    /** The findings of one severity, with a group for each code and remedy. */
    static List<Group> byCode(List<Diagnostic> findings, Severity severity) {
        Tone tone = switch (severity) {
            case ERROR -> Tone.BAD;
            case WARNING -> Tone.WARNING;
            case INFO -> Tone.NOTE;
        };
        return largestFirst(
                findings.stream().filter(finding -> finding.severity() == severity),
                finding -> finding.code() + " " + CodeMeaning.remedyFor(finding),
                (_, found) -> new Group(
                        tone,
                        titleOf(found),
                        found.size() + " × " + found.getFirst().code(),
                        CodeMeaning.remedyFor(found.getFirst()),
                        List.of("Object", "File", "Finding"),
                        found.stream().map(CommonSections::row).toList()));
    }

    /** What all of some findings say, or else what their code means. */
    private static String titleOf(List<Diagnostic> found) {
        Cause first = found.getFirst().cause();
        boolean isShared = !first.remedy().isEmpty()
                && found.stream().allMatch(finding -> finding.cause().equals(first));
        return isShared
                ? first.words() + "."
                : CodeMeaning.of(found.getFirst().code()).meaning();
    }

    /** A group for each cause. */
    static <T, K extends Comparable<K>> List<Group> largestFirst(
            Stream<T> cases, Function<T, K> cause, BiFunction<K, List<T>, Group> group) {
        return cases.collect(Collectors.groupingBy(cause, TreeMap::new, Collectors.toList())).entrySet().stream()
                .map(same -> group.apply(same.getKey(), same.getValue()))
                .sorted(Comparator.comparingInt(made -> -made.rows().size()))
                .toList();
    }

    static Optional<ObjectKey> keyOf(Diagnostic finding) {
        return finding.type().isBlank() || finding.name().isBlank()
                ? Optional.empty()
                : Optional.of(new ObjectKey(finding.type(), finding.name()));
    }

    /** The objects that some findings are about. */
    static Set<ObjectKey> keysOf(List<Diagnostic> findings, Predicate<Diagnostic> wanted) {
        return findings.stream()
                .filter(wanted)
                .flatMap(finding -> keyOf(finding).stream())
                .collect(Collectors.toSet());
    }

    /** A first word such as abapGit keeps its spelling. */
    static String capitalized(String text) {
        return !text.matches("(?s)[a-z]+(?:[ ,:].*)?")
                ? text
                : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static List<String> row(Diagnostic finding) {
        return List.of(
                keyOf(finding).map(ObjectKey::toString).orElse(""),
                finding.file() + (finding.line() > 0 ? ":" + finding.line() : ""),
                (finding.place().isEmpty() ? "" : finding.place() + ": ") + finding.message());
    }
}

package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.TypeNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a conversion lost and assumed, grouped by cause, with the objects and what to do about it.
 *
 * @param wording gives the words for a type and a path
 */
record Causes(List<Diagnostic> diagnostics, Map<ObjectKey, String> packages, BinaryOperator<String> wording) {
    private static final int MOST_PLACES = 5;
    private static final int MOST_PARTS = 3;

    /** A type may have several kinds and reasons. A reason that all objects of a group share is said once. */
    List<Group> leftOut() {
        return CommonSections.largestFirst(
                diagnostics.stream().filter(loss -> loss.code().equals(Codes.UNSUPPORTED_TYPE)),
                loss -> loss.type() + " " + loss.cause().id(),
                (_, losses) -> {
                    Diagnostic first = losses.getFirst();
                    boolean isShared =
                            losses.stream().allMatch(loss -> loss.message().equals(first.message()));
                    return isShared
                            ? group(Tone.BAD, kindOf(first), first.message(), "File", Diagnostic::file, losses)
                            : group(Tone.BAD, kindOf(first), "", "Why", Diagnostic::message, losses);
                });
    }

    private static String kindOf(Diagnostic loss) {
        Cause cause = loss.cause();
        String kind = cause.topic().equals(cause.words()) ? TypeNames.of(loss.type()) : cause.topic();
        return kind.isEmpty()
                ? "Objects of type " + loss.type()
                : CommonSections.capitalized(kind) + " (" + loss.type() + ")";
    }

    List<Group> lost() {
        return byCause(loss -> loss.code().equals(Codes.LOST), Tone.WARNING);
    }

    List<Group> assumed() {
        return byCause(Causes::isAssumed, Tone.NOTE);
    }

    private static boolean isAssumed(Diagnostic note) {
        return note.code().equals(Codes.ASSUMED) && !note.name().isEmpty();
    }

    List<Group> kept() {
        return byCause(note -> note.code().equals(Codes.KEPT) && note.severity() == Severity.INFO, Tone.NOTE);
    }

    List<Group> warnings() {
        return byCause(
                warning -> warning.severity() == Severity.WARNING && !warning.isLoss() && !isAssumed(warning),
                Tone.WARNING);
    }

    /** Many parts of one thing, such as the translations of each kind of text, count as that thing. */
    private List<Group> byCause(Predicate<Diagnostic> wanted, Tone tone) {
        Map<String, Set<String>> parts = diagnostics.stream()
                .filter(wanted)
                .map(Diagnostic::cause)
                .collect(Collectors.groupingBy(Cause::topic, Collectors.mapping(Cause::words, Collectors.toSet())));
        return CommonSections.largestFirst(
                diagnostics.stream().filter(wanted),
                found -> parts.getOrDefault(found.cause().topic(), Set.of()).size() > MOST_PARTS
                        ? found.cause().topic()
                        : found.cause().words(),
                (title, found) -> group(
                        tone,
                        CommonSections.capitalized(title),
                        found.getFirst().cause().remedy(),
                        "Where",
                        one -> (one.cause().words().equals(title)
                                        ? ""
                                        : one.cause().words() + ": ")
                                + placeOf(one),
                        found));
    }

    /** A row for each object or file, however many values it has with that cause. */
    private Group group(
            Tone tone,
            String title,
            String advice,
            String column,
            Function<Diagnostic, String> detail,
            List<Diagnostic> found) {
        Map<List<String>, Set<String>> details = new LinkedHashMap<>();
        for (Diagnostic one : found) {
            List<String> subject = CommonSections.keyOf(one)
                    .map(key -> List.of(key.toString(), packages.getOrDefault(key, "")))
                    .orElse(List.of(one.file(), ""));
            details.computeIfAbsent(subject, first -> new LinkedHashSet<>()).add(detail.apply(one));
        }
        List<List<String>> rows = new ArrayList<>();
        details.forEach((subject, places) -> rows.add(List.of(subject.get(0), subject.get(1), some(places))));
        String noun = found.get(0).name().isEmpty() ? "file" : "object";
        return new Group(
                tone,
                title,
                Plural.count(rows.size(), noun),
                (advice + idsOf(found)).strip(),
                List.of(CommonSections.capitalized(noun), "Package", column),
                rows);
    }

    private static String idsOf(List<Diagnostic> found) {
        String ids = found.stream()
                .filter(Diagnostic::isLoss)
                .map(loss -> loss.cause().id())
                .distinct()
                .sorted()
                .collect(Collectors.joining(","));
        return ids.isEmpty() ? "" : " The id for --accept: " + ids;
    }

    private String placeOf(Diagnostic found) {
        return (found.path().isEmpty() ? found.file() : wording.apply(found.type(), found.path()))
                + (found.detail().isEmpty() ? "" : ": " + found.detail());
    }

    private static String some(Set<String> places) {
        return places.stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                + (places.size() > MOST_PLACES ? " and " + (places.size() - MOST_PLACES) + " more" : "");
    }
}

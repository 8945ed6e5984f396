package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.CauseGroup;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Tone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a conversion lost and assumed, grouped by cause, with the objects and what to do about it. */
record Causes(List<Diagnostic> diagnostics, String format, Map<ObjectKey, String> packages) {
    private static final int MOST_PLACES = 5;
    private static final int MOST_PARTS = 3;

    /** Advice by a word of the cause; the first that fits is given. */
    private static final List<Map.Entry<String, String>> REMEDIES = List.of(
            Map.entry("altered", "Check the value in the target, and correct it there if the change matters."),
            Map.entry(
                    "translation", "Translate these again in SE63, or bring the texts over with a language transport."),
            Map.entry(
                    "gui status",
                    "Bring these objects over with a transport request, or rebuild the statuses in SE41."),
            Map.entry("screen", "Bring these objects over with a transport request, or rebuild the screens in SE51."),
            Map.entry("documentation", "Copy the text from SE61 in the old system, or use a transport request."),
            Map.entry("long text", "Copy the text from SE61 in the old system, or use a transport request."),
            Map.entry("authorization group", "Assign the group again in SE54."),
            Map.entry("source", "Code is missing. Bring these objects over with a transport request."));

    private static final String REMEDY =
            "Maintain this by hand after the import, or bring these objects over with a transport request.";

    List<Group> leftOut() {
        return CommonSections.largestFirst(
                diagnostics.stream().filter(loss -> loss.code().equals(Codes.UNSUPPORTED_TYPE)),
                Diagnostic::type,
                (type, losses) -> group(
                        Tone.BAD,
                        TypeNames.of(type).isEmpty()
                                ? type
                                : CommonSections.capitalized(TypeNames.of(type)) + " (" + type + ")",
                        "",
                        "Why",
                        Diagnostic::message,
                        losses));
    }

    List<Group> lost() {
        return byCause(loss -> loss.code().equals(Codes.LOST), Tone.WARNING, Causes::remedyFor);
    }

    List<Group> assumed() {
        return byCause(
                note -> note.code().equals(Codes.ASSUMED) && !note.name().isEmpty(), Tone.NOTE, (cause, first) -> "");
    }

    List<Group> kept() {
        return byCause(
                note -> note.code().equals(Codes.KEPT) && note.severity() == Severity.INFO,
                Tone.NOTE,
                (cause, first) -> "");
    }

    List<Group> warnings() {
        return byCause(
                warning -> warning.severity() == Severity.WARNING && !warning.isLoss(),
                Tone.WARNING,
                (cause, first) -> "");
    }

    private List<Group> byCause(
            Predicate<Diagnostic> wanted, Tone tone, BiFunction<String, Diagnostic, String> remedy) {
        Map<String, String> causes =
                causesOf(diagnostics.stream().filter(wanted).map(Diagnostic::message));
        return CommonSections.largestFirst(
                diagnostics.stream().filter(wanted),
                found -> causes.getOrDefault(found.message(), ""),
                (cause, found) -> group(
                        tone,
                        CommonSections.capitalized(cause),
                        remedy.apply(cause, found.get(0)),
                        "Where",
                        Causes::placeOf,
                        found));
    }

    /** The cause of each message. Many parts of one thing, as in "screens: fields", count as that thing. */
    private Map<String, String> causesOf(Stream<String> messages) {
        Map<String, String> causes = new HashMap<>();
        messages.forEach(message -> causes.computeIfAbsent(message, first -> CauseGroup.wordsOf(message, format)));
        Map<String, Long> parts = causes.values().stream()
                .distinct()
                .collect(Collectors.groupingBy(Causes::thingOf, Collectors.counting()));
        causes.replaceAll(
                (message, cause) -> parts.getOrDefault(thingOf(cause), 0L) > MOST_PARTS ? thingOf(cause) : cause);
        return causes;
    }

    private static String thingOf(String cause) {
        return cause.split(": ", 2)[0];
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
                advice,
                List.of(CommonSections.capitalized(noun), "Package", column),
                rows);
    }

    /** The first sentence of a message is the cause; any other is about this case. */
    private static String placeOf(Diagnostic found) {
        int more = found.message().indexOf(". ");
        return (found.path().isEmpty() ? found.file() : found.path())
                + (more < 0 ? "" : ":" + found.message().substring(more + 1));
    }

    private static String some(Set<String> places) {
        return places.stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                + (places.size() > MOST_PLACES ? " and " + (places.size() - MOST_PLACES) + " more" : "");
    }

    private static String remedyFor(String cause, Diagnostic first) {
        if (first.name().isEmpty()) {
            return "This belongs to no object. Set it up again in the target, if you need it there.";
        }
        String words = cause.toLowerCase(Locale.ROOT);
        return REMEDIES.stream()
                .filter(remedy -> words.contains(remedy.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(REMEDY);
    }
}

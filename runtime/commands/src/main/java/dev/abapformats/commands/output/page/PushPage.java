package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.page.FateCounts.Fate;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Subject;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Page.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page that answers "what will a push do?", or "what has it done?". */
public final class PushPage {
    private PushPage() {}

    /** With {@code stat}, each object is one line. */
    public static Page of(String source, String system, Push push, boolean stat) {
        boolean isPlan = push.stage() == Push.Stage.PLANNED || push.stage() == Push.Stage.BLOCKED;
        FateCounts shares = isPlan ? actions(push) : standings(push);
        boolean isSound = isPlan ? !push.hasErrors() : push.isComplete();
        List<List<String>> rows = push.objects().stream()
                .filter(item -> item.action() != Push.Action.UNCHANGED)
                .map(item ->
                        List.of(item.key().toString(), fateOf(item.action()).label(), wordsFor(item.standing())))
                .toList();
        Group objects = new Group(
                Tone.NOTE,
                "All but the unchanged objects",
                Plural.count(rows.size(), "object"),
                "",
                List.of("Object", "Plan", "State"),
                rows);
        return new Page(
                isPlan ? "Plan of a push" : "Push",
                List.of(
                        new Subject(source, push.changes().newFormat()),
                        new Subject(system, push.changes().oldFormat())),
                new Verdict(
                        !isSound ? Tone.BAD : push.losses().isEmpty() ? Tone.GOOD : Tone.WARNING,
                        CommonSections.capitalized(words(shares)),
                        isPlan ? List.of("Nothing was written.") : List.of()),
                shares.list(),
                List.of(),
                CommonSections.filled(
                        new Section(
                                "Errors",
                                "These keep objects from being active.",
                                CommonSections.byCode(push.diagnostics(), Severity.ERROR)),
                        new Section(
                                "Warnings",
                                "What the system does not get, and what to check.",
                                CommonSections.byCode(
                                        push.diagnostics().stream()
                                                .filter(found -> !RenameSections.tells(found))
                                                .toList(),
                                        Severity.WARNING)),
                        RenameSections.leftToDo(push.diagnostics()),
                        RenameSections.names(push.renamed()),
                        new Section(
                                "Objects", "One line for each object.", rows.isEmpty() ? List.of() : List.of(objects))),
                stat ? Optional.empty() : Optional.of(push.changes()));
    }

    /** The objects by what the plan does with them. */
    public static String planned(Push push) {
        return words(actions(push));
    }

    /** The objects that were to change, by where they stand. */
    public static String reached(Push push) {
        return words(standings(push));
    }

    public static String wordsFor(Standing standing) {
        return fateOf(standing).label();
    }

    private static FateCounts actions(Push push) {
        FateCounts counts = new FateCounts(
                Stream.of(Push.Action.values()).map(PushPage::fateOf).toArray(Fate[]::new));
        push.objects().forEach(item -> counts.add(fateOf(item.action()), item.key()));
        return counts;
    }

    private static FateCounts standings(Push push) {
        FateCounts counts = new FateCounts(
                Stream.of(Standing.values()).map(PushPage::fateOf).toArray(Fate[]::new));
        push.objects().stream()
                .filter(item -> item.action().isChange() || !item.isDone())
                .forEach(item -> counts.add(fateOf(item.standing()), item.key()));
        return counts;
    }

    private static String words(FateCounts counts) {
        return counts.list().isEmpty()
                ? "no objects"
                : counts.list().stream()
                        .map(share -> share.count() + " " + share.label())
                        .collect(Collectors.joining(", "));
    }

    private static Fate fateOf(Push.Action action) {
        return switch (action) {
            case CREATE -> new Fate(Tone.GOOD, "to create");
            case CHANGE -> new Fate(Tone.NOTE, "to change");
            case DELETE -> new Fate(Tone.BAD, "to delete");
            case UNCHANGED -> new Fate(Tone.PLAIN, "unchanged");
            case KEEP -> new Fate(Tone.PLAIN, "only in the system");
            case UNSUPPORTED -> new Fate(Tone.WARNING, "left out");
            case GENERATED -> new Fate(Tone.PLAIN, "generated by the system");
            case REFUSE -> new Fate(Tone.BROKEN, "refused");
        };
    }

    private static Fate fateOf(Standing standing) {
        return switch (standing) {
            case ACTIVE -> new Fate(Tone.GOOD, "active");
            case DELETED -> new Fate(Tone.NOTE, "deleted");
            case INACTIVE -> new Fate(Tone.BAD, "saved but inactive");
            case INCOMPLETE -> new Fate(Tone.BAD, "active but incomplete");
            case UNKNOWN -> new Fate(Tone.BROKEN, "unknown");
            case UNTOUCHED -> new Fate(Tone.WARNING, "untouched");
        };
    }
}

package dev.abapformats.commands.output.page;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.LossWarning;
import dev.abapformats.commands.output.page.FateCounts.Fate;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Page.Verdict;
import dev.abapformats.commands.pages.Pages;
import dev.abapformats.commands.pages.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page that answers "did it merge?". */
public final class MergePage {
    private static final Fate MERGED = new Fate(Tone.GOOD, "merged");
    private static final Fate LEFT_OUT = new Fate(Tone.WARNING, "left out");
    private static final Fate CONFLICT = new Fate(Tone.BAD, "in conflict");
    private static final Fate FAILED = new Fate(Tone.BROKEN, "failed");
    private static final Fate UNCHANGED = new Fate(Tone.PLAIN, "unchanged");

    private MergePage() {}

    /** The base is named in a note, since nothing flows from it. */
    public static Page of(
            Source base, Source theirs, Target target, Merge merge, FormatRegistry registry, Pages pages) {
        Conversion update = merge.update();
        FateCounts shares = new FateCounts(MERGED, LEFT_OUT, CONFLICT, FAILED, UNCHANGED);
        update.objects().forEach(object -> shares.add(fateOf(object.status()), object.key()));
        List<String> notes = new ArrayList<>(List.of("The base is \"" + base + "\", in " + merge.baseFormat() + "."));
        LossWarning.of(update, registry).ifPresent(notes::add);
        notes.addAll(ConversionParts.notes(update, target));
        List<Section> sections = new ArrayList<>(CommonSections.filled(conflicts(merge)));
        sections.addAll(ConversionParts.sections(update, target, Map.of(), pages));
        return new Page(
                "Merge",
                ConversionParts.subjects(theirs, target, update),
                new Verdict(
                        !merge.isComplete() ? Tone.BAD : update.losses().isEmpty() ? Tone.GOOD : Tone.WARNING,
                        headline(shares, update.applied()),
                        notes),
                shares.list(),
                List.of(),
                sections,
                Optional.empty());
    }

    private static Fate fateOf(Status status) {
        return switch (status) {
            case ADDED, CHANGED, MOVED, REMOVED -> MERGED;
            case UNSUPPORTED -> LEFT_OUT;
            case CONFLICT -> CONFLICT;
            case FAILED -> FAILED;
            case UNCHANGED, KEPT, GENERATED -> UNCHANGED;
        };
    }

    private static String headline(FateCounts shares, boolean applied) {
        String open = Stream.of(CONFLICT, FAILED, LEFT_OUT)
                .filter(fate -> shares.count(fate) > 0)
                .map(fate -> ", " + shares.count(fate) + " " + fate.label())
                .collect(Collectors.joining());
        return Plural.count(shares.count(MERGED), "object") + (applied ? " merged" : " to merge") + open;
    }

    static Section conflicts(Merge merge) {
        boolean settled = merge.preference() != Preference.NONE;
        return new Section(
                "Conflicts",
                settled
                        ? "Where it could, --prefer "
                                + merge.preference().name().toLowerCase(Locale.ROOT) + " settled these."
                        : "These objects stay as the target has them. Edit them by hand, or merge with --prefer ours or theirs.",
                CommonSections.largestFirst(
                        merge.conflicts().stream(),
                        Conflict::key,
                        (key, conflicts) -> new Group(
                                settled ? Tone.WARNING : Tone.BAD,
                                key.toString(),
                                Plural.count(conflicts.size(), "conflict"),
                                "",
                                List.of("Where", "Why", "File", "Base", "Ours", "Theirs"),
                                conflicts.stream().map(MergePage::row).toList(),
                                conflicts)));
    }

    private static List<String> row(Conflict conflict) {
        return List.of(
                conflict.path().isEmpty() ? "the whole object" : conflict.path(),
                conflict.message(),
                conflict.file().isEmpty() ? "(none)" : conflict.file() + ":" + conflict.line(),
                spell(conflict.base()),
                spell(conflict.ours()),
                spell(conflict.theirs()));
    }

    private static String spell(Optional<Value> value) {
        return value.map(found ->
                        found instanceof Text text && text.value().contains("\n") ? text.value() : Wording.spell(found))
                .orElse("(none)");
    }
}

package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Diff.Extent;
import dev.abapformats.api.operations.Diff.Gap;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.page.FateCounts.Fate;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Subject;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Page.Verdict;
import dev.abapformats.commands.pages.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The page that answers "what changed?". */
public final class ReviewPage {
    private static final Fate ADDED = new Fate(Tone.GOOD, "added");
    private static final Fate REMOVED = new Fate(Tone.BAD, "removed");
    private static final Fate MOVED = new Fate(Tone.NOTE, "moved");
    private static final Fate CHANGED = new Fate(Tone.WARNING, "changed");
    private static final Fate UNREADABLE = new Fate(Tone.BROKEN, "unreadable");
    private static final Fate EQUAL = new Fate(Tone.PLAIN, "equal");
    private static final List<Fate> DIFFERING = List.of(ADDED, REMOVED, MOVED, CHANGED);

    private ReviewPage() {}

    /** The names are the sources as the user gave them. With {@code stat}, each object is one line. */
    public static Page of(String older, String newer, Diff diff, boolean stat) {
        List<Diagnostic> stillUsed = diff.diagnostics().stream()
                .filter(d -> d.code().equals(Codes.STILL_USED))
                .toList();
        List<Diagnostic> others = diff.diagnostics().stream()
                .filter(d -> !d.code().equals(Codes.STILL_USED))
                .toList();
        return new Page(
                "Review",
                List.of(new Subject(older, diff.oldFormat()), new Subject(newer, diff.newFormat())),
                verdict(diff),
                shares(diff),
                List.of(),
                CommonSections.filled(
                        new Section("Differences", "One line for each object.", stat ? lines(diff) : List.of()),
                        new Section(
                                "Still used",
                                "These are removed, although other objects need them.",
                                CommonSections.byCode(stillUsed, Severity.WARNING)),
                        new Section(
                                "Unreadable",
                                "Differences in these may have gone unseen.",
                                CommonSections.byCode(diff.diagnostics(), Severity.ERROR)),
                        new Section(
                                "Not compared",
                                "The two sides have no common form for these, or did not read them. They may differ unseen.",
                                Stream.of(
                                                gaps(diff, older, newer),
                                                CommonSections.byCode(others, Severity.WARNING),
                                                CommonSections.byCode(diff.diagnostics(), Severity.INFO))
                                        .flatMap(List::stream)
                                        .toList())),
                stat ? Optional.empty() : Optional.of(diff));
    }

    /** The objects by what happened to them, as every form of output counts them. */
    public static List<Page.Share> shares(Diff diff) {
        FateCounts shares = new FateCounts(ADDED, REMOVED, MOVED, CHANGED, UNREADABLE, EQUAL);
        diff.objects().forEach(object -> shares.add(fateOf(object), object.key()));
        Set<ObjectKey> unreadable =
                new TreeSet<>(CommonSections.keysOf(diff.diagnostics(), fault -> fault.severity() == Severity.ERROR));
        diff.objects().forEach(object -> unreadable.remove(object.key()));
        unreadable.forEach(key -> shares.add(UNREADABLE, key));
        shares.add(EQUAL, diff.equal());
        return shares.list();
    }

    private static Fate fateOf(ObjectDiff object) {
        String status = Wording.status(object);
        return DIFFERING.stream()
                .filter(fate -> fate.label().equals(status))
                .findFirst()
                .orElseThrow();
    }

    private static Verdict verdict(Diff diff) {
        List<String> notes = new ArrayList<>();
        if (!diff.gaps().isEmpty()) {
            notes.add(Plural.count(diff.gaps().size(), "object")
                    + " could not be compared in full; see \"Not compared\".");
        }
        if (diff.ignored() > 0) {
            notes.add("--ignore left out " + Plural.count(diff.ignored(), "difference") + ".");
        }
        int objects = diff.objects().size();
        String counted = Plural.count(objects, "object");
        String headline;
        if (!diff.settings().isEmpty()) {
            headline = (objects == 0 ? "Only" : counted + " and") + " the repository's settings differ";
        } else if (objects > 0) {
            headline = Plural.count(objects, "object differs", "objects differ");
        } else {
            headline = !diff.diagnostics().isEmpty() || !diff.gaps().isEmpty()
                    ? "No differences in what could be compared"
                    : "No differences";
        }
        return new Verdict(
                diff.hasErrors() ? Tone.BAD : diff.hasDifferences() ? Tone.NOTE : Tone.GOOD, headline, notes);
    }

    private static List<Group> lines(Diff diff) {
        List<Group> groups = new ArrayList<>(CommonSections.largestFirst(
                diff.objects().stream(),
                Wording::status,
                (status, objects) -> new Group(
                        fateOf(objects.get(0)).tone(),
                        CommonSections.capitalized(status),
                        Plural.count(objects.size(), "object"),
                        "",
                        List.of("Object", "Extent"),
                        objects.stream()
                                .map(object -> List.of(object.key().toString(), Wording.extent(object.changes())))
                                .toList())));
        if (!diff.settings().isEmpty()) {
            groups.add(new Group(
                    CHANGED.tone(),
                    "Repository settings",
                    Plural.count(diff.settings().size(), "setting"),
                    "",
                    List.of("Setting"),
                    diff.settings().stream()
                            .map(setting -> List.of(setting.path()))
                            .toList()));
        }
        return groups;
    }

    private static List<Group> gaps(Diff diff, String older, String newer) {
        return CommonSections.largestFirst(
                diff.gaps().stream(),
                Gap::extent,
                (extent, gaps) -> new Group(
                        Tone.PLAIN,
                        switch (extent) {
                            case PART -> "Parts of objects";
                            case WHOLE -> "Whole objects that both sides have";
                            case ONLY_OLD -> "Whole objects that only " + older + " has";
                            case ONLY_NEW -> "Whole objects that only " + newer + " has";
                        },
                        Plural.count(gaps.size(), "object"),
                        "",
                        List.of("Object", "What"),
                        gaps.stream()
                                .map(gap -> List.of(
                                        gap.key().toString(),
                                        extent == Extent.PART ? String.join("; ", gap.parts()) : "all of it"))
                                .toList()));
    }
}

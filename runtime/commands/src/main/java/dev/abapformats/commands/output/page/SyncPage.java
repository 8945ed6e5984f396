package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Sync;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.SyncReport;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Subject;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Page.Verdict;
import dev.abapformats.commands.pages.Pages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page that answers "what does each side get?". It is a review of both sides' changes at once. */
public final class SyncPage {
    private SyncPage() {}

    public static Page of(SyncReport report, boolean stat, Pages pages) {
        Sync sync = report.sync();
        Page review = ReviewPage.of(
                report.a().name(), report.b().name(), sync.undecided().orElseGet(() -> bothSides(report)), stat);
        List<Section> sections = new ArrayList<>(
                CommonSections.filled(held(report), conflicts(report, Side.A), conflicts(report, Side.B)));
        for (Side side : Side.values()) {
            sections.addAll(findings(report.of(side).name(), sync.into(side).update(), pages));
        }
        sections.addAll(review.sections());
        return new Page(
                "Sync",
                Stream.of(Side.values())
                        .map(side -> new Subject(
                                report.of(side).name(), sync.into(side).update().targetFormat()))
                        .toList(),
                new Verdict(
                        !sync.isComplete()
                                ? Tone.BAD
                                : sync.intoA().update().losses().isEmpty()
                                                && sync.intoB()
                                                        .update()
                                                        .losses()
                                                        .isEmpty()
                                        ? Tone.GOOD
                                        : Tone.WARNING,
                        sync.undecided().isPresent() ? review.verdict().headline() : headline(report),
                        report.notes()),
                review.shares(),
                List.of(),
                sections,
                review.diff());
    }

    private static String headline(SyncReport report) {
        int held = report.sync().held().size();
        return Stream.of(Side.values())
                .map(side -> Plural.count(report.changesOf(side).size(), "change") + " for "
                        + report.of(side).name())
                .collect(Collectors.joining(", ", "", held == 0 ? "" : ", " + held + " held back"));
    }

    /** An object may change on both sides, so each is named with the side that it changes on. */
    private static Diff bothSides(SyncReport report) {
        List<ObjectDiff> objects = new ArrayList<>();
        Map<String, String> packages = new HashMap<>();
        for (Side side : Side.values()) {
            report.of(side).changes().ifPresent(diff -> {
                packages.putAll(diff.packages());
                diff.objects()
                        .forEach(object -> objects.add(new ObjectDiff(
                                new ObjectKey(
                                        object.key().type(),
                                        object.key().name() + " in "
                                                + report.of(side).name()),
                                object.status(),
                                object.changes(),
                                object.content(),
                                object.older(),
                                object.newer())));
            });
        }
        objects.sort(Comparator.comparing(ObjectDiff::key));
        Conversion intoB = report.sync().intoB().update();
        return new Diff(
                intoB.sourceFormat(), intoB.targetFormat(), objects, 0, List.of(), List.of(), List.of(), packages, 0);
    }

    private static Section held(SyncReport report) {
        return new Section(
                "Held back",
                "These stay as they are on both sides, and are due in the next run.",
                CommonSections.largestFirst(
                        report.sync().held().stream(),
                        Sync.Held::message,
                        (message, objects) -> new Group(
                                Tone.BAD,
                                message,
                                Plural.count(objects.size(), "object"),
                                "",
                                List.of("Object"),
                                objects.stream()
                                        .map(object -> List.of(object.key().toString()))
                                        .toList())));
    }

    private static Section conflicts(SyncReport report, Side into) {
        String ours = report.of(into).name();
        return new Section(
                "Conflicts in " + ours,
                "Ours is " + ours + ", and theirs is " + report.of(into.other()).name()
                        + ". Where the object is not held back, --prefer has settled them.",
                MergePage.conflicts(new Merge(
                                "", report.sync().into(into).update(), report.conflictsOf(into), Preference.NONE))
                        .groups());
    }

    private static List<Section> findings(String side, Conversion update, Pages pages) {
        Causes causes = new Causes(update.diagnostics(), Map.of(), pages::wordsFor);
        return CommonSections.filled(
                new Section(
                        "What failed for " + side,
                        "These could not be merged.",
                        CommonSections.byCode(update.diagnostics(), Severity.ERROR)),
                new Section(
                        "What " + side + " cannot take",
                        "These changes stay on the side that made them.",
                        Stream.concat(causes.leftOut().stream(), causes.lost().stream())
                                .toList()),
                new Section("Warnings for " + side, "These did not stop the run.", causes.warnings()));
    }
}

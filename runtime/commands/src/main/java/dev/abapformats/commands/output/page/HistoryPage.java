package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.HistoryWords;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Page.Verdict;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The migration report of a history's last commit, followed by what was lost or broken in any commit. */
public final class HistoryPage {

    private HistoryPage() {}

    public static Page of(Source source, Target target, History result, Operations operations, Pages pages)
            throws IOException {
        Path folder = source.path().orElseThrow();
        Source revision = Source.of(folder.getFileSystem().getPath(folder + "@" + result.lastCommit()))
                .withFormat(source.format())
                .withRootPackage(result.rootPackage());
        Page last = MigrationPage.of(revision, target, result.last(), operations, pages);
        List<String> notes = new ArrayList<>();
        notes.add(
                "In the last commit of " + result.head() + ", " + last.verdict().headline() + ".");
        result.diagnostics().forEach(note -> notes.add(note.message()));
        notes.addAll(last.verdict().notes());
        List<Section> sections = new ArrayList<>(last.sections());
        sections.removeIf(section -> section.title().equals(ConversionParts.CHANGES_TITLE));
        String scope = result.converted() < result.commits().size()
                ? "commits since the last finished run."
                : Plural.count(result.converted(), "commit") + " that this run converted.";
        sections.addAll(CommonSections.filled(
                new Section(
                        "What is lost in any commit", "This sums up the " + scope, groups(result, Diagnostic::isLoss)),
                new Section(
                        "What is broken or doubtful in any commit",
                        "This sums up the " + scope,
                        groups(result, finding -> !finding.isLoss()))));
        boolean isClean = result.findings().isEmpty();
        return new Page(
                "History report",
                ConversionParts.subjects(source, target, result.last()),
                new Verdict(
                        last.verdict().tone() == Tone.GOOD && !isClean
                                ? Tone.WARNING
                                : last.verdict().tone(),
                        HistoryWords.headline(result),
                        notes),
                last.shares(),
                last.charts(),
                sections,
                Optional.empty());
    }

    private static List<Group> groups(History result, Predicate<Diagnostic> wanted) {
        return CommonSections.largestFirst(
                result.findings().stream().filter(finding -> wanted.test(finding.diagnostic())),
                finding -> finding.diagnostic().cause().words(),
                (words, same) -> new Group(
                        Tone.WARNING,
                        CommonSections.capitalized(words),
                        Plural.count(same.size(), "case"),
                        same.getFirst().diagnostic().cause().remedy(),
                        List.of("Object or file", "First commit", "Commits", "Detail"),
                        same.stream()
                                .map(finding -> List.of(
                                        HistoryWords.subjectOf(finding),
                                        HistoryWords.firstOf(finding),
                                        String.valueOf(finding.commits()),
                                        finding.diagnostic().isLoss()
                                                ? finding.diagnostic().detail()
                                                : HistoryWords.faultOf(finding)))
                                .toList()));
    }
}

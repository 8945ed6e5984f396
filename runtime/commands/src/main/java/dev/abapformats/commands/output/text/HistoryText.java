package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.output.HistoryWords;
import dev.abapformats.commands.output.StrictNotes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells a person what became of a history: its commits and branches, the last commit, and then all commits. */
public record HistoryText(History result, Target target, FormatRegistry registry, Printer out) {

    private static final int MOST_ROWS = 12;

    public void print(Optional<Path> report) {
        String folder = target.folder().orElseThrow().toString();
        out.line(Style.BOLD.of(HistoryWords.headline(result) + " in " + folder + "."));
        refs();
        out.line();
        ConversionText last = new ConversionText(result.last(), target, registry, out);
        last.printAsLastCommitOf(result.head());
        allCommits();
        out.line();
        result.diagnostics().forEach(note -> out.line(note.message()));
        if (result.applied()) {
            out.line(
                    "To list the old and new id of each commit: git -C ",
                    folder,
                    " show refs/abap-formats/history:map");
        }
        if (report.isPresent()) {
            out.line("The full report is in ", report.get(), ".");
        } else if (!result.findings().isEmpty()) {
            out.line("--report FILE lists each object, with the first commit that it concerns.");
        }
        List<Diagnostic> all =
                result.findings().stream().map(History.Finding::diagnostic).toList();
        StrictNotes.of(all, target.accepted(), target::refuses).forEach(out::line);
        if (!result.applied()) {
            out.line("Nothing was written, because of ", target.isDryRun() ? "--dry-run." : "--strict.");
        }
    }

    private void refs() {
        List<List<Object>> rows = new ArrayList<>();
        for (Status status : List.of(Status.ADDED, Status.CHANGED, Status.REMOVED)) {
            List<String> names = result.refs().stream()
                    .filter(ref -> ref.status() == status)
                    .map(ref -> HistoryWords.nameOf(ref))
                    .toList();
            int most = status == Status.REMOVED ? names.size() : Math.min(names.size(), 5);
            if (!names.isEmpty()) {
                rows.add(List.of(
                        status.name().toLowerCase(Locale.ROOT),
                        String.join(", ", names.subList(0, most))
                                + (names.size() > most ? ", and " + (names.size() - most) + " more" : "")));
            }
        }
        out.table("  ", rows);
    }

    private void allCommits() {
        String scope = result.converted() < result.commits().size()
                ? " in any commit since the last finished run:"
                : " in any of the " + Plural.count(result.converted(), "commit") + ":";
        List<Diagnostic> all =
                result.findings().stream().map(History.Finding::diagnostic).toList();
        CauseLines causes = new CauseLines(out);
        causes.print(
                Style.YELLOW.of("Lost or left out" + scope),
                all.stream().filter(Diagnostic::isLoss).toList(),
                MOST_ROWS);
        List<History.Finding> broken = HistoryWords.broken(result);
        if (!broken.isEmpty()) {
            out.line();
            out.line(Style.YELLOW.of("Broken in some commits, which have the last good version if there is one:"));
            out.table(
                    "  ",
                    broken.stream()
                            .limit(MOST_ROWS)
                            .map(finding -> List.<Object>of(
                                    HistoryWords.subjectOf(finding),
                                    Plural.count(finding.commits(), "commit") + " from "
                                            + HistoryWords.firstOf(finding),
                                    HistoryWords.faultOf(finding)))
                            .toList());
            if (broken.size() > MOST_ROWS) {
                out.line("  and ", broken.size() - MOST_ROWS, " more");
            }
        }
        causes.print(
                Style.YELLOW.of("Warnings" + scope),
                all.stream()
                        .filter(d -> !d.isLoss() && !d.code().equals(Codes.LAST_GOOD))
                        .toList(),
                5);
    }
}

package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Sync;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.output.SyncReport;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells a person what each side of a sync got, and what is left for them to decide. */
public record SyncText(SyncReport report, Printer out, boolean stat) {
    private static final int SHORT_ID = 7;

    public void print() {
        if (report.resumed()) {
            out.line("Finished the work of a sync that was interrupted.");
        }
        if (report.sync().undecided().isPresent()) {
            out.line(Style.BOLD.of(
                    "From " + report.a().name() + " to " + report.b().name() + ":"));
            new DiffText(out, stat).print(report.sync().undecided().get());
            out.line();
        } else {
            printSide(Side.A);
            printSide(Side.B);
            printCommits();
            Stream.of(Side.values()).forEach(this::printFindings);
            printHeld();
        }
        report.notes().forEach(out::line);
        if (report.applied() && report.sync().isComplete()) {
            out.line(report.a().name(), " and ", report.b().name(), " are in step.");
        }
    }

    private void printSide(Side side) {
        SyncReport.Share share = report.of(side);
        List<Outcome> changes = report.changesOf(side);
        String title = share.name() + " (" + report.sync().into(side).update().targetFormat() + ") "
                + (report.applied() ? "got " : "would get ")
                + (changes.isEmpty() ? "nothing" : Plural.count(changes.size(), "change"));
        out.line(Style.BOLD.of(title + (changes.isEmpty() ? "." : ":")));
        // What diff passes over, such as a user's name, may be all that changes in an object.
        Set<ObjectKey> shown = new HashSet<>();
        share.changes().ifPresent(diff -> {
            new DiffText(out, stat).printObjects(diff);
            diff.objects().forEach(object -> shown.add(object.key()));
        });
        out.table(
                share.changes().isPresent() ? "" : "  ",
                changes.stream()
                        .filter(object -> !shown.contains(object.key()))
                        .map(object -> List.of(MergeText.styled(object.status()), object.key()))
                        .toList());
    }

    private void printCommits() {
        List<String> commits = Stream.of(report.a(), report.b())
                .flatMap(share -> share.commit().map(id -> id.substring(0, SHORT_ID) + " in " + share.name()).stream())
                .toList();
        if (!commits.isEmpty()) {
            out.line("Committed ", String.join(" and ", commits), ". Nothing was pushed.");
        }
    }

    private void printFindings(Side into) {
        Merge merge = report.sync().into(into);
        String ours = report.of(into).name();
        String theirs = report.of(into.other()).name();
        for (Conflict conflict : report.conflictsOf(into)) {
            String verdict = report.options()
                    .winnerFor(conflict.key())
                    .filter(_ -> !report.isHeld(conflict.key()))
                    .map(winner -> " Settled for " + report.of(winner).name() + ".")
                    .orElse("");
            Conflict placed =
                    conflict.file().isEmpty() ? conflict : conflict.in(ours + "/" + conflict.file(), conflict.line());
            new ConflictText(out, "ours (" + ours + ")", "theirs (" + theirs + ")").print(placed, verdict);
            if (conflict.kind() == Conflict.Kind.BROKEN) {
                out.line("  Ours is ", ours, ", and theirs is ", theirs, ".");
            }
        }
        CauseLines lines = new CauseLines(out);
        lines.print(
                Style.YELLOW.of("Changes that " + ours + " cannot take:"),
                merge.update().losses(),
                Integer.MAX_VALUE);
        lines.printRisks(merge.update().losses());
        lines.print(
                Style.YELLOW.of("Warnings for " + ours + ":"),
                merge.update().diagnostics().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING && !finding.isLoss())
                        .toList(),
                Integer.MAX_VALUE);
    }

    private void printHeld() {
        List<Sync.Held> held = report.sync().held();
        if (held.isEmpty()) {
            return;
        }
        out.line();
        out.line(Style.RED.of("Held back on both sides, and due in the next run:"));
        out.table(
                "  ",
                held.stream()
                        .map(object -> List.of(object.key(), object.message()))
                        .toList());
        held.stream()
                .filter(object -> object.reason() == Sync.Reason.CONFLICT || object.reason() == Sync.Reason.DIFFERS)
                .findFirst()
                .ifPresent(object -> out.line(
                        "Commit an edit that makes the sides agree, or let one win, as with --prefer ",
                        report.a().name(),
                        "=",
                        object.key().type(),
                        ":",
                        object.key().name()));
    }
}

package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.output.page.PushPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The plan and the result of a push, for a person. With {@code stat}, each object is one line. */
public record PushText(Printer out, Printer err, boolean stat) {
    private static final int MOST_CAUSES = 12;

    public void printPlan(Push plan) {
        new DiffText(out, stat).printObjects(plan.changes());
        if (plan.changes().hasDifferences()) {
            out.line();
        }
        out.line(Style.BOLD.of("Plan: "), PushPage.planned(plan), ".");
        new RenameText(out).print(plan.renamed(), plan.diagnostics(), true);
        CauseLines causes = new CauseLines(out);
        causes.print(
                Style.YELLOW.of("Not sent, since the system cannot take it this way:"), plan.losses(), MOST_CAUSES);
        causes.printRisks(plan.losses());
        causes.print(Style.BOLD.of("Taken along:"), withCode(plan, Codes.DEPENDENCY), MOST_CAUSES);
        causes.print(Style.BOLD.of("Only in the system, and not deleted:"), withCode(plan, Codes.KEPT), MOST_CAUSES);
        printFindings(plan.diagnostics().stream()
                .filter(found -> !found.isLoss() && !found.code().equals(Codes.KEPT) && !RenameText.tells(found))
                .toList());
    }

    /** Says what the plan has not said already. */
    public void printResult(Push plan, Push result, Optional<Path> backup) {
        Set<Diagnostic> said = new HashSet<>(plan.diagnostics());
        printFindings(result.diagnostics().stream()
                .filter(found -> !said.contains(found))
                .toList());
        List<Push.Item> open =
                result.objects().stream().filter(item -> !item.isDone()).toList();
        out.line();
        out.table(
                "",
                open.stream()
                        .map(item -> List.of(Style.RED.of(PushPage.wordsFor(item.standing())), item.key()))
                        .toList());
        if (!open.isEmpty()) {
            out.line();
        }
        out.line(
                Style.BOLD.of(result.stage() == Push.Stage.CANCELLED ? "Cancelled: " : "Pushed: "),
                PushPage.reached(result),
                ".");
        backup.ifPresent(folder -> out.line(
                Files.exists(folder)
                                && result.objects().stream()
                                        .anyMatch(item -> item.action() != Push.Action.CREATE
                                                && item.action().isChange())
                        ? "The earlier versions are in " + folder + "."
                        : "Nothing was overwritten, so there is no backup."));
        if (open.stream().anyMatch(item -> item.action().isChange())) {
            out.line("The same push again finishes the job, once the causes are gone.");
        }
        if (open.stream()
                .anyMatch(item -> item.action() == Push.Action.CHANGE && item.standing() == Standing.INACTIVE)) {
            out.line("If you correct the files first, add --replace-inactive.");
        }
    }

    private void printFindings(List<Diagnostic> findings) {
        List<Diagnostic> shown = findings.stream()
                .filter(found -> found.severity() != Severity.INFO)
                .toList();
        if (!shown.isEmpty()) {
            err.line();
            shown.stream()
                    .sorted(Comparator.comparing(found -> found.severity() == Severity.ERROR))
                    .forEach(err::diagnostic);
        }
    }

    private static List<Diagnostic> withCode(Push push, String code) {
        return push.diagnostics().stream()
                .filter(found -> found.code().equals(code))
                .toList();
    }
}

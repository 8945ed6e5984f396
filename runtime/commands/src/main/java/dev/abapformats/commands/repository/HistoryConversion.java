package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.FailureMessages;
import dev.abapformats.commands.options.ReportFile;
import dev.abapformats.commands.options.ReportOption;
import dev.abapformats.commands.output.json.ConversionJson;
import dev.abapformats.commands.output.page.HistoryPage;
import dev.abapformats.commands.output.text.HistoryText;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** What {@code convert} does with {@code --history}. */
record HistoryConversion(ReportOption output, ReportFile report) {

    int run(
            Source source,
            Target target,
            List<String> refs,
            Console console,
            Operations operations,
            Supplier<Pages> pages)
            throws IOException {
        History result;
        try {
            result = operations.monitoredBy(console.lastingMonitor()).convertHistory(source, target, refs);
        } catch (IOException | RuntimeException e) {
            if (!target.isDryRun() && FailureMessages.isCancellation(e)) {
                console.err().line("To go on from the commits that were stored, run the command with --update.");
            }
            throw e;
        }
        result.last().diagnostics().stream()
                .filter(d -> d.severity() == Severity.ERROR)
                .forEach(console.err()::diagnostic);
        if (output.isJson()) {
            ConversionJson.write(result, console.out().stream());
        } else if (output.isPage()) {
            output.print(HistoryPage.of(source, target, result, operations, pages.get()), pages.get(), console.out());
        } else {
            new HistoryText(result, target, operations.registry(), console.out()).print(report.path());
        }
        report.write(out -> ConversionJson.write(result, out));
        return result.last().hasErrors() || result.refused() ? Command.FINDINGS : Command.DONE;
    }
}

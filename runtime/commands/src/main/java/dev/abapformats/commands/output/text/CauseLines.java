package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.output.CauseGroup;
import java.util.List;

/** Prints diagnostics under a title: a line for each cause, with the number of objects or files. */
record CauseLines(Printer out) {
    void print(Object title, List<Diagnostic> diagnostics, int most) {
        if (diagnostics.isEmpty()) {
            return;
        }
        List<CauseGroup> causes = CauseGroup.of(diagnostics);
        out.line();
        out.line(title);
        out.table(
                "  ",
                causes.stream()
                        .limit(most)
                        .map(cause -> List.<Object>of(cause.subjects().size(), cause))
                        .toList());
        if (causes.size() > most) {
            out.line("  and ", Plural.count(causes.size() - most, "more cause"));
        }
    }

    /** Prints every way in which a loss would make an object behave differently. */
    void printRisks(List<Diagnostic> diagnostics) {
        print(
                Style.RED.of("Would behave differently in a system:"),
                diagnostics.stream()
                        .filter(d -> !d.cause().risk().isEmpty())
                        .map(d -> d.because(d.cause().withWords(d.cause().risk().replaceFirst("\\.$", ""))))
                        .toList(),
                Integer.MAX_VALUE);
    }
}

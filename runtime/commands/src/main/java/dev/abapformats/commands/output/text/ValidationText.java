package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.output.CodeMeaning;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The end of a validation for a person: how much was found, and what to do about each kind. */
public record ValidationText(Printer out) {
    /** With {@code isSifted}, the findings are only those that a baseline lacks. */
    public void printSummary(Validation validation, boolean isSifted) {
        String checked =
                "Checked " + Plural.count(validation.objects(), "object") + " in " + validation.format() + ": ";
        String fresh = isSifted ? "new " : "";
        if (validation.diagnostics().isEmpty()) {
            out.line(checked, "no ", fresh, "findings.");
            return;
        }
        int notes = validation.count(Severity.INFO);
        out.line();
        out.line(
                checked,
                Plural.count(validation.count(Severity.ERROR), fresh + "error"),
                ", ",
                Plural.count(validation.count(Severity.WARNING), fresh + "warning"),
                notes == 0 ? "" : ", " + Plural.count(notes, fresh + "note"),
                ".");
        out.table(
                "  ",
                validation.diagnostics().stream()
                        .collect(Collectors.groupingBy(Diagnostic::code, TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .flatMap(same -> rowsOf(same.getKey(), same.getValue()))
                        .toList());
    }

    private static Stream<List<Object>> rowsOf(String code, List<Diagnostic> findings) {
        return findings.stream()
                .collect(Collectors.groupingBy(CodeMeaning::remedyFor, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(remedy -> List.of(remedy.getValue().intValue(), code, remedy.getKey()));
    }
}

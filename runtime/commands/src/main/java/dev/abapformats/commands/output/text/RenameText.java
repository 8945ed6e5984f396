package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells a person what was renamed, and each place that may still mean an old name. */
record RenameText(Printer out) {
    private static final int MOST_PLACES = 10;
    private static final Set<String> CODES = Set.of(Codes.OLD_NAME, Codes.RENAMED, Codes.UNUSED_RULE);

    /** Whether a finding is told here, and so nowhere else. */
    static boolean tells(Diagnostic finding) {
        return CODES.contains(finding.code());
    }

    /** @param isWhole whether each name and each place is printed, as for a dry run */
    void print(List<NewName> names, List<Diagnostic> findings, boolean isWhole) {
        if (!names.isEmpty()) {
            out.line();
            out.line(Style.BOLD.of(
                    isWhole
                            ? "New names:"
                            : "Changed " + Plural.count(names.size(), "name") + ". --dry-run lists them."));
        }
        if (isWhole) {
            out.table(
                    "  ",
                    names.stream()
                            .map(name -> List.of(
                                    name.kind(), name.from(), name.to(), name.isOutside() ? "(lives elsewhere)" : ""))
                            .toList());
        }
        List<Diagnostic> told = findings.stream().filter(RenameText::tells).toList();
        Map<Cause, List<Diagnostic>> byCause = new LinkedHashMap<>();
        told.stream()
                .filter(finding ->
                        finding.code().equals(Codes.OLD_NAME) || !finding.name().isEmpty())
                .sorted(Comparator.comparing(Diagnostic::severity)
                        .thenComparing(finding -> finding.cause().id()))
                .forEachOrdered(finding -> byCause.computeIfAbsent(finding.cause(), _ -> new ArrayList<>())
                        .add(finding));
        byCause.forEach((cause, places) -> places(cause, places, isWhole ? places.size() : MOST_PLACES));
        List<Diagnostic> general = told.stream()
                .filter(finding ->
                        !finding.code().equals(Codes.OLD_NAME) && finding.name().isEmpty())
                .toList();
        if (!general.isEmpty()) {
            out.line();
            general.forEach(note ->
                    out.line(note.severity() == Severity.INFO ? note.message() : Style.YELLOW.of(note.message())));
        }
    }

    private void places(Cause cause, List<Diagnostic> places, int most) {
        boolean isDoubt = places.getFirst().isDoubt();
        out.line();
        out.line(
                (isDoubt ? Style.YELLOW : Style.BOLD).of(cause.words() + ":"),
                isDoubt ? Style.DIM.of(" [" + cause.id() + "]") : "");
        out.table(
                "  ",
                places.stream()
                        .limit(most)
                        .map(place -> List.of(
                                place.file().isEmpty()
                                        ? place.type() + " " + place.name()
                                        : place.file() + ":" + place.line(),
                                place.detail()))
                        .toList());
        if (places.size() > most) {
            out.line("  and ", places.size() - most, " more, which --dry-run and --report FILE list");
        }
        if (!cause.remedy().isEmpty()) {
            out.line("  ", cause.remedy());
        }
    }
}

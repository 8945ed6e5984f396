package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.output.LossWarning;
import dev.abapformats.commands.output.StrictNotes;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells a person what a merge did, and what is left for them to decide. */
public record MergeText(Merge merge, FormatRegistry registry, Printer out) {
    private static final List<Status> LISTED =
            List.of(Status.ADDED, Status.CHANGED, Status.MOVED, Status.REMOVED, Status.CONFLICT);

    public void print(Source theirs, Target target, Optional<Path> report) {
        Conversion update = merge.update();
        out.line(Style.BOLD.of((update.applied() ? "Merged " : "Would merge ") + theirs + " (" + update.sourceFormat()
                + ") into " + target.folder().orElseThrow() + " (" + update.targetFormat() + ")."));
        objects(update);
        String verdict = merge.preference() == Preference.NONE ? "" : " Settled for " + word(merge.preference()) + ".";
        merge.conflicts().forEach(conflict -> new ConflictText(out, "ours", "theirs").print(conflict, verdict));
        causes("Changes that " + update.targetFormat() + " cannot take:", Diagnostic::isLoss);
        new CauseLines(out).printRisks(update.losses());
        LossWarning.of(update, registry).ifPresent(warning -> {
            out.line();
            out.line(warning);
        });
        causes("Warnings:", finding -> finding.severity() == Severity.WARNING && !finding.isLoss());
        causes("Kept:", finding -> finding.code().equals(Codes.KEPT));
        update.diagnostics().stream()
                .filter(note -> note.code().equals(Codes.UNFINISHED_UPDATE))
                .forEach(note -> out.line(note.message()));
        if (update.count(Status.CONFLICT) > 0) {
            out.line();
            out.line("An object with a conflict stays as the target has it. Make the two sides agree and merge again,");
            out.line("or settle with --prefer ours or --prefer theirs; --name limits that to some objects.");
        }
        if (update.count(Status.FAILED) > 0) {
            out.line("Objects that could not be read were not merged; see the errors above.");
        }
        report.ifPresent(file -> out.line("The full report is in ", file, "."));
        StrictNotes.of(update, target).forEach(out::line);
    }

    private void objects(Conversion update) {
        out.table(
                "  ",
                LISTED.stream()
                        .flatMap(status -> update.objects().stream().filter(object -> object.status() == status))
                        .map(object -> List.of(styled(object.status()), object.key()))
                        .toList());
        out.line(LISTED.stream()
                .map(status -> update.count(status) + (status == Status.CONFLICT ? " in " : " ") + word(status))
                .collect(Collectors.joining(", ", "", ", " + update.count(Status.UNCHANGED) + " unchanged.")));
    }

    private void causes(String title, Predicate<Diagnostic> wanted) {
        new CauseLines(out)
                .print(
                        Style.YELLOW.of(title),
                        merge.update().diagnostics().stream().filter(wanted).toList(),
                        Integer.MAX_VALUE);
    }

    static Style.Styled styled(Status status) {
        Style style = switch (status) {
            case ADDED -> Style.GREEN;
            case REMOVED, CONFLICT -> Style.RED;
            default -> Style.CYAN;
        };
        return style.of(word(status));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

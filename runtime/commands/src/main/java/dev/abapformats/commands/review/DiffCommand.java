package dev.abapformats.commands.review;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.console.Action;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.PackageName;
import dev.abapformats.commands.console.SelectionOptions;
import dev.abapformats.commands.report.ReportOption;
import dev.abapformats.commands.report.ReviewPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two repositories. */
@CommandLine.Command(description = "Shows how two repositories differ in content, in the same or different formats.")
public final class DiffCommand implements Action {

    @Parameters(
            index = "0",
            paramLabel = "A",
            description = {
                "The old version: a folder, a zip or FOLDER@REVISION.",
                "Alone, FOLDER@main...topic shows what topic changed since it left main."
            })
    private String first = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "B", description = "The new version.")
    private @Nullable String second;

    @Option(names = "--stat", description = "Shows one line for each object.")
    private boolean stat;

    @Option(
            names = "--ignore",
            paramLabel = "PATH",
            description = "Leaves a property out, such as header.abapLanguageVersion; * stands for any text.")
    private List<String> ignored = new ArrayList<>();

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Option(
            names = "--from",
            paramLabel = "ID",
            description = "The format, if it cannot be detected. Give it once for both sides, or twice.")
    private List<String> formats = new ArrayList<>();

    @Option(
            names = "--package",
            converter = PackageName.class,
            paramLabel = "NAME",
            description = "The root package, for a format that does not store it.")
    private String rootPackage = "";

    @Mixin
    private ReportOption output = new ReportOption();

    @Override
    public int run(Console console) throws IOException {
        if (formats.size() > 2) {
            throw new CommandException("Give --from once for both sides, or twice: for A, then for B.");
        }
        Range range = second == null ? Range.of(first, console::path) : new Range(first, second);
        Source older = source(console.path(range.older()), 0);
        Source newer = source(console.path(range.newer()), 1);
        Diff diff = console.operations().diff(older, newer, new DiffOptions(ignored, !stat));
        if (output.isJson()) {
            DiffJson.print(diff, console.out());
        } else if (output.isPage()) {
            output.print(ReviewPage.of(range.older(), range.newer(), diff, stat), console);
        } else {
            new DiffText(console.out(), stat).print(diff);
        }
        diff.diagnostics().forEach(console.err()::diagnostic);
        return diff.hasDifferences() || diff.hasErrors() ? Command.FINDINGS : Command.DONE;
    }

    private Source source(Path path, int side) {
        String format = formats.isEmpty() ? "" : formats.get(Math.min(side, formats.size() - 1));
        return Source.of(path).withFormat(format).withRootPackage(rootPackage).withSelection(selection.selection());
    }
}

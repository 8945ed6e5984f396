package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.options.PackageName;
import dev.abapformats.commands.options.ReportOption;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.output.json.DiffJson;
import dev.abapformats.commands.output.page.ReviewPage;
import dev.abapformats.commands.output.text.DiffText;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two repositories. */
@CommandLine.Command(description = "Shows how two repositories differ in content, in the same or different formats.")
public final class DiffCommand {

    @Parameters(
            index = "0",
            paramLabel = "A",
            description = {
                "The old version: a folder, a zip, FOLDER@REVISION, or a system's address.",
                "Alone, FOLDER@main...topic shows what topic changed since it left main."
            })
    private Source first = Source.of(Path.of(""));

    @Parameters(index = "1", arity = "0..1", paramLabel = "B", description = "The new version.")
    private @Nullable Source second;

    @Option(names = "--stat", description = "Shows one line for each object.")
    private boolean stat;

    @Option(
            names = "--ignore",
            split = ",(?![^\\[]*])",
            splitSynopsisLabel = ",",
            paramLabel = "PATH",
            description = "Leaves a property out, such as header.abapLanguageVersion; * stands for any text.")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--ignore-layout", description = "Leaves out changes of case and indentation in ABAP code.")
    private boolean ignoresLayout;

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

    public int run(Console console, Operations operations, Supplier<Pages> pages) throws IOException {
        if (formats.size() > 2) {
            throw new CommandException("Give --from once for both sides, or twice: for A, then for B.");
        }
        RevisionRange range = second == null ? RevisionRange.of(first) : new RevisionRange(first, second);
        Diff diff = operations.diff(
                described(range.older(), 0),
                described(range.newer(), 1),
                new DiffOptions(ignored, !stat, ignoresLayout, output.isPage() && !stat));
        if (output.isJson()) {
            DiffJson.write(diff, console.out().stream());
        } else if (output.isPage()) {
            output.print(
                    ReviewPage.of(range.older().toString(), range.newer().toString(), diff, stat),
                    pages.get(),
                    console.out());
        } else {
            new DiffText(console.out(), stat).print(diff);
        }
        printFaults(diff, console.err());
        return diff.hasDifferences() || diff.hasErrors() ? Command.FINDINGS : Command.DONE;
    }

    /** What a source did not read is mostly the same for many objects, and is then said once. */
    private static void printFaults(Diff diff, Printer err) {
        Map<String, List<Diagnostic>> alike = new LinkedHashMap<>();
        for (Diagnostic fault : diff.diagnostics()) {
            if (fault.severity() == Severity.ERROR || fault.code().equals(Codes.STILL_USED)) {
                err.diagnostic(fault);
            } else {
                alike.computeIfAbsent(fault.message(), first -> new ArrayList<>())
                        .add(fault);
            }
        }
        for (List<Diagnostic> same : alike.values()) {
            err.diagnostic(same.get(0));
            if (same.size() > 1) {
                err.line("  The same holds for ", Plural.count(same.size() - 1, "more object"), ".");
            }
        }
    }

    private Source described(Source source, int side) throws IOException {
        String format = formats.isEmpty() ? "" : formats.get(Math.min(side, formats.size() - 1));
        return source.withFormat(format).withRootPackage(rootPackage).withSelection(selection.selection());
    }
}

package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.SyncOptions;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.git.sync.SyncRequest;
import dev.abapformats.commands.git.sync.SyncRun;
import dev.abapformats.commands.options.PackageName;
import dev.abapformats.commands.options.ReportFile;
import dev.abapformats.commands.options.ReportOption;
import dev.abapformats.commands.options.StrictOptions;
import dev.abapformats.commands.output.SyncReport;
import dev.abapformats.commands.output.json.SyncJson;
import dev.abapformats.commands.output.page.SyncPage;
import dev.abapformats.commands.output.text.SyncText;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Keeps two clones in step. */
@CommandLine.Command(description = "Merges two git clones into each other, in any formats, and commits on each.")
public final class SyncCommand {
    @Parameters(index = "0", paramLabel = "A", description = "A repository's folder in a git clone.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The other repository's folder, in another clone.")
    private Path second = Path.of("");

    @Option(
            names = "--prefer",
            paramLabel = "FOLDER[=NAME,...]",
            description =
                    "Lets this side win conflicts, and the differences of a first run: all, or those of these objects.")
    private List<String> preferred = new ArrayList<>();

    @Option(names = "--dry-run", description = "Shows what each side would get, and changes nothing.")
    private boolean dryRun;

    @Option(names = "--stat", description = "Shows differences with one line for each object.")
    private boolean stat;

    @Mixin
    private StrictOptions strict = new StrictOptions();

    @Option(
            names = "--base",
            paramLabel = "FOLDER@REVISION",
            description =
                    "Merges from this commit, and not from the last synced one. Give it for one side or for each.")
    private List<String> bases = new ArrayList<>();

    @Option(names = "--restart", description = "Passes over earlier syncs, and compares the two as in a first run.")
    private boolean restarts;

    @Option(names = "--ignore-layout", description = "Takes a real edit over a change of case or indentation alone.")
    private boolean ignoresLayout;

    @Option(names = "--force", description = "Removes objects even if a side seems to be only a part.")
    private boolean force;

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
    private ReportFile report = new ReportFile();

    @Mixin
    private ReportOption output = new ReportOption();

    public int run(Console console, Operations operations, Supplier<Pages> pages) throws IOException {
        if (formats.size() > 2) {
            throw new CommandException("Give --from once for both sides, or twice: for A, then for B.");
        }
        if (restarts && !bases.isEmpty()) {
            throw new CommandException("Give either --base or --restart.");
        }
        report.requireWritable();
        SyncArguments arguments = new SyncArguments(first, second, console);
        Target terms = strict.appliedTo(Target.memory(""));
        SyncOptions options =
                new SyncOptions(arguments.choices(preferred), ignoresLayout, force, terms.isStrict(), terms.accepted());
        SyncRequest request = new SyncRequest(
                first,
                second,
                options,
                arguments.bases(bases),
                restarts,
                dryRun,
                dryRun || output.isPage(),
                this::described);
        SyncReport result = SyncRun.of(request, operations, console.environment());

        printErrors(result, console.err());
        if (output.isJson()) {
            SyncJson.write(result, console.out().stream());
        } else if (output.isPage()) {
            output.print(SyncPage.of(result, stat, pages.get()), pages.get(), console.out());
        } else {
            new SyncText(result, console.out(), stat).print();
        }
        report.write(out -> SyncJson.write(result, out));
        return result.sync().isComplete() ? Command.DONE : Command.FINDINGS;
    }

    /** A merge calls the sides its source and its target, so each error is put under the direction that it is from. */
    private static void printErrors(SyncReport result, Printer err) {
        result.sync().undecided().stream()
                .flatMap(diff -> diff.diagnostics().stream())
                .filter(fault -> fault.severity() == Severity.ERROR)
                .forEach(err::diagnostic);
        for (Side side : Side.values()) {
            List<Diagnostic> errors = result.sync().into(side).update().diagnostics().stream()
                    .filter(fault -> fault.severity() == Severity.ERROR)
                    .toList();
            if (!errors.isEmpty()) {
                err.line(
                        "From the source ",
                        result.of(side.other()).name(),
                        " to the target ",
                        result.of(side).name(),
                        ":");
                errors.forEach(err::diagnostic);
            }
        }
    }

    private Source described(Side side, Source source) {
        String format = formats.isEmpty() ? "" : side == Side.A ? formats.getFirst() : formats.getLast();
        return source.withFormat(format).withRootPackage(rootPackage);
    }
}

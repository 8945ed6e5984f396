package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.options.RenameOptions;
import dev.abapformats.commands.options.ReportFile;
import dev.abapformats.commands.options.ReportOption;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.options.SourceOptions;
import dev.abapformats.commands.options.StrictOptions;
import dev.abapformats.commands.output.json.ConversionJson;
import dev.abapformats.commands.output.page.MigrationPage;
import dev.abapformats.commands.output.text.ConversionText;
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

/** Writes a repository in another format. */
@CommandLine.Command(description = "Converts a repository to another format, and reports what that loses.")
public final class ConvertCommand {

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description = "A folder, a zip, FOLDER@REVISION, or an address such as a system's.")
    private Source source = Source.of(Path.of(""));

    @Parameters(
            index = "1",
            paramLabel = "TARGET",
            description = "A folder that is absent or empty, unless --update is given; or a new zip.")
    private Path folder = Path.of("");

    @Option(
            names = {"--format", "--to"},
            required = true,
            paramLabel = "ID",
            description = "The format to write.")
    private String format = "";

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Option(names = "--option", paramLabel = "KEY=VALUE", description = "A format's option; \"formats ID\" lists them.")
    private List<String> options = new ArrayList<>();

    @Mixin
    private ReportFile report = new ReportFile();

    @Mixin
    private StrictOptions strict = new StrictOptions();

    @Option(names = "--dry-run", description = "Reports what would happen, and writes nothing.")
    private boolean dryRun;

    @Option(names = "--carry", description = "Stores in .abap-formats/ what converting back without loss needs.")
    private boolean carry;

    @Option(names = "--update", description = "Writes over TARGET's repository, changing only what SOURCE changed.")
    private boolean update;

    @Option(names = "--no-delete", description = "With --update: adds and changes objects, but removes none.")
    private boolean noDelete;

    @Option(names = "--force", description = "With --update: removes objects even if SOURCE seems to be only a part.")
    private boolean force;

    @Option(names = "--history", description = "Converts each commit of a git repository, and makes TARGET one.")
    private boolean history;

    @Option(
            names = "--ref",
            split = ",",
            paramLabel = "NAME",
            description = "With --history: only these branches and tags; * stands for any text.")
    private List<String> refs = new ArrayList<>();

    @Mixin
    private RenameOptions rename = new RenameOptions();

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Option(names = "--with-dependencies", description = "Also takes what the selected objects need, and says why.")
    private boolean withDependencies;

    @Option(names = "--list-omitted", description = "Lists each omitted value in the report, in place of counts.")
    private boolean listOmitted;

    @Mixin
    private ReportOption output = new ReportOption();

    public int run(Console console, Operations operations, Supplier<Pages> pages) throws IOException {
        Target target = target();
        report.requireWritable();
        Source repository = sourceOptions.at(source).withSelection(selection.selection());
        if (history) {
            return new HistoryConversion(output, report).run(repository, target, refs, console, operations, pages);
        }
        if (!refs.isEmpty()) {
            throw new CommandException(
                    "--ref has a meaning only with --history. For one revision, name FOLDER@REVISION.");
        }
        Conversion result = operations.convert(repository, target);
        result.diagnostics().stream()
                .filter(d -> d.severity() == Severity.ERROR)
                .forEach(console.err()::diagnostic);
        if (output.isJson()) {
            ConversionJson.write(result, console.out().stream());
        } else if (output.isPage()) {
            output.print(
                    MigrationPage.of(repository, target, result, operations, pages.get()), pages.get(), console.out());
        } else {
            new ConversionText(result, target, operations.registry(), console.out()).print(report.path());
        }
        report.write(out -> ConversionJson.write(result, out));
        boolean isRefused = result.diagnostics().stream().anyMatch(target::refuses);
        return result.hasErrors() || isRefused ? Command.FINDINGS : Command.DONE;
    }

    private Target target() throws IOException {
        Target target = Target.folder(format, folder);
        for (String option : options) {
            int equals = option.indexOf('=');
            if (equals < 1) {
                throw new CommandException("--option takes KEY=VALUE, not \"" + option + "\".");
            }
            target = target.withOption(option.substring(0, equals), option.substring(equals + 1));
        }
        target = strict.appliedTo(target).withRenaming(rename.renaming());
        target = dryRun ? target.dryRun() : target;
        target = carry ? target.carry() : target;
        target = noDelete ? target.noDelete() : target;
        target = force ? target.force() : target;
        target = withDependencies ? target.withDependencies() : target;
        target = listOmitted ? target.listOmitted() : target;
        return update ? target.update() : target;
    }
}

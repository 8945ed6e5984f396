package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.options.ReportFile;
import dev.abapformats.commands.options.ReportOption;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.options.SourceOptions;
import dev.abapformats.commands.options.StrictOptions;
import dev.abapformats.commands.output.json.ConversionJson;
import dev.abapformats.commands.output.page.MergePage;
import dev.abapformats.commands.output.text.MergeText;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Brings the changes between two repositories into a third. */
@CommandLine.Command(description = "Brings what changed from BASE to THEIRS into TARGET, in any formats.")
public final class MergeCommand {
    @Parameters(
            index = "0",
            paramLabel = "BASE",
            description = "What both sides come from: a folder, a zip, FOLDER@REVISION, or a system's address.")
    private Source baseSource = Source.of(Path.of(""));

    @Parameters(
            index = "1",
            paramLabel = "THEIRS",
            description = "The other side: a folder, a zip, FOLDER@REVISION, or a system's address.")
    private Source theirSource = Source.of(Path.of(""));

    @Parameters(index = "2", paramLabel = "TARGET", description = "Our side: the folder that is changed.")
    private Path folder = Path.of("");

    @Option(names = "--prefer", paramLabel = "SIDE", description = "Settles conflicts: ours (TARGET) or theirs.")
    private @Nullable Side preferred;

    @Option(names = "--ignore-layout", description = "Takes a real edit over a change of case or indentation alone.")
    private boolean ignoresLayout;

    @Option(names = "--base-from", paramLabel = "ID", description = "BASE's format, if it is not to be detected.")
    private String baseFormat = "";

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Option(
            names = {"--format", "--to"},
            paramLabel = "ID",
            description = "TARGET's format, if it is not to be detected.")
    private String format = "";

    @Mixin
    private ReportFile report = new ReportFile();

    @Mixin
    private StrictOptions strict = new StrictOptions();

    @Option(names = "--dry-run", description = "Reports what would happen, and writes nothing.")
    private boolean dryRun;

    @Option(names = "--no-delete", description = "Adds and changes objects, but removes none.")
    private boolean noDelete;

    @Option(names = "--force", description = "Removes objects even if THEIRS seems to be only a part.")
    private boolean force;

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Mixin
    private ReportOption output = new ReportOption();

    private enum Side {
        OURS,
        THEIRS
    }

    public int run(Console console, Operations operations, Supplier<Pages> pages) throws IOException {
        report.requireWritable();
        Source base = sourceOptions.at(baseSource).withFormat(baseFormat);
        Source theirs = sourceOptions.at(theirSource).withSelection(selection.selection());
        Target target = ignoresLayout ? target().ignoreLayout() : target();
        Preference preference = preferred == null ? Preference.NONE : Preference.valueOf(preferred.name());
        Merge merge = operations.merge(base, theirs, target, preference);
        merge.update().diagnostics().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .forEach(console.err()::diagnostic);
        if (output.isJson()) {
            ConversionJson.write(merge, console.out().stream());
        } else if (output.isPage()) {
            output.print(
                    MergePage.of(base, theirs, target, merge, operations.registry(), pages.get()),
                    pages.get(),
                    console.out());
        } else {
            new MergeText(merge, operations.registry(), console.out()).print(theirs, target, report.path());
        }
        report.write(out -> ConversionJson.write(merge, out));
        boolean isRefused = merge.update().diagnostics().stream().anyMatch(target::refuses);
        return merge.isComplete() && !isRefused ? Command.DONE : Command.FINDINGS;
    }

    private Target target() {
        Target target = Target.folder(format, folder).update();
        target = strict.appliedTo(target);
        target = dryRun ? target.dryRun() : target;
        target = noDelete ? target.noDelete() : target;
        return force ? target.force() : target;
    }
}

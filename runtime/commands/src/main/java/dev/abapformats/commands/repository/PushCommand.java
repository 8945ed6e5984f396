package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Renaming;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.FailureMessages;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.options.RenameOptions;
import dev.abapformats.commands.options.ReportFile;
import dev.abapformats.commands.options.ReportOption;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.options.StrictOptions;
import dev.abapformats.commands.output.StrictNotes;
import dev.abapformats.commands.output.json.DiffJson;
import dev.abapformats.commands.output.page.PushPage;
import dev.abapformats.commands.output.text.PushText;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Brings a repository into a system. */
@CommandLine.Command(description = "Creates, changes and activates a repository's objects in a system.")
public final class PushCommand {
    private static final String UNTRIED =
            "push has never run against a live system, and a system cannot roll back. Begin in a sandbox.";

    @Parameters(index = "0", paramLabel = "SOURCE", description = "A folder, a zip or FOLDER@REVISION.")
    private Source source = Source.of(Path.of(""));

    @Parameters(
            index = "1",
            paramLabel = "ADDRESS",
            description = "The root package, such as adt+https://USER@HOST/package/NAME?client=100.")
    private Source system = Source.of(Path.of(""));

    @Option(names = "--transport", paramLabel = "REQUEST", description = "Records the changes on this open request.")
    private String transport = "";

    @Option(names = "--dry-run", description = "Shows the plan, and writes nothing.")
    private boolean dryRun;

    @Option(names = "--yes", description = "Applies the plan without asking.")
    private boolean yes;

    @Mixin
    private StrictOptions strict = new StrictOptions();

    @Option(
            names = "--base",
            paramLabel = "BASE",
            description = "What was pushed last, such as FOLDER@REVISION. Changes made in the system since are merged.")
    private @Nullable Source base;

    @Option(names = "--backup", paramLabel = "FOLDER", description = "First saves what will be overwritten or deleted.")
    private @Nullable Path backup;

    @Option(names = "--delete", description = "Deletes the objects that only the system has, but no table.")
    private boolean delete;

    @Option(names = "--force", description = "With --delete, deletes even if the source seems to be only a part.")
    private boolean force;

    @Option(names = "--replace-inactive", description = "Overwrites your own inactive versions, never another user's.")
    private boolean replaceInactive;

    @Option(names = "--from", paramLabel = "ID", description = "The source's format, if it is not to be detected.")
    private String format = "";

    @Mixin
    private RenameOptions rename = new RenameOptions();

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Option(names = "--with-dependencies", description = "Also takes what the selected objects need.")
    private boolean withDependencies;

    @Option(names = "--stat", description = "Shows one line for each object.")
    private boolean stat;

    @Mixin
    private ReportFile report = new ReportFile();

    @Mixin
    private ReportOption output = new ReportOption();

    private Renaming renaming = Renaming.NONE;

    /** The plan, once it has been printed. */
    private @Nullable Push shown;

    public int run(Console console, Operations operations, Supplier<Pages> pages) throws IOException {
        report.requireWritable();
        renaming = rename.renaming();
        Source chosen = source.withFormat(format).withSelection(selection.selection());
        Push push = located(operations
                .monitoredBy(console.lastingMonitor())
                .push(chosen, target(), plan -> mayApply(located(plan), console)));
        // After Ctrl-C the report matters most, and an interrupted thread could not write its file.
        boolean wasInterrupted = Thread.interrupted();
        try {
            print(push, console, pages);
            report.write(out -> DiffJson.write(push, out));
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
        return status(push, console);
    }

    private PushTarget target() {
        if (system.address().isEmpty()) {
            throw new CommandException(
                    source.address().isPresent()
                            ? "The source comes first, and the system's address second."
                            : system + " is no address. One looks like adt+https://USER@HOST/package/NAME?client=100.");
        }
        if (force && !delete) {
            throw new CommandException("--force only lifts the guards of --delete. It settles no conflict.");
        }
        PushTarget target =
                strict.appliedTo(PushTarget.of(system).withTransport(transport)).withRenaming(renaming);
        target = base == null ? target : target.withBase(base);
        target = backup == null ? target : target.withBackup(backup);
        target = delete ? target.delete() : target;
        target = force ? target.force() : target;
        target = replaceInactive ? target.replaceInactive() : target;
        target = withDependencies ? target.withDependencies() : target;
        return dryRun ? target.dryRun() : target;
    }

    private boolean mayApply(Push plan, Console console) {
        boolean isAsked = !yes && console.canAsk();
        if (!(yes || isAsked)) {
            return false;
        }
        if (output.isText()) {
            new PushText(console.out(), console.err(), stat).printPlan(plan);
            shown = plan;
        } else if (isAsked) {
            new PushText(console.err(), console.err(), stat).printPlan(plan);
        }
        console.err().line();
        console.err().line(Style.YELLOW.of(UNTRIED));
        return yes || console.confirms("Apply this plan to " + system + "?");
    }

    private void print(Push push, Console console, Supplier<Pages> pages) throws IOException {
        if (output.isText()) {
            PushText text = new PushText(console.out(), console.err(), stat);
            if (shown == null) {
                text.printPlan(push);
            } else if (push.stage() != Push.Stage.PLANNED) {
                text.printResult(shown, push, Optional.ofNullable(backup));
            }
            return;
        }
        push.diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .forEach(console.err()::diagnostic);
        if (output.isJson()) {
            DiffJson.write(push, console.out().stream());
        } else {
            output.print(PushPage.of(source.toString(), system.toString(), push, stat), pages.get(), console.out());
        }
    }

    private int status(Push push, Console console) {
        return switch (push.stage()) {
            case BLOCKED -> Command.FAILED;
            case CANCELLED -> FailureMessages.CANCELLED;
            case APPLIED -> push.isComplete() && !isRefused(push) ? Command.DONE : Command.FINDINGS;
            case PLANNED -> {
                if (isRefused(push)) {
                    StrictNotes.of(push.diagnostics(), target().accepted(), target()::refuses)
                            .forEach(console.err()::line);
                    console.err().line("Nothing was written, since --strict allows no loss and no refusal.");
                    yield Command.FINDINGS;
                }
                if (dryRun || !push.hasChanges()) {
                    yield push.hasErrors() ? Command.FINDINGS : Command.DONE;
                }
                if (!console.canAsk()) {
                    throw new CommandException(
                            "Nothing was written, since there is no terminal to ask on. Pass --yes to apply the plan.");
                }
                console.err().line("Nothing was written.");
                yield Command.FINDINGS;
            }
        };
    }

    private boolean isRefused(Push push) {
        return push.diagnostics().stream().anyMatch(target()::refuses);
    }

    private Push located(Push push) {
        SourceFolder folder = SourceFolder.of(source);
        return new Push(
                push.changes(),
                push.objects(),
                push.diagnostics().stream().map(folder::locate).toList(),
                push.stage(),
                push.renamed());
    }
}

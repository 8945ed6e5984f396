package dev.abapformats.commands.repository;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.usage.Overview;
import dev.abapformats.api.usage.Reach;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.options.SourceOptions;
import dev.abapformats.commands.options.UsageOptions;
import dev.abapformats.commands.output.graph.Mermaid;
import dev.abapformats.commands.output.json.UsageJson;
import dev.abapformats.commands.output.text.OverviewText;
import dev.abapformats.commands.output.text.UsageText;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows what an object, or a whole repository, uses. */
@CommandLine.Command(
        description = "Shows what an object uses; without one, what the packages use and what is needed from outside.")
public final class UsesCommand {

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description = "A folder, a zip, FOLDER@REVISION, or an address such as a system's.")
    private Source source = Source.of(Path.of(""));

    @Parameters(index = "1", arity = "0..1", paramLabel = "TYPE", description = "The object's type, such as CLAS.")
    private @Nullable String type;

    @Parameters(index = "2", arity = "0..1", paramLabel = "NAME", description = "The object's name, in any case.")
    private String name = "";

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Mixin
    private UsageOptions options = new UsageOptions();

    public int run(Console console, Operations operations) throws IOException {
        Source repository = sourceOptions.at(source).withSelection(selection.selection());
        if (type == null) {
            return overview(operations.uses(repository), console);
        }
        ObjectKey key = ObjectArguments.keyOf(type, name);
        if (!repository.selection().isAll()) {
            throw new CommandException("Give either TYPE and NAME, or options that select objects.");
        }
        Usage usage = operations.uses(repository, key, options.reach());
        switch (options.form()) {
            case TEXT -> new UsageText(usage, SourceFolder.of(repository)::locate, console.out()).printUses();
            case JSON -> UsageJson.print(usage, console.out());
            case MERMAID -> Mermaid.of(usage).print(console);
        }
        return ListCommand.report(usage.diagnostics(), console);
    }

    private int overview(Overview overview, Console console) throws IOException {
        switch (options.form()) {
            case TEXT -> OverviewText.print(overview, options.reach() == Reach.ALL, console.out());
            case JSON -> UsageJson.print(overview, console.out());
            case MERMAID -> Mermaid.of(overview).print(console);
        }
        return ListCommand.report(overview.diagnostics(), console);
    }
}

package dev.abapformats.commands.repository;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.options.SourceOptions;
import dev.abapformats.commands.options.UsageOptions;
import dev.abapformats.commands.output.graph.Mermaid;
import dev.abapformats.commands.output.json.UsageJson;
import dev.abapformats.commands.output.text.UsageText;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows a where-used list. */
@CommandLine.Command(description = "Shows where an object is used, even one that is not in the repository.")
public final class UsedByCommand {

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description = "A folder, a zip, FOLDER@REVISION, or an address such as a system's.")
    private Source source = Source.of(Path.of(""));

    @Parameters(
            index = "1",
            paramLabel = "TYPE",
            description = "The object's type, such as CLAS; FUNC for a function module.")
    private String type = "";

    @Parameters(index = "2", arity = "0..1", paramLabel = "NAME", description = "The object's name, in any case.")
    private String name = "";

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Mixin
    private UsageOptions options = new UsageOptions();

    public int run(Console console, Operations operations) throws IOException {
        ObjectKey key = ObjectArguments.keyOf(type, name);
        Usage usage = operations.usedBy(sourceOptions.at(source), key, options.reach());
        switch (options.form()) {
            case TEXT -> new UsageText(usage, SourceFolder.of(source)::locate, console.out()).printUsers();
            case JSON -> UsageJson.print(usage, console.out());
            case MERMAID -> Mermaid.of(usage).print(console);
        }
        return ListCommand.report(usage.diagnostics(), console);
    }
}

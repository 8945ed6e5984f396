package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Action;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.options.OutputOption;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.options.SourceOptions;
import dev.abapformats.commands.output.json.ConversionJson;
import dev.abapformats.commands.output.json.JsonValues;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists a repository's objects. */
@CommandLine.Command(description = "Lists the objects of a repository.")
public final class ListCommand implements Action {

    @Parameters(
            paramLabel = "SOURCE",
            description = "A folder, a zip, FOLDER@REVISION, or an address such as a system's.")
    private Source source = Source.of(Path.of(""));

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Mixin
    private OutputOption output = new OutputOption();

    private final Supplier<Operations> operations;

    public ListCommand(Supplier<Operations> operations) {
        this.operations = operations;
    }

    @Override
    public int run(Console console) throws IOException {
        Listing listing = console.showingProgress(operations.get())
                .list(sourceOptions.at(source).withSelection(selection.selection()));
        if (output.isJson()) {
            PrintStream out = console.out().stream();
            out.append("{\n  \"format\": ").append(ConversionJson.json(new Text(listing.format())));
            out.append(",\n  \"rootPackage\": ")
                    .append(ConversionJson.json(new Text(listing.repository().rootPackage())));
            ConversionJson.list(out.append(",\n  \"objects\": "), listing.objects(), ListCommand::toJson);
            out.append("\n}\n");
        } else {
            console.out()
                    .table(
                            "",
                            listing.objects().stream()
                                    .map(entry -> List.of(
                                            entry.key().type(),
                                            Style.BOLD.of(entry.key().name()),
                                            entry.packageName()))
                                    .toList());
            console.out()
                    .line(Plural.count(listing.objects().size(), "object"), " in the format ", listing.format(), ".");
        }
        return report(listing.diagnostics(), console);
    }

    /** Prints what was noticed while reading, and returns the status for it. */
    static int report(List<Diagnostic> diagnostics, Console console) {
        diagnostics.forEach(console.err()::diagnostic);
        return diagnostics.stream().anyMatch(d -> d.severity() == Severity.ERROR) ? Command.FINDINGS : Command.DONE;
    }

    private static Value toJson(ObjectEntry entry) {
        return Struct.EMPTY
                .with("type", entry.key().type())
                .with("name", entry.key().name())
                .with("package", entry.packageName())
                .with("files", JsonValues.texts(entry.files()));
    }
}

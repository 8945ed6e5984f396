package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.options.OutputOption;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.options.SourceOptions;
import dev.abapformats.commands.output.json.JsonStream;
import dev.abapformats.commands.output.json.JsonValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists a repository's objects. */
@CommandLine.Command(description = "Lists the objects of a repository.")
public final class ListCommand {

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

    public int run(Console console, Operations operations) throws IOException {
        Listing listing = operations.list(sourceOptions.at(source).withSelection(selection.selection()));
        if (output.isJson()) {
            JsonStream.linePerItem(console.out().stream())
                    .object()
                    .member("format", listing.format())
                    .member("rootPackage", listing.repository().rootPackage())
                    .member("objects", listing.objects(), ListCommand::toJson)
                    .finish();
        } else {
            Printer out = console.out();
            out.table("", listing.objects().stream().map(ListCommand::toRow).toList());
            out.line(Plural.count(listing.objects().size(), "object"), " in the format ", listing.format(), ".");
        }
        return report(listing.diagnostics(), console);
    }

    /** Prints what was noticed while reading, and returns the status for it. */
    static int report(List<Diagnostic> diagnostics, Console console) {
        diagnostics.forEach(console.err()::diagnostic);
        return diagnostics.stream().anyMatch(d -> d.severity() == Severity.ERROR) ? Command.FINDINGS : Command.DONE;
    }

    private static List<Object> toRow(ObjectEntry entry) {
        return List.of(entry.key().type(), Style.BOLD.of(entry.key().name()), entry.packageName());
    }

    private static Value toJson(ObjectEntry entry) {
        return JsonValues.keyed(entry.key())
                .with("package", entry.packageName())
                .with("files", JsonValues.texts(entry.files()));
    }
}

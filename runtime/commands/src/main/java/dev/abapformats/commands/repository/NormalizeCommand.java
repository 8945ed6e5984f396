package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Normalization;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.options.OutputOption;
import dev.abapformats.commands.output.json.JsonStream;
import dev.abapformats.commands.output.json.JsonValues;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rewrites a folder in its format's layout. */
@CommandLine.Command(description = "Rewrites a folder's files as its format's own tool writes them. No value changes.")
public final class NormalizeCommand {

    @Parameters(paramLabel = "FOLDER", description = "The repository. With --check, also a zip or FOLDER@REVISION.")
    private Path folder = Path.of("");

    @Option(names = "--check", description = "Only lists the files, and exits with 1 if there are any.")
    private boolean check;

    @Option(names = "--from", paramLabel = "ID", description = "The format, if it cannot be detected.")
    private String format = "";

    @Mixin
    private OutputOption output = new OutputOption();

    public int run(Console console, Operations operations) throws IOException {
        Source source = Source.of(folder).withFormat(format);
        Normalization result = check ? operations.checkLayout(source) : operations.normalize(source);
        if (output.isJson()) {
            JsonStream.indented(console.out().stream())
                    .object()
                    .member("format", result.format())
                    .member("applied", Flag.of(result.applied()))
                    .member("files", result.files(), Text::new)
                    .member("diagnostics", result.diagnostics(), JsonValues::diagnostic)
                    .finish();
        } else {
            SourceFolder place = SourceFolder.of(source);
            result.files().forEach(file -> console.out().line(place.locate(file)));
            result.diagnostics().forEach(finding -> console.err().diagnostic(place.locate(finding)));
            console.out().line(summary(result));
        }
        return result.hasErrors() || (check && !result.files().isEmpty()) ? Command.FINDINGS : Command.DONE;
    }

    private String summary(Normalization result) {
        String layout = " in the layout of " + result.format() + ".";
        if (result.files().isEmpty()) {
            return "No file needs rewriting" + layout;
        }
        return (check ? "Would rewrite " : "Rewrote ")
                + Plural.count(result.files().size(), "file")
                + layout;
    }
}

package dev.abapformats.commands.review;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.console.Action;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.OutputOption;
import dev.abapformats.commands.console.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two repositories. */
@CommandLine.Command(description = "Shows how two repositories differ in content, in the same or different formats.")
public final class DiffCommand implements Action {

    @Parameters(index = "0", paramLabel = "A", description = "The old version: a folder, a zip or FOLDER@REVISION.")
    private Path older = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The new version.")
    private Path newer = Path.of("");

    @Option(names = "--stat", description = "Shows one line for each object.")
    private boolean stat;

    @Option(names = "--type", paramLabel = "TYPE", split = ",", description = "Compares only objects of these types.")
    private List<String> types = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "PATTERN",
            split = ",",
            description = "Compares only objects with such names; * stands for any text.")
    private List<String> names = new ArrayList<>();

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
    private OutputOption output = new OutputOption();

    @Override
    public int run(Console console) throws IOException {
        if (formats.size() > 2) {
            throw new CommandException("Give --from once for both sides, or twice: for A, then for B.");
        }
        Diff diff = console.operations().diff(source(older, 0), source(newer, 1), new KeyFilter(types, names));
        if (output.isJson()) {
            DiffJson.print(diff, console.out());
        } else {
            new DiffText(console.out()).print(diff, stat);
        }
        diff.diagnostics().forEach(console.err()::diagnostic);
        return diff.objects().isEmpty() && !diff.hasErrors() ? Command.DONE : Command.FINDINGS;
    }

    private Source source(Path path, int side) {
        String format = formats.isEmpty() ? "" : formats.get(Math.min(side, formats.size() - 1));
        return Source.of(path).withFormat(format).withRootPackage(rootPackage);
    }
}

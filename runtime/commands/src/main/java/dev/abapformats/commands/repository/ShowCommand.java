package dev.abapformats.commands.repository;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Reading;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.options.OutputOption;
import dev.abapformats.commands.options.SourceOptions;
import dev.abapformats.commands.output.json.JsonStream;
import dev.abapformats.commands.output.json.JsonValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints one object as the model holds it. */
@CommandLine.Command(description = "Shows one object: its properties, translations and sources, in any format alike.")
public final class ShowCommand {

    private static final String INDENT = "  ";

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description = "A folder, a zip, FOLDER@REVISION, or an address such as a system's.")
    private Source source = Source.of(Path.of(""));

    @Parameters(index = "1", paramLabel = "TYPE", description = "The object's type, such as CLAS.")
    private String type = "";

    @Parameters(index = "2", paramLabel = "NAME", description = "The object's name, in any case.")
    private String name = "";

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Mixin
    private OutputOption output = new OutputOption();

    public int run(Console console, Operations operations) throws IOException {
        if (type.isBlank() || name.isBlank()) {
            throw new CommandException("TYPE and NAME must not be empty.");
        }
        Reading reading = operations.read(sourceOptions.at(source), new ObjectKey(type, name));
        if (output.isJson() && !reading.objects().isEmpty()) {
            printJson(reading.format(), reading.objects().getFirst(), console.out());
        } else {
            reading.objects().forEach(object -> print(reading.format(), object, console.out()));
        }
        return ListCommand.report(reading.diagnostics(), console);
    }

    private static void print(String format, AbapObject object, Printer out) {
        out.line(
                Style.BOLD.of(object.key()),
                object.packageName().isEmpty() ? "" : " in package " + object.packageName());
        outline(INDENT, INDENT, object.properties(), out);
        object.translations().forEach((language, texts) -> {
            heading("Translation " + language, out);
            outline(INDENT, INDENT, texts, out);
        });
        List<List<String>> authored = object.remainder().leftovers().stream()
                .filter(leftover -> leftover.kind() == Leftover.Kind.AUTHORED)
                .map(leftover -> List.of(leftover.what(), leftover.file(), leftover.path()))
                .toList();
        if (!authored.isEmpty()) {
            heading("Only in " + format, out);
            out.table(INDENT, authored);
        }
        object.sources().forEach((role, text) -> {
            heading("Source " + role, out);
            out.lines(text);
        });
    }

    private static void heading(String text, Printer out) {
        out.line();
        out.line(Style.BOLD.of(text));
    }

    /** Prints members as an indented outline; the first line starts with {@code first}. */
    private static void outline(String first, String indent, Struct struct, Printer out) {
        String start = first;
        for (Map.Entry<String, Value> member : struct.members().entrySet()) {
            Object label = Style.CYAN.of(member.getKey() + ":");
            if (member.getValue() instanceof Struct inner) {
                out.line(start, label);
                outline(indent + INDENT, indent + INDENT, inner, out);
            } else if (member.getValue() instanceof ValueList list
                    && list.structs().size() == list.items().size()) {
                out.line(start, label);
                list.structs().forEach(item -> outline(indent + "  - ", indent + "    ", item, out));
            } else {
                out.line(start, label, " ", member.getValue());
            }
            start = indent;
        }
    }

    private static void printJson(String format, AbapObject object, Printer out) throws IOException {
        Map<String, Value> sources = new LinkedHashMap<>();
        object.sources().forEach((role, text) -> sources.put(role, new Text(text)));
        JsonStream.indented(out.stream())
                .object()
                .member("format", format)
                .member("type", object.key().type())
                .member("name", object.key().name())
                .member("package", object.packageName())
                .member("properties", object.properties())
                .member("translations", Struct.of(object.translations()))
                .member("sources", Struct.of(sources))
                .member("remainder", object.remainder().leftovers(), ShowCommand::toJson)
                .finish();
    }

    private static Struct toJson(Leftover leftover) {
        return Struct.EMPTY
                .with("kind", JsonValues.word(leftover.kind()))
                .with("file", leftover.file())
                .with("path", leftover.path())
                .with("what", leftover.what())
                .with("value", leftover.value());
    }
}

package dev.abapformats.commands.output.json;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.commands.console.TerminalText;
import dev.abapformats.commands.options.ReportFile;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A conversion's result as JSON, an item to a line. It is streamed, since it may have a million of them. */
public final class ConversionJson {

    private ConversionJson() {}

    public static void write(Conversion result, Appendable out) throws IOException {
        write(result, out, more -> {});
    }

    /** The same with further members at the end, each of which starts with a comma. */
    public static void write(Conversion result, Appendable out, ReportFile.Content more) throws IOException {
        out.append("{\n  \"from\": ").append(json(new Text(result.sourceFormat())));
        out.append(",\n  \"format\": ").append(json(new Text(result.targetFormat())));
        out.append(",\n  \"applied\": " + result.applied());
        out.append(",\n  \"read\": " + result.read());
        out.append(",\n  \"written\": " + result.written());
        list(out.append(",\n  \"diagnostics\": "), result.diagnostics(), JsonValues::diagnostic);
        list(out.append(",\n  \"objects\": "), result.objects(), ConversionJson::outcome);
        list(out.append(",\n  \"copied\": "), result.copied(), Text::new);
        more.writeTo(out);
        out.append("\n}\n");
    }

    /** Writes a list that is a member of the outermost object. */
    public static <T> void list(Appendable out, List<T> items, Function<T, Value> toJson) throws IOException {
        String separator = "[\n    ";
        for (T item : items) {
            out.append(separator + json(toJson.apply(item)));
            separator = ",\n    ";
        }
        out.append(items.isEmpty() ? "[]" : "\n  ]");
    }

    public static String json(Value value) {
        return TerminalText.safe(JsonText.compact(value));
    }

    private static Value outcome(Outcome outcome) {
        return Struct.EMPTY
                .with("type", outcome.key().type())
                .with("name", outcome.key().name())
                .with("status", outcome.status().name().toLowerCase(Locale.ROOT));
    }
}

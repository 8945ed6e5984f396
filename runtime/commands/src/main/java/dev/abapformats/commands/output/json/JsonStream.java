package dev.abapformats.commands.output.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.commands.console.TerminalText;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;

/**
 * Writes one JSON document as it goes, since a list may have a million items. Jackson keeps the frame. Each value in it
 * is spelled by {@link JsonText}, which also escapes half a character, and made safe for a terminal.
 */
public final class JsonStream {
    private static final String INDENT = "  ";

    private final JsonGenerator json;
    private final boolean linePerValue;

    private JsonStream(OutputStream out, boolean linePerValue) throws IOException {
        this.linePerValue = linePerValue;
        DefaultIndenter indenter = new DefaultIndenter(INDENT, "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        json = new JsonFactory()
                .createGenerator(new OutputStreamWriter(out, StandardCharsets.UTF_8))
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    /** A document with a line for each member, however deep. */
    public static JsonStream indented(OutputStream out) throws IOException {
        return new JsonStream(out, false);
    }

    /** A document with a line for each item of a list, for grep. */
    public static JsonStream linePerItem(OutputStream out) throws IOException {
        return new JsonStream(out, true);
    }

    /** Opens an object, which {@link #finish} closes. */
    public JsonStream object() throws IOException {
        json.writeStartObject();
        return this;
    }

    /** Opens a member that is an object. */
    JsonStream openObject(String name) throws IOException {
        json.writeObjectFieldStart(name);
        return this;
    }

    void closeObject() throws IOException {
        json.writeEndObject();
    }

    /** Opens a member that is a list, which {@link #finish} closes. */
    public JsonStream openList(String name) throws IOException {
        json.writeArrayFieldStart(name);
        return this;
    }

    public JsonStream member(String name, Value value) throws IOException {
        json.writeFieldName(name);
        return value(value);
    }

    public JsonStream member(String name, String text) throws IOException {
        return member(name, new Text(text));
    }

    public JsonStream member(String name, int number) throws IOException {
        return member(name, Decimal.of(number));
    }

    public <T> JsonStream member(String name, List<T> items, Function<T, Value> toJson) throws IOException {
        json.writeFieldName(name);
        return list(items, toJson);
    }

    public <T> JsonStream list(List<T> items, Function<T, Value> toJson) throws IOException {
        json.writeStartArray();
        for (T item : items) {
            value(toJson.apply(item));
        }
        json.writeEndArray();
        return this;
    }

    public JsonStream value(Value value) throws IOException {
        String text =
                linePerValue ? JsonText.compact(value) : JsonText.pretty(value).stripTrailing();
        json.writeRawValue(TerminalText.safeJson(text)
                .replace("\n", "\n" + INDENT.repeat(json.getOutputContext().getNestingDepth())));
        return this;
    }

    /** Ends the document. It is not {@code close}, since one that broke off must not look whole. */
    public void finish() throws IOException {
        while (!json.getOutputContext().inRoot()) {
            if (json.getOutputContext().inArray()) {
                json.writeEndArray();
            } else {
                json.writeEndObject();
            }
        }
        json.writeRaw('\n');
        json.flush();
    }
}

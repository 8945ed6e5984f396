package dev.abapformats.commands.output.json;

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
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * Writes one JSON document as it goes, since a list may have a million items. Jackson keeps the frame. Each value in it
 * is spelled by {@link JsonText}, which also escapes half a character, and made safe for a terminal.
 */
public final class JsonStream {
    private static final String INDENT = "  ";

    private final JsonGenerator json;
    private final boolean linePerValue;

    private JsonStream(OutputStream out, boolean linePerValue) {
        this.linePerValue = linePerValue;
        json = new JsonFactory().createGenerator(new Layout(), new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    private static final class Layout extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            DefaultIndenter indenter = new DefaultIndenter(INDENT, "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            return new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter);
        }
    }

    /** A document with a line for each member, however deep. */
    public static JsonStream indented(OutputStream out) {
        return new JsonStream(out, false);
    }

    /** A document with a line for each item of a list, for grep. */
    public static JsonStream linePerItem(OutputStream out) {
        return new JsonStream(out, true);
    }

    /** Opens an object, which {@link #finish} closes. */
    public JsonStream object() throws IOException {
        return write(json::writeStartObject);
    }

    /** Opens a member that is an object. */
    JsonStream openObject(String name) throws IOException {
        return write(() -> json.writeObjectPropertyStart(name));
    }

    void closeObject() throws IOException {
        write(json::writeEndObject);
    }

    /** Opens a member that is a list, which {@link #finish} closes. */
    public JsonStream openList(String name) throws IOException {
        return write(() -> json.writeArrayPropertyStart(name));
    }

    public JsonStream member(String name, Value value) throws IOException {
        write(() -> json.writeName(name));
        return value(value);
    }

    public JsonStream member(String name, String text) throws IOException {
        return member(name, new Text(text));
    }

    public JsonStream member(String name, int number) throws IOException {
        return member(name, Decimal.of(number));
    }

    public <T> JsonStream member(String name, List<T> items, Function<T, Value> toJson) throws IOException {
        write(() -> json.writeName(name));
        return list(items, toJson);
    }

    public <T> JsonStream list(List<T> items, Function<T, Value> toJson) throws IOException {
        write(json::writeStartArray);
        for (T item : items) {
            value(toJson.apply(item));
        }
        return write(json::writeEndArray);
    }

    public JsonStream value(Value value) throws IOException {
        String text =
                linePerValue ? JsonText.compact(value) : JsonText.pretty(value).stripTrailing();
        String newLine = "\n" + INDENT.repeat(json.streamWriteContext().getNestingDepth());
        return write(() -> json.writeRawValue(TerminalText.safeJson(text).replace("\n", newLine)));
    }

    /** Ends the document. It is not {@code close}, since one that broke off must not look whole. */
    public void finish() throws IOException {
        while (!json.streamWriteContext().inRoot()) {
            write(json.streamWriteContext().inArray() ? json::writeEndArray : json::writeEndObject);
        }
        write(() -> json.writeRaw('\n'));
        write(json::flush);
    }

    /** Jackson wraps the failure of a stream, such as a full disk, which callers report as it is. */
    private JsonStream write(Runnable step) throws IOException {
        try {
            step.run();
            return this;
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
    }
}

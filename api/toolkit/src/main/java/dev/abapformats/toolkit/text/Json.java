package dev.abapformats.toolkit.text;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/** Parses JSON into values. */
public final class Json {

    // Size and nesting are bounded by our own limits, which users can raise.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final int LONGEST_SHARED = 16;

    private final @Nullable Text[] recent = new Text[128];
    private final String file;
    private final JsonParser parser;
    private final long maxDepth = Limit.NESTING.value();

    private Json(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /**
     * The value in a file.
     *
     * @throws FormatException with the line, if the file is not JSON or repeats a key
     */
    public static Value parse(String file, Bytes content) {
        return parse(file, TextFiles.decode(file, content, StandardCharsets.UTF_8));
    }

    /**
     * The value in a text that comes from the named file.
     *
     * @throws FormatException with the line, if the text is not JSON or repeats a key
     */
    public static Value parse(String file, String text) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            return new Json(file, parser).document();
        }
    }

    private Value document() {
        try {
            if (parser.nextToken() == null) {
                throw FormatException.malformed(file, 1, "The file is empty, but should hold JSON.");
            }
            Value value = value(1);
            if (parser.nextToken() != null) {
                throw FormatException.malformed(file, line(), "Not valid JSON: more text follows the value.");
            }
            return value;
        } catch (JacksonException e) {
            TokenStreamLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw FormatException.malformed(file, location.getLineNr(), "Not valid JSON: " + cause(e));
        }
    }

    private Value value(int depth) {
        if (depth > maxDepth) {
            throw Limit.NESTING.exceeded(file, line(), "The nesting");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> text(parser.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE -> Flag.TRUE;
            case VALUE_FALSE -> Flag.FALSE;
            default -> NullValue.NULL;
        };
    }

    /** Rows repeat their short cells, which are then held once. */
    private Text text(String value) {
        if (value.length() > LONGEST_SHARED) {
            return new Text(value);
        }
        int slot = value.hashCode() & (recent.length - 1);
        Text text = recent[slot];
        if (text == null || !text.value().equals(value)) {
            text = new Text(value);
            recent[slot] = text;
        }
        return text;
    }

    private Decimal number() {
        try {
            BigDecimal number = parser.getDecimalValue();
            // An enormous exponent is a few bytes here, and gigabytes once it is spelled out.
            if (Math.abs((long) number.scale()) <= 1000) {
                return new Decimal(number);
            }
        } catch (NumberFormatException e) {
            // Reported below.
        }
        throw FormatException.malformed(file, line(), "The number " + parser.getString() + " is out of range.");
    }

    private Struct object(int depth) {
        Map<String, Value> members = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (members.containsKey(name)) {
                String message = "The key \"" + name + "\" occurs twice in one object. Remove one of them.";
                throw new FormatException(
                        Diagnostic.error(Codes.AMBIGUOUS, message).in(file, line()));
            }
            parser.nextToken();
            members.put(name, value(depth + 1));
        }
        return Struct.of(members);
    }

    private ValueList array(int depth) {
        List<Value> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new ValueList(items);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Jackson's message, without the parts that speak of its own settings. */
    private static String cause(JacksonException e) {
        return e.getOriginalMessage()
                .replaceAll(
                        "(?s) \\((consider enabling|start marker at|for \\w+ starting at|not recognized as one since).*",
                        "")
                .replaceAll(", from `[^`]*`", "")
                .replaceAll(" require enabling `[^`]*`", " are not allowed")
                .replaceAll("(?s): enable `.*", "")
                .replaceAll(" \\(code \\d+[^)]*\\)", "");
    }
}

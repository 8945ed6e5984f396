package dev.abapformats.toolkit.text;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;

/** Writes JSON. */
public final class JsonText {

    private JsonText() {}

    /** A value as AFF lays it out: two blanks a level, and a final newline. */
    public static String pretty(Value value) {
        StringBuilder out = new StringBuilder();
        append(out, value, "\n", "  ");
        return out.append('\n').toString();
    }

    /** A value on one line, without blanks. */
    public static String compact(Value value) {
        StringBuilder out = new StringBuilder();
        append(out, value, "", "");
        return out.toString();
    }

    /** Appends a string literal. Only what JSON demands is escaped. */
    public static void quote(StringBuilder out, String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        // Most texts need no escape, and a whole one is appended at once.
        out.append('"').append(plain == text.length() ? text : text.substring(0, plain));
        for (int i = plain; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"' -> out.append("\\\"");
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    if (c < ' ' || isLoneSurrogate(text, i)) {
                        out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
                    } else {
                        out.append(c);
                    }
                }
            }
        }
        out.append('"');
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c != '"' && c != '\\' && c < Character.MIN_SURROGATE;
    }

    /** Half a character, as left by cutting a text to its column's length, has no UTF-8 form. */
    private static boolean isLoneSurrogate(String text, int at) {
        char c = text.charAt(at);
        if (Character.isHighSurrogate(c)) {
            return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
        }
        return Character.isLowSurrogate(c) && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1)));
    }

    private static void append(StringBuilder out, Value value, String lineStart, String indent) {
        String inner = lineStart + indent;
        String separator = "";
        switch (value) {
            case Struct struct -> {
                out.append('{');
                for (Map.Entry<String, Value> member : struct.members().entrySet()) {
                    quote(out.append(separator).append(inner), member.getKey());
                    append(out.append(indent.isEmpty() ? ":" : ": "), member.getValue(), inner, indent);
                    separator = ",";
                }
                out.append(struct.isEmpty() ? "" : lineStart).append('}');
            }
            case ValueList list -> {
                out.append('[');
                for (Value item : list.items()) {
                    append(out.append(separator).append(inner), item, inner, indent);
                    separator = ",";
                }
                out.append(list.items().isEmpty() ? "" : lineStart).append(']');
            }
            case Text text -> quote(out, text.value());
            case Bytes bytes -> quote(out, Base64.getEncoder().encodeToString(bytes.toArray()));
            default -> out.append(value);
        }
    }
}

package dev.abapformats.gcts.files;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** JSON as gCTS lays it out: one blank a level, an array's bracket on a line of its own, and no final newline. */
public final class AsxJson {
    private static final String TABLE = "table";
    private static final String DATA = "data";

    /** The members of everything but rows, in the order that gCTS writes them. */
    private static final List<String> ORDER =
            List.of((TABLE + " " + DATA + " nametab properties index columns hash key value"
                            + " fingerprints name fingerprint fingerprintAll NAME KEY TYPE LENGTH DECIMALS"
                            + " CLIENTDEPENDENCY DELIVERYCLASS TABART TABFORM REFNAME")
                    .split(" "));

    private AsxJson() {}

    /** Any value's file. */
    public static Bytes write(Value value) {
        StringBuilder out = new StringBuilder();
        append(out, value, "\n");
        return Bytes.utf8(out.toString());
    }

    /** A nametab, index or fingerprint file's value, with its members in their native order. */
    public static Value parseDocument(String file, Bytes content) {
        Value value = Json.parse(file, content);
        return isOrdered(value) ? value : ordered(value);
    }

    static Struct parse(String file, Bytes content) {
        if (!(Json.parse(file, content) instanceof ValueList entries)) {
            throw FormatException.malformed(file, 1, "A gCTS file holds an array of tables, but this one does not.");
        }
        Map<String, Value> tables = new LinkedHashMap<>();
        for (Value entry : entries.items()) {
            if (!(entry instanceof Struct table
                    && table.members().size() == 2
                    && table.text(TABLE).matches("\\S+")
                    && table.members().get(DATA) instanceof ValueList rows
                    && isFlat(rows))) {
                throw FormatException.malformed(
                        file,
                        lineOfTable(file, content, tables.size()),
                        "Entry " + (tables.size() + 1)
                                + " must have just \"table\", a name, and \"data\", an array of flat rows.");
            }
            String name = table.text(TABLE);
            tables.put(tables.containsKey(name) ? name + " " + tables.size() : name, rows);
        }
        return Struct.of(tables);
    }

    static Bytes writeTables(Struct tables) {
        List<Value> entries = new ArrayList<>();
        tables.members()
                .forEach((name, rows) -> entries.add(
                        Struct.EMPTY.with(TABLE, Xml.elementName(name)).with(DATA, rows)));
        return write(new ValueList(entries));
    }

    private static boolean isFlat(ValueList rows) {
        for (Value row : rows.items()) {
            if (!(row instanceof Struct cells)) {
                return false;
            }
            for (Value cell : cells.members().values()) {
                if (!(cell instanceof Text || cell instanceof Decimal)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int lineOfTable(String file, Bytes content, int before) {
        String text = TextFiles.read(file, content);
        int at = text.indexOf("\"table\"");
        for (int i = 0; i < before && at >= 0; i++) {
            at = text.indexOf("\"table\"", at + 1);
        }
        return TextFiles.lineAt(text, Math.max(at, 0));
    }

    /** As a rule it is, and an index of many rows need not be copied. */
    private static boolean isOrdered(Value value) {
        if (value instanceof Struct struct) {
            int last = -1;
            for (Map.Entry<String, Value> member : struct.members().entrySet()) {
                int rank = ORDER.indexOf(member.getKey());
                if (rank <= last || !isOrdered(member.getValue())) {
                    return false;
                }
                last = rank;
            }
        }
        return !(value instanceof ValueList list) || list.items().stream().allMatch(AsxJson::isOrdered);
    }

    private static Value ordered(Value value) {
        if (value instanceof ValueList list) {
            return ValueList.of(list.items().stream().map(AsxJson::ordered).toList());
        }
        if (!(value instanceof Struct struct)) {
            return value;
        }
        List<String> names = new ArrayList<>(struct.members().keySet());
        if (ORDER.containsAll(names)) {
            names.sort(Comparator.comparingInt(ORDER::indexOf));
        }
        Map<String, Value> members = new LinkedHashMap<>();
        for (String name : names) {
            members.put(name, ordered(Objects.requireNonNull(struct.members().get(name))));
        }
        return Struct.of(members);
    }

    private static void append(StringBuilder out, Value value, String lineStart) {
        String separator = "";
        switch (value) {
            case Text text -> JsonText.quote(out, text.value());
            case Struct struct -> {
                String inner = lineStart + " ";
                out.append('{');
                for (Map.Entry<String, Value> member : struct.members().entrySet()) {
                    JsonText.quote(out.append(separator).append(inner), member.getKey());
                    boolean isScalar = !(member.getValue() instanceof Struct || member.getValue() instanceof ValueList);
                    append(out.append(':').append(isScalar ? "" : inner), member.getValue(), inner);
                    separator = ",";
                }
                out.append(struct.isEmpty() ? "" : lineStart).append('}');
            }
            case ValueList list -> {
                String inner = lineStart + " ";
                out.append('[');
                for (Value item : list.items()) {
                    append(out.append(separator).append(inner), item, inner);
                    separator = ",";
                }
                out.append(list.items().isEmpty() ? "" : lineStart).append(']');
            }
            default -> out.append(value);
        }
    }
}

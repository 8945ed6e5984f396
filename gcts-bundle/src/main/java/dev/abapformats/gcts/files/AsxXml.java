package dev.abapformats.gcts.files;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** XML as layouts 1 and 2 have it: one element a line, and rows that are named like their table. */
final class AsxXml {
    private static final String HEAD =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?><asx:abap xmlns:asx=\"http://www.sap.com/abapxml\">\n<asx:values>\n";
    private static final String TAIL = "</asx:values>\n</asx:abap>";
    private static final String SLASH = "_-";

    private AsxXml() {}

    static Struct parse(String file, Bytes content) {
        String text = Xml.decode(file, content);
        Struct root = Xml.parse(file, text).struct("asx:abap");
        Value values = root.members().get("asx:values");
        if (values == null
                || root.members().keySet().stream()
                                .filter(name -> !name.startsWith("@"))
                                .count()
                        > 1) {
            throw FormatException.malformed(
                    file, 1, "A gCTS file holds asx:abap with nothing but asx:values in it, but this one does not.");
        }
        Map<String, Value> tables = new LinkedHashMap<>();
        for (Map.Entry<String, Value> member :
                childrenOf(values, file, text, "asx:values").entrySet()) {
            String element = Xml.elementName(member.getKey());
            String name = element.replace(SLASH, "/");
            for (Value table : Xml.elements(member.getValue())) {
                tables.put(
                        tables.containsKey(name) ? name + " " + tables.size() : name,
                        rowsOf(table, element, file, text));
            }
        }
        return Struct.of(tables);
    }

    static Bytes write(Struct tables) {
        StringBuilder out = new StringBuilder(HEAD);
        tables.members().forEach((name, value) -> {
            String table = Xml.elementName(name).replace("/", SLASH);
            List<Struct> rows = ((ValueList) value).structs();
            out.append('<').append(table).append(rows.isEmpty() ? "/>\n" : ">\n");
            for (Struct row : rows) {
                out.append('<').append(table).append(">\n");
                row.members().forEach((column, cell) -> appendCell(out, column.replace("/", SLASH), cell.toString()));
                out.append("</").append(table).append(">\n");
            }
            out.append(rows.isEmpty() ? "" : "</" + table + ">\n");
        });
        return Bytes.utf8(out.append(TAIL).toString());
    }

    private static ValueList rowsOf(Value table, String element, String file, String text) {
        Map<String, Value> children = childrenOf(table, file, text, element);
        if (!children.isEmpty() && !children.keySet().equals(Set.of(element))) {
            throw notFlat(file, text, element);
        }
        boolean isConverted = TextFiles.startsWithCrLf(text);
        List<Value> rows = new ArrayList<>();
        for (Value row : Xml.elements(children.get(element))) {
            Map<String, Value> cells = new LinkedHashMap<>();
            for (Map.Entry<String, Value> cell :
                    childrenOf(row, file, text, element).entrySet()) {
                if (!(cell.getValue() instanceof Text value) || cell.getKey().contains(" ")) {
                    throw notFlat(file, text, element);
                }
                // A checkout that changes the file's line ends blurs those of the source in it.
                boolean isBlurred = isConverted && cell.getKey().equals(SourceCell.COLUMN);
                cells.put(
                        cell.getKey().replace(SLASH, "/"),
                        isBlurred ? new Text(SourceCell.parse(value.value()).cell()) : value);
            }
            rows.add(Struct.of(cells));
        }
        return new ValueList(rows);
    }

    private static Map<String, Value> childrenOf(Value element, String file, String text, String name) {
        if (element instanceof Struct struct
                && struct.members().keySet().stream()
                        .noneMatch(child -> child.startsWith("@") || child.startsWith("#"))) {
            return struct.members();
        }
        if (element instanceof Text blank && blank.value().isBlank()) {
            return Map.of();
        }
        throw notFlat(file, text, name);
    }

    private static FormatException notFlat(String file, String text, String element) {
        return FormatException.malformed(
                file,
                TextFiles.lineAt(text, Math.max(text.indexOf("<" + element), 0)),
                element + " must hold nothing but rows, and each row nothing but one text for each column.");
    }

    private static void appendCell(StringBuilder out, String column, String cell) {
        out.append('<').append(column).append('>');
        for (int i = 0; i < cell.length(); i++) {
            switch (cell.charAt(i)) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                default -> out.append(cell.charAt(i));
            }
        }
        out.append("</").append(column).append(">\n");
    }
}

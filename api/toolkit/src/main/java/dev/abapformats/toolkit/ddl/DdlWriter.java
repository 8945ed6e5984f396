package dev.abapformats.toolkit.ddl;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.aff.Piece;
import java.util.ArrayList;
import java.util.List;

/** Writes a table, structure or append structure as ABAP Development Tools lay it out. */
final class DdlWriter {
    static final String HEAD = "{";
    static final String CLOSE = "}";
    static final String TAIL = "\n";

    private static final String NEXT_LINE = "\n  ";

    private DdlWriter() {}

    static List<Piece> write(String name, Struct table) {
        List<Piece> pieces = new ArrayList<>();
        pieces.add(new Piece(
                HEAD,
                Annotations.OF_TABLE.write(table, "", "\n"),
                "\n",
                opening(table) + Literals.name(name) + " {",
                ""));
        // Where an append structure's fields go follows from that structure, so DDL does not show it.
        List<Struct> fields = table.list("fields").stream()
                .filter(field -> !field.flag("isAppend"))
                .toList();
        int width = fields.stream()
                .filter(field -> !label(field).isEmpty())
                .mapToInt(field -> left(field).length())
                .max()
                .orElse(0);
        for (Struct field : fields) {
            String gap = pieces.size() == 1 ? "\n" + NEXT_LINE : NEXT_LINE;
            List<Piece> annotations = isInclude(field) ? List.of() : Annotations.OF_FIELD.write(field, gap, NEXT_LINE);
            pieces.add(new Piece(
                    idOf(field), annotations, annotations.isEmpty() ? gap : NEXT_LINE, component(field, width), ""));
        }
        pieces.add(Piece.of(CLOSE, "\n\n", "}"));
        pieces.add(Piece.of(TAIL, "\n", ""));
        return pieces;
    }

    static boolean isTable(Struct table) {
        String category = table.text("category");
        return category.endsWith("Table")
                || (category.isEmpty() && table.get("settings").isPresent());
    }

    static String idOf(Struct field) {
        return isInclude(field) ? "include " + field.text("include") + " " + field.text("suffix") : field.text("name");
    }

    private static String opening(Struct table) {
        if (table.text("category").equals("appendStructure")) {
            return "extend type " + Literals.name(table.text("baseTable")) + " with ";
        }
        return isTable(table) ? "define table " : "define structure ";
    }

    private static String component(Struct field, int width) {
        String left = left(field);
        StringBuilder text = new StringBuilder(left);
        if (!label(field).isEmpty()) {
            text.append(" ".repeat(width - left.length())).append(" : ");
        }
        if (isInclude(field)) {
            text.append("include ").append(Literals.name(field.text("include")));
            text.append(field.text("suffix").isEmpty() ? "" : " with suffix " + Literals.name(field.text("suffix")));
        } else {
            text.append(field.flag("isReference") ? "reference to " : "");
            text.append(
                    field.text("typeName").isEmpty()
                            ? BuiltInTypes.write(field)
                            : Literals.name(field.text("typeName")));
        }
        text.append(field.flag("notNull") ? " not null" : "");
        return text.append(isInclude(field) ? "" : Bindings.write(field))
                .append(';')
                .toString();
    }

    private static String left(Struct field) {
        return (field.flag("key") ? "key " : "") + label(field);
    }

    /** What stands in front of the colon; nothing for an include without a group name. */
    private static String label(Struct field) {
        if (isInclude(field)) {
            return field.text("groupName").isEmpty() ? "" : Literals.name(field.text("groupName"));
        }
        return Literals.name(field.text("name"));
    }

    private static boolean isInclude(Struct field) {
        return !field.text("include").isEmpty();
    }
}

package dev.abapformats.toolkit.ddl;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The clauses that bind a field to a check table or a search help, both ways. */
final class Bindings {
    private static final String GENERIC = "*";
    private static final Map<String, String> CARDINALITIES = Map.of("1", "1", "C", "0..1", "N", "1..*", "CN", "0..*");

    private Bindings() {}

    static String write(Struct field) {
        StringBuilder text = new StringBuilder();
        if (Annotations.hasForeignKey(field)) {
            String own = CARDINALITIES.getOrDefault(field.text("foreignKey.cardinality"), "");
            String check = CARDINALITIES.getOrDefault(field.text("foreignKey.checkCardinality"), "");
            text.append("\n    with foreign key ")
                    .append(own.isEmpty() && check.isEmpty() ? "" : "[" + own + "," + check + "] ");
            text.append(Literals.name(field.text("foreignKey.checkTable")));
            writeConditions(text, field.list("foreignKey.keys"), "checkField");
        }
        if (!field.text("searchHelp.name").isEmpty()) {
            text.append("\n    with value help ").append(Literals.name(field.text("searchHelp.name")));
            writeConditions(text, field.list("searchHelp.parameters"), "name");
        }
        return text.toString();
    }

    /** The field with the clause that comes next; empty if none does. */
    static Optional<Struct> read(DdlCursor cursor, Struct field) {
        if (field.text("foreignKey.checkTable").isEmpty() && cursor.accept("with", "foreign", "key")) {
            Struct key = field.struct("foreignKey");
            if (cursor.accept("[")) {
                key = key.with("cardinality", cardinality(cursor));
                key = cursor.accept(",") ? key.with("checkCardinality", cardinality(cursor)) : key;
                cursor.expect("]");
            }
            key = key.with("checkTable", cursor.name("a check table"));
            return Optional.of(field.with("foreignKey", key.with("keys", readConditions(cursor, "checkField", false))));
        }
        if (field.get("searchHelp").isEmpty() && cursor.accept("with", "value", "help")) {
            Struct bound = field.with("searchHelp.name", cursor.name("a search help"));
            return Optional.of(bound.with("searchHelp.parameters", readConditions(cursor, "name", true)));
        }
        return Optional.empty();
    }

    /** Whether a key is bound to nothing. DDL says so by not naming it. */
    private static boolean isGeneric(Struct item) {
        return item.text("table").equals(GENERIC);
    }

    private static void writeConditions(StringBuilder text, List<Struct> items, String left) {
        String keyword = "\n      where ";
        for (Struct item : items) {
            String table = item.text("table");
            if (isGeneric(item) || item.text(left).isEmpty()) {
                continue;
            }
            text.append(keyword).append(Literals.name(item.text(left))).append(" = ");
            if (table.length() > 1 && table.startsWith("'") && table.endsWith("'")) {
                text.append(Literals.text(table.substring(1, table.length() - 1).replace("''", "'")));
            } else if (item.text("kind").equals("constant")) {
                text.append(Literals.text(table));
            } else {
                text.append(Literals.name(table)).append('.').append(Literals.name(item.text("field")));
            }
            keyword = "\n        and ";
        }
    }

    private static ValueList readConditions(DdlCursor cursor, String left, boolean hasKind) {
        List<Struct> items = new ArrayList<>();
        while (cursor.accept(items.isEmpty() ? "where" : "and")) {
            Struct item = Struct.EMPTY.with(
                    left, cursor.name(hasKind ? "a parameter of the search help" : "a key field of the check table"));
            cursor.expect("=");
            if (cursor.peek(0).kind() == DdlToken.Kind.TEXT) {
                item = item.with("table", Literals.text(cursor.take().value()));
                items.add(hasKind ? item.with("kind", "constant") : item);
            } else {
                item = item.with("table", cursor.name("a table or a text in single quotes"));
                cursor.expect(".");
                items.add(item.with("field", cursor.name("a field")));
            }
        }
        return ValueList.of(items);
    }

    private static String cardinality(DdlCursor cursor) {
        DdlToken first = cursor.peek(0);
        StringBuilder range = new StringBuilder();
        while (Stream.of("0", "1", ".", "*").anyMatch(cursor.peek(0)::is)) {
            range.append(cursor.take().value());
        }
        for (Map.Entry<String, String> known : CARDINALITIES.entrySet()) {
            if (known.getValue().contentEquals(range)) {
                return known.getKey();
            }
        }
        if (!range.isEmpty()) {
            throw cursor.error(first.start(), "a cardinality is 1, 0..1, 1..* or 0..*");
        }
        return "";
    }
}

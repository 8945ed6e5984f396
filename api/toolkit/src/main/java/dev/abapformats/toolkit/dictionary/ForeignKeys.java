package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Completes the foreign keys that DDL gives. DDL names the key fields of the check table that are bound, in any order.
 * The model, like the dictionary, has an item for each of them, in the check table's order.
 */
public final class ForeignKeys {
    private static final String GENERIC = "*";

    /** Includes that include each other would never end. */
    private static final int DEEPEST = 9;

    private ForeignKeys() {}

    /** A table's properties with each foreign key in the order of its check table, or marked as open. */
    public static Struct inOrder(Struct table, FormatContext context) {
        List<Struct> fields = table.list("fields").stream()
                .map(field -> field.list("foreignKey.keys").isEmpty()
                        ? field
                        : field.with("foreignKey", ordered(field.struct("foreignKey"), context)))
                .toList();
        return fields.isEmpty() ? table : table.with("fields", ValueList.of(fields));
    }

    private static Struct ordered(Struct foreignKey, FormatContext context) {
        Map<String, Struct> bound = new HashMap<>();
        foreignKey.list("keys").forEach(key -> bound.put(key.text("checkField"), key));
        List<String> names = new ArrayList<>();
        addKeyFields(foreignKey.text("checkTable"), context, 0, names);
        if (names.contains("")
                || !names.containsAll(bound.keySet())
                || bound.size() < foreignKey.list("keys").size()) {
            return foreignKey.with("hasOpenPositions", Flag.TRUE);
        }
        Struct generic = Struct.EMPTY.with("table", GENERIC);
        List<Struct> keys = names.stream()
                .map(name -> bound.getOrDefault(name, generic.with("checkField", name)))
                .toList();
        return foreignKey
                .with("keys", ValueList.of(keys))
                .with("classField", bound.size() < names.size() ? GENERIC : "");
    }

    /** All fields of a key include are keys. An empty name stands for those of a table that is not at hand. */
    private static void addKeyFields(String table, FormatContext context, int depth, List<String> names) {
        Optional<AbapObject> found = table.isBlank() || depth > DEEPEST || names.contains("")
                ? Optional.empty()
                : context.find(new ObjectKey("TABL", table));
        if (found.isEmpty()) {
            names.add("");
            return;
        }
        for (Struct field : found.get().properties().list("fields")) {
            if (depth == 0 && !field.flag("key")) {
                continue;
            }
            if (field.text("include").isEmpty()) {
                names.add(field.text("name"));
            } else {
                addKeyFields(field.text("include"), context, depth + 1, names);
            }
        }
    }
}

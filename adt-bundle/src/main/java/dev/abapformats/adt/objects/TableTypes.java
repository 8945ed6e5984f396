package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Node;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Table types. */
final class TableTypes {
    private static final String CATEGORY = "rowType.category";

    /** Whether a table may get more secondary keys, by SAP's codes. */
    private static final Map<String, String> FURTHER_KEYS =
            Map.of("notSpecified", "", "allowed", "W", "notAllowed", "O");

    private TableTypes() {}

    static void read(Input input, Node node) {
        Values values = input.values().take(node, """
                initialRowCount       initialRows
                accessType            accessType
                primaryKey/definition primaryKey.definition
                primaryKey/kind       primaryKey.kind
                primaryKey/alias      primaryKey.alias
                """);
        node.all("rowType").forEach(row -> readRow(input, row));
        node.all("primaryKey").forEach(key -> readComponents(values, "primaryKey.components", key));
        for (Node keys : node.all("secondaryKeys")) {
            keys.take("allowed", word -> Optional.ofNullable(FURTHER_KEYS.get(word)))
                    .ifPresent(code -> values.set("furtherSecondaryKeys", code));
            values.list("secondaryKeys", keys.all("secondaryKey"), (item, key) -> {
                String access = key.text("@access");
                item.take(key, "@identifier name  @description description")
                        .set("unique", Flag.of(access.startsWith("unique")))
                        .set("accessType", access.endsWith("Hashed") ? "H" : "S")
                        .set("definition", key.text("@definition").equals("rowType") ? "T" : "K");
                readComponents(item, "components", key);
            });
        }
    }

    private static void readComponents(Values values, String path, Node key) {
        values.list(path, key.all("components/component"), (item, component) -> item.take(component, "@name name"));
    }

    private static void readRow(Input input, Node row) {
        String kind = row.text("typeKind");
        boolean isRange = kind.startsWith("range");
        Values values = input.values()
                .clear("rowType.dataType", "rowType.length", "rowType.decimals", "range")
                .set("isRange", Flag.of(isRange));
        if (isRange) {
            // The type's name is that of the elements, and the range type is the structure of a row.
            values.set(CATEGORY, "structure").take(row, "rangeType rowType.typeName  typeName range.typeName");
            values.clear("range.dataType", "range.length", "range.decimals");
            readBuiltIn(values, row, kind.endsWith("PredefinedType") ? "range" : "range.resolved");
        } else if (kind.equals("predefinedAbapType")) {
            values.set(CATEGORY, "predefinedType").clear("rowType.typeName");
            readBuiltIn(values, row, "rowType");
        } else if (kind.equals("refToPredefinedAbapType")) {
            values.set(CATEGORY, "reference")
                    .set("rowType.resolved.referenceType", "B")
                    .take(row, "builtInType/dataType rowType.typeName");
            readBuiltIn(values, row, "rowType.resolved");
        } else {
            values.set(CATEGORY, kind.startsWith("refTo") ? "reference" : categoryOf(input, row))
                    .take(row, "typeName rowType.typeName");
            readBuiltIn(values, row, "rowType.resolved");
        }
    }

    private static void readBuiltIn(Values values, Node row, String path) {
        values.take(row, "builtInType/length #.length  builtInType/decimals #.decimals".replace("#", path))
                .set(path + ".dataType", Dictionary.codeOf(row.text("builtInType/dataType")));
    }

    /** ADT calls any named type a dictionary type. What it comes down to tells which. */
    private static String categoryOf(Input input, Node row) {
        String dataType = row.text("builtInType/dataType");
        if (!dataType.isEmpty()) {
            return dataType.equals("STRU") ? "structure" : dataType.equals("TTYP") ? "tableType" : "dataElement";
        }
        String name = row.text("typeName");
        Predicate<String> isOf = type -> !name.isBlank()
                && input.context().find(new ObjectKey(type, name)).isPresent();
        return isOf.test("DTEL") ? "dataElement" : isOf.test("TTYP") ? "tableType" : "structure";
    }
}

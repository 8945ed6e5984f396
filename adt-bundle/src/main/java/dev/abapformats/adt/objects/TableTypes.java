package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Element;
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

    static void write(ValueWriter values, Element document) {
        if (values.differs("rowType", "range", "isRange")) {
            writeRow(values, document.at("rowType"));
        }
        values.put(document, """
                initialRowCount       initialRows
                accessType            accessType
                primaryKey/definition primaryKey.definition
                primaryKey/kind       primaryKey.kind
                """);
        if (values.differs("primaryKey.components")) {
            writeComponents(values, "primaryKey.components", document.at("primaryKey"));
        }
        values.put(document, "primaryKey/alias primaryKey.alias");
        FURTHER_KEYS.forEach((word, code) -> {
            if (values.differs("furtherSecondaryKeys") && code.equals(values.text("furtherSecondaryKeys"))) {
                document.set("secondaryKeys/allowed", word);
            }
        });
        if (values.differs("secondaryKeys")) {
            Element keys = document.at("secondaryKeys");
            keys.goToEnd();
            values.list("secondaryKeys", keys, "secondaryKey", TableTypes::writeSecondaryKey);
        }
    }

    private static void writeSecondaryKey(ValueWriter values, Element key) {
        values.put(key, "@identifier name  @description description");
        String access = values.text("accessType").equals("H") ? "Hashed" : "Sorted";
        key.set("@access", (values.text("unique").equals("true") ? "unique" : "nonUnique") + access)
                .set("@definition", values.text("definition").equals("T") ? "rowType" : "keyComponents");
        writeComponents(values, "components", key);
    }

    private static void writeComponents(ValueWriter values, String path, Element key) {
        values.list(path, key.at("components"), "component", (item, component) -> item.put(component, "@name name"));
    }

    private static void writeRow(ValueWriter values, Element row) {
        String name = values.text("rowType.typeName");
        if (values.text("isRange").equals("true")) {
            boolean isBuiltIn = values.text("range.typeName").isEmpty();
            row.set("typeKind", isBuiltIn ? "rangeTypeOnPredefinedType" : "rangeTypeOnDataelement")
                    .set("typeName", values.text("range.typeName"));
            writeBuiltIn(values, row, isBuiltIn ? "range" : "range.resolved").set("rangeType", name);
            return;
        }
        String category = values.text(CATEGORY);
        String referenceType = values.text("rowType.resolved.referenceType");
        String kind = switch (category) {
            case "predefinedType" -> "predefinedAbapType";
            case "reference" ->
                referenceType.equals("B")
                        ? "refToPredefinedAbapType"
                        : referenceType.matches("[CIO]") ? "refToClassOrInterfaceType" : "refToDictionaryType";
            default -> "dictionaryType";
        };
        boolean isReferenceToBuiltIn = kind.equals("refToPredefinedAbapType");
        row.set("typeKind", kind).set("typeName", isReferenceToBuiltIn ? "" : name);
        writeBuiltIn(values, row, category.equals("predefinedType") ? "rowType" : "rowType.resolved")
                .set("rangeType", "");
        if (isReferenceToBuiltIn) {
            row.set("builtInType/dataType", name);
        } else if (category.equals("structure") || category.equals("tableType")) {
            row.set("builtInType/dataType", category.equals("structure") ? "STRU" : "TTYP");
        }
    }

    private static Element writeBuiltIn(ValueWriter values, Element row, String path) {
        return row.set("builtInType/dataType", Dictionary.wordOf(values.text(path + ".dataType")))
                .set("builtInType/length", values.text(path + ".length"))
                .set("builtInType/decimals", values.text(path + ".decimals"));
    }
}

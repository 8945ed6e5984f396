package dev.abapformats.toolkit.ddl;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * Works out what DDL spells and the dictionary's own rows leave to other objects: whether a reference field is a
 * currency or a unit, and which field of the check table each key of a foreign key stands for. Where those objects are
 * outside the repository, it goes by the names and reports that.
 */
public final class TableReferences {
    private static final String GENERIC_KEY = "*";
    private static final Pattern CURRENCY_NAME = Pattern.compile("WAE|CURR|CUKY|KONWA|_CY|_CUR|CUR(?:_|$)");
    private static final Set<String> STANDARD_CURRENCIES = Set.of("WAERS", "WAERK");
    private static final Set<String> STANDARD_UNITS = Set.of("MEINS", "VRKME", "GEWEI", "VOLEH");

    private final AbapObject table;
    private final FormatContext context;
    private final BiConsumer<String, String> assume;

    private TableReferences(AbapObject table, FormatContext context, BiConsumer<String, String> assume) {
        this.table = table;
        this.context = context;
        this.assume = assume;
    }

    /**
     * A table's properties, with {@code referenceKind} and {@code checkField} filled in.
     *
     * @param assume is given the path and the reason of each value that goes by a name
     */
    public static Struct resolve(AbapObject table, FormatContext context, BiConsumer<String, String> assume) {
        return new TableReferences(table, context, assume).resolved();
    }

    private Struct resolved() {
        List<Struct> fields = new ArrayList<>();
        for (Struct field : table.properties().list("fields")) {
            boolean needsKind = !field.text("referenceField").isEmpty()
                    && field.text("referenceKind").isEmpty();
            fields.add(withCheckFields(needsKind ? field.with("referenceKind", referenceKind(field)) : field));
        }
        return table.properties().with("fields", ValueList.of(fields));
    }

    private String referenceKind(Struct field) {
        String name = field.text("referenceField");
        Optional<String> known = kindOfType(field)
                .or(() -> fieldsOf(field.text("referenceTable")).stream()
                        .filter(other -> other.text("name").equals(name))
                        .findFirst()
                        .flatMap(this::kindOfType));
        if (known.isPresent()) {
            return known.get();
        }
        String kind = CURRENCY_NAME.matcher(name).find() ? "currency" : "unit";
        if (!STANDARD_CURRENCIES.contains(name) && !STANDARD_UNITS.contains(name)) {
            assume.accept(
                    path(field, "referenceKind"),
                    "The types are outside the repository, so " + name + " is taken for a " + kind + " by its name.");
        }
        return kind;
    }

    private Optional<String> kindOfType(Struct field) {
        String typeName = field.text("typeName");
        String dataType = field.text(typeName.isEmpty() ? "dataType" : "resolved.dataType");
        if (dataType.isEmpty()) {
            Struct element = propertiesOf("DTEL", typeName).struct("dataTypeInformation");
            typeName = element.isEmpty() ? typeName : element.text("typeName");
            dataType = element.text("predefinedType.dataType")
                    + propertiesOf("DOMA", element.text("typeName")).text("format.dataType");
        }
        if (dataType.equals("CURR") || dataType.equals("CUKY") || STANDARD_CURRENCIES.contains(typeName)) {
            return Optional.of("currency");
        }
        boolean isUnit = dataType.equals("QUAN") || dataType.equals("UNIT") || STANDARD_UNITS.contains(typeName);
        return isUnit ? Optional.of("unit") : Optional.empty();
    }

    private Struct withCheckFields(Struct field) {
        List<Struct> keys = new ArrayList<>(field.list("foreignKey.keys"));
        if (keys.stream()
                .allMatch(key -> key.text("table").equals(GENERIC_KEY)
                        || !key.text("checkField").isEmpty())) {
            return field;
        }
        String checkTable = field.text("foreignKey.checkTable");
        List<String> keyFields = fieldsOf(checkTable).stream()
                .filter(other -> other.flag("key"))
                .map(other -> other.text("name"))
                .toList();
        boolean isKnown = keyFields.size() == keys.size() && !keyFields.contains("");
        for (int i = 0; i < keys.size(); i++) {
            if (keys.get(i).text("checkField").isEmpty()) {
                keys.set(
                        i,
                        keys.get(i)
                                .with(
                                        "checkField",
                                        isKnown ? keyFields.get(i) : keys.get(i).text("field")));
            }
        }
        if (!isKnown) {
            assume.accept(
                    path(field, "foreignKey.keys"),
                    "The key of " + checkTable
                            + " is not in the repository, so its fields are taken to be named like this table's.");
        }
        return field.with("foreignKey.keys", ValueList.of(keys));
    }

    private List<Struct> fieldsOf(String name) {
        return (name.equals(table.key().name()) ? table.properties() : propertiesOf("TABL", name)).list("fields");
    }

    private Struct propertiesOf(String type, String name) {
        return name.isBlank()
                ? Struct.EMPTY
                : context.find(new ObjectKey(type, name))
                        .map(AbapObject::properties)
                        .orElse(Struct.EMPTY);
    }

    private static String path(Struct field, String member) {
        return "fields[" + field.text("name") + "]." + member;
    }
}

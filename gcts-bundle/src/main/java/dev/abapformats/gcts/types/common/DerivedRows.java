package dev.abapformats.gcts.types.common;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.ElementaryType;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows and cells that a system derives for the simpler types. */
public enum DerivedRows implements Storage {
    DATA_ELEMENT,
    TABLE_TYPE,
    MESSAGE_CLASS,
    LOCK_OBJECT,
    SEARCH_HELP;

    private static final List<String> FROM_DOMAIN = List.of(
            "DATATYPE", "LENG", "DECIMALS", "OUTPUTLEN", "LOWERCASE", "SIGNFLAG", "CONVEXIT", "VALEXI", "ENTITYTAB");

    @Override
    public void write(Output output) {
        switch (this) {
            case DATA_ELEMENT -> ofDataElement(output);
            case TABLE_TYPE -> ofTableType(output);
            case MESSAGE_CLASS -> ofMessageClass(output);
            case LOCK_OBJECT -> ofLockObject(output);
            case SEARCH_HELP -> ofSearchHelp(output);
        }
    }

    /** The rows that the shared mapping gives for another object of the repository; none if there is no such object. */
    public static Tables rowsOf(Output output, String type, String name) {
        FormatContext context = output.writing().context();
        Optional<AbapObject> other = name.isBlank() ? Optional.empty() : context.find(new ObjectKey(type, name));
        return other.isEmpty() || other.get().isOpaque()
                ? new Tables()
                : SapTables.mappingOf(type)
                        .orElseThrow()
                        .write(other.get(), context)
                        .tables();
    }

    public static Row addType(Output output) {
        return output.tables()
                .add("DDTYPES")
                .set("TYPENAME", output.name())
                .set("TYPEKIND", output.key().type());
    }

    private static void ofDataElement(Output output) {
        Row element = output.tables().first("DD04L");
        for (Row domain : rowsOf(output, "DOMA", element.is("REFKIND", "D") ? element.get("DOMNAME") : "")
                .rows("DD01L")) {
            FROM_DOMAIN.forEach(column -> element.set(column, domain.get(column)));
        }

        addType(output);
    }

    private static void ofTableType(Output output) {
        Row type = output.tables().first("DD40L");
        if (type.is("ROWKIND", "E")) {
            ElementaryType.find(output.writing(), type.get("ROWTYPE"))
                    .filter(found -> !found.type().code().isEmpty())
                    .ifPresent(found -> found.type().writeTo(type));
        }
        addType(output);
    }

    /** A message without a long text is marked as explaining itself. */
    private static void ofMessageClass(Output output) {
        Set<String> documented = new HashSet<>();
        output.tables().rows("DOKIL").forEach(head -> documented.add(head.get("OBJECT")));
        for (Struct message : output.writing().properties().list("messages")) {
            String number = message.text("number");
            output.tables()
                    .add("T100U")
                    .set("ARBGB", output.name())
                    .set("MSGNR", number)
                    .set("SELFDEF", documented.contains(output.name() + number) ? "" : "3");
        }
    }

    /** Each table's lock mode stands in a row of its own, for the field {@code *}. */
    private static void ofLockObject(Output output) {
        Tables tables = output.tables();
        Map<String, Tables> locked = new HashMap<>();
        Map<String, Row> lastFields = new HashMap<>();
        for (Row field : tables.rows("DD27S")) {
            for (Row own : locked.computeIfAbsent(field.get("TABNAME"), name -> rowsOf(output, "TABL", name))
                    .rows("DD03L")) {
                field.fill("ROLLNAME", own.is("FIELDNAME", field.get("FIELDNAME")) ? own.get("ROLLNAME") : "");
            }
            lastFields.put(field.get("TABNAME"), field.set("ENQMODE", ""));
        }
        for (Row table : tables.rows("DD26S")) {
            tables.add("DD27S")
                    .fillFrom(lastFields.getOrDefault(table.get("TABNAME"), table))
                    .set("OBJPOS", tables.rows("DD27S").size())
                    .set("FIELDNAME", "*")
                    .set("KEYFLAG", "")
                    .set("ENQMODE", table.get("ENQMODE"));
        }
    }

    /** An elementary search help includes itself, and passes each parameter to itself. */
    private static void ofSearchHelp(Output output) {
        Tables tables = output.tables();
        boolean isElementary = tables.first("DD30L").has("ISSIMPLE");
        Row itself = new Row().set("SHLPNAME", output.name()).set("SUBSHLP", output.name());
        if (isElementary) {
            tables.add("DD31S").fillFrom(itself).set("SHPOSITION", 1);
        }
        for (Row parameter : tables.rows("DD32S")) {
            ElementaryType.find(output.writing(), parameter.get("ROLLNAME"))
                    .ifPresent(found -> found.type().writeTo(parameter));
            if (isElementary) {
                tables.add("DD33S")
                        .fillFrom(itself)
                        .set("FIELDNAME", parameter.get("FIELDNAME"))
                        .set("SUBFIELD", parameter.get("FIELDNAME"))
                        .set("VALUEDIREC", "C");
            }
        }
    }
}

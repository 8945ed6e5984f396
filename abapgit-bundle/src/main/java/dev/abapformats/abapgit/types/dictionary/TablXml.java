package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.dictionary.ElementaryType;
import dev.abapformats.toolkit.dictionary.Fields;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;
import java.util.Optional;

/** The cells of a table's sections that the dictionary looks up in other objects. */
public enum TablXml implements XmlStep {
    FIELDS,
    FOREIGN_KEY_FIELDS,
    SEARCH_HELP_PARAMETERS;

    @Override
    public void addTo(XmlType type, View section) {
        switch (this) {
            case FIELDS -> section.onWrite(TablXml::writeField).derivedIf(TablXml::followsFromType);
            case FOREIGN_KEY_FIELDS -> section.onWrite(TablXml::writeForeignKeyField);
            case SEARCH_HELP_PARAMETERS -> section.onWrite(TablXml::writeSearchHelpParameter);
        }
    }

    private static void writeField(Output output, Row row) {
        row.set("ADMINFIELD", "0");
        if (Fields.isInclude(row)) {
            Struct included =
                    output.writing().find("TABL", row.get("PRECFIELD")).orElse(Struct.EMPTY);
            row.set("GROUPNAME", row.get("REFFIELD"))
                    .set("REFFIELD", "")
                    .set("DDTEXT", included.text("header.description"));
        }
        if (!row.is("COMPTYPE", "E")) {
            String type = (row.get("DATATYPE") + "    ").substring(0, 4);
            row.set("MASK", ("  " + type + row.get("COMPTYPE") + row.get("REFTYPE")).stripTrailing());
            return;
        }
        row.set("DATATYPE", "");
        if (row.is("SHLPORIGIN", "F")) {
            row.set("VALEXI", true);
        } else if (row.has("SHLPORIGIN") && !row.is("SHLPORIGIN", "T") && !row.has("VALEXI")) {
            ElementaryType.find(output.writing(), row.get("ROLLNAME"))
                    .ifPresent(type -> row.set("VALEXI", type.hasFixedValues()));
        }
    }

    /** Older versions of abapGit wrote all that the dictionary knows of a field, and the fields of includes. */
    private static boolean followsFromType(Struct field, String element) {
        if (!Cells.withoutZeros(field.text("ADMINFIELD") + field.text("DEPTH")).isEmpty()) {
            return true;
        }
        boolean hasNamedType =
                field.get("ROLLNAME").isPresent() || field.get("PRECFIELD").isPresent();
        return hasNamedType
                && Sections.FIELD_FACTS.contains(element)
                && !List.of("ROLLNAME", "REFTABLE", "REFFIELD").contains(element);
    }

    private static void writeForeignKeyField(Output output, Row row) {
        row.set("CHECKTABLE", cellOf(output, "DD08L", row, "CHECKTABLE"));
        if (row.has("CHECKFIELD")) {
            return;
        }
        List<Struct> fields = output.writing()
                .find("TABL", row.get("CHECKTABLE"))
                .orElse(Struct.EMPTY)
                .list("fields");
        List<Struct> leading = fields.subList(0, Math.min(row.number("PRIMPOS"), fields.size()));
        if (leading.size() == row.number("PRIMPOS")
                && leading.stream().noneMatch(field -> field.text("name").isEmpty())) {
            Struct key = leading.get(leading.size() - 1);
            Optional<ElementaryType> type = ElementaryType.find(output.writing(), key.text("typeName"));
            row.set("CHECKFIELD", key.text("name"))
                    .set("DOMNAME", type.map(ElementaryType::domainName).orElse(""))
                    .set(
                            "DATATYPE",
                            type.map(ElementaryType::type)
                                    .orElse(BuiltInType.of(key))
                                    .code());
        }
    }

    private static void writeSearchHelpParameter(Output output, Row row) {
        row.set("SHLPNAME", cellOf(output, "DD35L", row, "SHLPNAME"));
        List<Struct> parameters = output.writing()
                .find("SHLP", row.get("SHLPNAME"))
                .orElse(Struct.EMPTY)
                .list("parameters");
        for (int i = 0; i < parameters.size(); i++) {
            Struct parameter = parameters.get(i);
            if (row.is("SHLPFIELD", parameter.text("name"))) {
                row.set("FLPOSITION", i + 1)
                        .set("SHLPINPUT", parameter.flag("import"))
                        .set("SHLPOUTPUT", parameter.flag("export"))
                        .set("ROLLNAME", parameter.text("typeName"));
            }
        }
    }

    private static String cellOf(Output output, String table, Row field, String column) {
        for (Row row : output.rows(table)) {
            if (row.is("FIELDNAME", field.get("FIELDNAME"))) {
                return row.get(column);
            }
        }
        return "";
    }
}

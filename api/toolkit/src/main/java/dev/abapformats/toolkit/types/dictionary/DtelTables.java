package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;

/** Decodes a data element's type, which several cells spell together. */
public final class DtelTables implements Table.RowReader, Table.RowWriter {
    private static final String TYPE = "dataTypeInformation";

    @Override
    public void read(Reading reading, Row row, Draft item) {
        readType(row, item.child(TYPE));
    }

    @Override
    public void write(Writing writing, Struct item, Row row) {
        writeType(writing, item.struct(TYPE), row);
    }

    private static void readType(Row row, Draft type) {
        String category = category(row);
        type.set("category", category);
        if (category.equals("predefinedType") || category.equals("referenceToPredefinedType")) {
            Property dataType =
                    Vocabulary.of("DOMA").orElseThrow().find("format.dataType").orElseThrow();
            Value name = Cells.decode(dataType, row.get(row.is("DATATYPE", "REF") ? "DOMNAME" : "DATATYPE"));
            BuiltInType.of(row).readInto(type.child("predefinedType"));
            type.set("predefinedType.dataType", name == null ? new Text("") : name);
        } else {
            type.set("typeName", row.get("DOMNAME"));
            BuiltInType.of(row).readInto(type.child("resolved"));
        }
    }

    private static String category(Row row) {
        if (!row.is("REFKIND", "R")) {
            return row.has("DOMNAME") ? "domain" : "predefinedType";
        }
        return switch (row.get("REFTYPE")) {
            case "B" -> "referenceToPredefinedType";
            case "C", "I", "O" -> "referenceClasIntType";
            default -> "referenceDictionaryType";
        };
    }

    private static void writeType(Writing writing, Struct type, Row row) {
        BuiltInType predefined = BuiltInType.of(type.struct("predefinedType"));
        String name = type.text("typeName");
        switch (type.text("category")) {
            case "domain" ->
                BuiltInType.of(type.struct("resolved"))
                        .writeTo(row)
                        .set("REFKIND", "D")
                        .set("DOMNAME", name);
            case "referenceToPredefinedType" -> reference(predefined.writeTo(row), predefined.code(), "B");
            case "referenceClasIntType", "referenceDictionaryType" ->
                reference(row, name, referenceKind(writing, type, row));
            default ->
                predefined
                        .writeTo(row)
                        .set("OUTPUTLEN", row.has("OUTPUTLEN") ? row.number("OUTPUTLEN") : predefined.outputLength());
        }
        row.fill("DTELMASTER", writing.language());
    }

    private static String referenceKind(Writing writing, Struct type, Row row) {
        String kind =
                row.has("REFTYPE") ? row.get("REFTYPE") : NamedTypes.referenceKind(writing, type.text("typeName"));
        boolean wantsObject = type.text("category").equals("referenceClasIntType");
        return "CIO".contains(kind) == wantsObject && !kind.equals("B") ? kind : wantsObject ? "C" : "E";
    }

    private static void reference(Row row, String name, String kind) {
        row.set("REFKIND", "R").set("DATATYPE", "REF").set("DOMNAME", name).set("REFTYPE", kind);
    }
}

package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.function.Supplier;

/** The tables of a data element. */
public final class DtelTables implements Supplier<Mapping> {
    private static final String TYPE = "dataTypeInformation";

    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DD04L", "ROLLNAME")
                        .columns(Headers.VERSION)
                        .columns("""
                            SCRLEN1    fieldLabels.shortLength
                            SCRLEN2    fieldLabels.mediumLength
                            SCRLEN3    fieldLabels.longLength
                            HEADLEN    fieldLabels.headingLength
                            SHLPNAME   additionalProperties.searchHelp.name
                            SHLPFIELD  additionalProperties.searchHelp.parameter
                            LTRFLDDIS  additionalProperties.bidirectionalOptions.basicDirection
                            BIDICTRLC  additionalProperties.bidirectionalOptions.noFiltering
                            MEMORYID   additionalProperties.parameterId
                            DEFFDNAME  additionalProperties.defaultComponentName
                            LOGFLAG    additionalProperties.changeDocumentRelevant
                            NOHISTORY  additionalProperties.noInputHistory
                            OUTPUTLEN  dataTypeInformation.resolved.outputLength
                            REFTYPE    dataTypeInformation.resolved.referenceType
                            DTELMASTER masterLanguage
                            APPLCLASS  applicationClass
                            AUTHCLASS  activationType
                            RESERVEDTE reserve
                            PROXYTYPE  proxy
                            """)
                        .onRead((reading, row, item) -> readType(row, item.child(TYPE)))
                        .onWrite((writing, item, row) -> writeType(writing, item.struct(TYPE), row)),
                Table.of("DD04T", "ROLLNAME").language("DDLANGUAGE").columns("""
                    DDTEXT    header.description
                    REPTEXT   fieldLabels.heading
                    SCRTEXT_S fieldLabels.short
                    SCRTEXT_M fieldLabels.medium
                    SCRTEXT_L fieldLabels.long
                    """),
                new LongTexts());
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

package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.tree.Draft;

/** The types whose tables need little more than a list of columns. */
final class SimpleTypes {
    static final Mapping MESSAGE_CLASS = Mapping.of(
            Table.of("T100A", "ARBGB")
                    .columns("STEXT header.description")
                    .onWrite((writing, item, row) -> row.set("MASTERLANG", writing.language())),
            SapTables.descriptions("T100T", "ARBGB", "SPRSL", "STEXT"),
            Table.of("T100", "ARBGB").each("messages[MSGNR]").language("SPRSL").columns("TEXT text"),
            new LongTexts());

    static final Mapping PARAMETER =
            Mapping.of(Table.of("TPARA", "PARAMID"), SapTables.descriptions("TPARAT", "PARAMID", "SPRACHE", "PARTEXT"));

    static final Mapping NUMBER_RANGE = Mapping.of(
            Table.of("TNROS", "OBJECT")
                    .columns("""
                            ABAP_LANGUAGE_VERSION header.abapLanguageVersion
                            DOMLEN     interval.numberLengthDomain
                            PERCENTAGE interval.percentWarning
                            DTELSOBJ   interval.subType
                            YEARIND    interval.untilYear
                            CODE       configuration.transactionId
                            BUFFER     configuration.buffering
                            NOIVBUFFER configuration.bufferedNumbers
                            """)
                    .onRead((reading, row, item) -> item.set("interval.rolling", Flag.of(!row.has("NONRSWAP"))))
                    .onWrite((writing, item, row) -> row.set("NONRSWAP", !item.flag("interval.rolling"))),
            Table.of("TNROST", "OBJECT").language("LANGU").columns("TXT header.description, TXTSHORT shortText"));

    static final Mapping TYPE_GROUP =
            Mapping.of(SapTables.descriptions("DDTYPET", "TYPEGROUP", "DDLANGUAGE", "DDTEXT"));

    static final Mapping TRANSFORMATION = Mapping.of(
            Table.of("O2XSLTDESC", "XSLTDESC")
                    .columns("ABAP_LANGUAGE_VERSION header.abapLanguageVersion")
                    .onRead(SimpleTypes::readTransformationType),
            SapTables.descriptions("O2XSLTTEXT", "XSLTDESC", "LANGU", "DESCRIPT"));

    private SimpleTypes() {}

    /** No table says which kind a transformation is; its source does. */
    private static void readTransformationType(Reading reading, Row row, Draft properties) {
        if (reading.bare().sources().getOrDefault(AbapObject.MAIN, "").contains("<?sap.transform simple?>")) {
            properties.set("generalInformation.transformationType", "simpleTransformation");
        }
    }
}

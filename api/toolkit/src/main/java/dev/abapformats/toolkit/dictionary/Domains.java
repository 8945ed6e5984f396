package dev.abapformats.toolkit.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;

/** DOMA. */
final class Domains {
    static final Mapping MAPPING = Mapping.of(
            Table.of("DD01L", "DOMNAME")
                    .columns(Cds.VERSION)
                    .columns("""
                    DATATYPE    format.dataType
                    LENG        format.length
                    DECIMALS    format.decimals
                    OUTPUTSTYLE outputCharacteristics.style
                    OUTPUTLEN   outputCharacteristics.length
                    CONVEXIT    outputCharacteristics.conversionRoutine
                    LOWERCASE   outputCharacteristics.caseSensitive
                    SIGNFLAG    outputCharacteristics.negativeValues
                    AMPMFORMAT  outputCharacteristics.amPmTimeFormat
                    ENTITYTAB   valueTable.name
                    APPENDNAME  appendTo
                    DOMMASTER   masterLanguage
                    PROXYTYPE   proxy
                    """)
                    .onWrite((writing, item, row) -> row.set("VALEXI", FixedValues.existIn(item))),
            SapTables.descriptions("DD01T", "DOMNAME", "DDLANGUAGE", "DDTEXT"),
            new FixedValues(),
            new LongTexts());

    private Domains() {}
}

package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of a domain. */
public final class DomaTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DD01L", "DOMNAME")
                        .columns(Headers.VERSION)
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
                    RESERVEDOM  reserve
                    APPLCLASS   applicationClass
                    AUTHCLASS   activationType
                    MASK        mask
                    MASKLEN     maskLength
                    """)
                        .onWrite((writing, item, row) -> row.set("VALEXI", FixedValues.existIn(item))),
                Headers.descriptions("DD01T", "DOMNAME", "DDLANGUAGE", "DDTEXT"),
                new FixedValues(),
                new LongTexts());
    }
}

package dev.abapformats.toolkit.types.system;

import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** The tables of a number range object. */
public final class NrobTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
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
    }
}

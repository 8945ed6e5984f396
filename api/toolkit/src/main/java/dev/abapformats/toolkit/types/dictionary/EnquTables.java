package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of a lock object. */
public final class EnquTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DD25L", "VIEWNAME")
                        .columns(Headers.VERSION)
                        .columns("ROOTTAB primaryTable.name, APPLCLASS applicationClass")
                        .onWrite((writing, lock, row) -> row.set("AGGTYPE", "E")),
                Headers.descriptions("DD25T", "VIEWNAME", "DDLANGUAGE", "DDTEXT"),
                Table.of("DD27S", "VIEWNAME")
                        .each("lockParameters[VIEWFIELD]")
                        .when((reading, row) -> !row.is("FIELDNAME", "*"))
                        .position("OBJPOS")
                        .columns("TABNAME table, FIELDNAME field, KEYFLAG active"),
                new LockObjects(),
                new LongTexts());
    }
}

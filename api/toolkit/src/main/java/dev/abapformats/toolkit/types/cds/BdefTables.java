package dev.abapformats.toolkit.types.cds;

import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a behavior definition. */
public final class BdefTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("TRDIR", "")
                        .onRead((reading, row, item) -> Headers.readVersion(row.get("UCCHECK"), item))
                        .onWrite((writing, item, row) -> row.set("NAME", SapTables.include(writing.name(), "BD"))
                                .set("UCCHECK", SapTables.programVersion(item))),
                Table.of("ENHBDEX", "EXTENDNAME").sparse().columns("PARENTNAME extendedBehaviorDefintion.name"),
                Headers.descriptions("TRDIRT", "", "SPRSL", "TEXT")
                        .onWrite((writing, item, row) -> row.set("NAME", SapTables.include(writing.name(), "BD"))));
    }
}

package dev.abapformats.toolkit.types.code;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of a message class. */
public final class MsagTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("T100A", "ARBGB")
                        .columns("STEXT header.description")
                        .onWrite((writing, item, row) -> row.set("MASTERLANG", writing.language())),
                Headers.descriptions("T100T", "ARBGB", "SPRSL", "STEXT"),
                Table.of("T100", "ARBGB")
                        .each("messages[MSGNR]")
                        .language("SPRSL")
                        .columns("TEXT text"),
                new LongTexts());
    }
}

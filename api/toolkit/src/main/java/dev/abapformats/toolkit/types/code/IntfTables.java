package dev.abapformats.toolkit.types.code;

import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of an interface. */
public final class IntfTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                ClasTables.definition()
                        .onWrite((writing, item, row) -> row.set("UNICODE", SapTables.programVersion(item))
                                .set("EXPOSURE", 2)),
                Headers.descriptions("SEOCLASSTX", "CLSNAME", "LANGU", "DESCRIPT"),
                new ComponentTexts(),
                new LongTexts());
    }
}

package dev.abapformats.toolkit.types.cds;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a metadata extension. */
public final class DdlxTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DDLXSRC", "DDLXNAME").columns(Headers.VERSION),
                Headers.descriptions("DDLXSRCT", "DDLXNAME", "LANGUAGE", "DESCRIPTION"));
    }
}

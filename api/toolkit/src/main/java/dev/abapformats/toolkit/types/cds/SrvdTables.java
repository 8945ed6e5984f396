package dev.abapformats.toolkit.types.cds;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a service definition. */
public final class SrvdTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("SRVDSRC", "SRVDNAME")
                        .columns(Headers.VERSION)
                        .columns("SOURCE_ORIGIN generalInformation.sourceOrigin")
                        .columns("SRVD_SOURCE_TYPE generalInformation.sourceType"),
                Headers.descriptions("SRVDSRCT", "SRVDNAME", "LANGUAGE", "DESCRIPTION"));
    }
}

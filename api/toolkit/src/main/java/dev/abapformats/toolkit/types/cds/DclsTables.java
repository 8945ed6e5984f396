package dev.abapformats.toolkit.types.cds;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of an access control. */
public final class DclsTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("ACMDCLSRC", "DCLNAME").columns(Headers.VERSION).columns("DCL_TYPE accessType"),
                Headers.descriptions("ACMDCLSRCT", "DCLNAME", "DCLLANGUAGE", "DDTEXT"));
    }
}

package dev.abapformats.gcts.types.cds;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a metadata extension. */
public final class DdlxStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "DDLXSRC DDLXSRCT DDLXSRC_SRC ~DDLX_RT_HEADER ~DDLX_RT_DATA ~DDLX_RT_DATA_T ~DDLX_RT_REFS",
                new CdsSource("DDLXSRC_SRC", "DDLXNAME"));
    }
}

package dev.abapformats.gcts.types.cds;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a service definition. */
public final class SrvdStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "SRVDSRC SRVDSRCT SRVDSRC_SRC ~SRVD_RT_HEADER ~SRVD_RT_ENTITIES ~SRVD_RT_ANNOS ~SRVD_RT_ANNOS_T ~SRVD_RT_CONTRACT ~SRVD_RT_METHODS",
                new CdsSource("SRVDSRC_SRC", "SRVDNAME"));
    }
}

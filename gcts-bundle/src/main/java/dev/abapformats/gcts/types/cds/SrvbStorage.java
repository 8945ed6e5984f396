package dev.abapformats.gcts.types.cds;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a service binding. */
public final class SrvbStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("SRVB_HEAD SRVB_HEAD_T SRVB_BIND_TYPE SRVB_SERVICES");
    }
}

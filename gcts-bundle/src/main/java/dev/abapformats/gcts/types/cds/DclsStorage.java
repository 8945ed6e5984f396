package dev.abapformats.gcts.types.cds;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores an access control. */
public final class DclsStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("ACMDCLSRC ACMDCLSRCT", new CdsSource("ACMDCLSRC", "DCLNAME"));
    }
}

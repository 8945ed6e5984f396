package dev.abapformats.gcts.types.cds;

import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.code.SingleSource;
import java.util.function.Supplier;

/** How gCTS stores a behavior definition. */
public final class BdefStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("TRDIRT ~TRDIR ~ENHBDEX ~BDEF_WBDATA", SingleSource.BEHAVIOR);
    }
}

package dev.abapformats.gcts.types.system;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a number range object. */
public final class NrobStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("TNROS TNROST");
    }
}

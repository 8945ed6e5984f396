package dev.abapformats.gcts.types.ui;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a SET/GET parameter. */
public final class ParaStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("TPARA TPARAT");
    }
}

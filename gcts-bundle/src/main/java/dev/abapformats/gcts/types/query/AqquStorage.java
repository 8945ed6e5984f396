package dev.abapformats.gcts.types.query;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a query. Its definition is a cluster, which no other format holds. */
public final class AqquStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("").definedIn("AQGDB");
    }
}

package dev.abapformats.gcts.types.system;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a namespace: without a row in TADIR, as it belongs to no package. */
public final class NspcStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("", output -> output.tables().remove("TADIR"));
    }
}

package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.code.SingleSource;
import java.util.function.Supplier;

/** How gCTS stores a type group. */
public final class TypeStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("DDTYPET ~TRDIR", SingleSource.TYPE_GROUP);
    }
}

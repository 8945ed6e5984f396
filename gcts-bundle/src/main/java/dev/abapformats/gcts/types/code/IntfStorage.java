package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores an interface. */
public final class IntfStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                Components.TABLES + LongTextFiles.TABLES,
                SingleSource.INTERFACE,
                new Components(),
                new LongTextFiles());
    }
}

package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.common.DerivedRows;
import java.util.function.Supplier;

/** How gCTS stores a data element. */
public final class DtelStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "DD04L DD04T ~DDTYPES" + LongTextFiles.TABLES, DerivedRows::ofDataElement, new LongTextFiles());
    }
}

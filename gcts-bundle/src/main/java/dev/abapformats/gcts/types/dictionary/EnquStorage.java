package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.common.DerivedRows;
import java.util.function.Supplier;

/** How gCTS stores a lock object. */
public final class EnquStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "DD25L DD25T DD26S DD27S" + LongTextFiles.TABLES, DerivedRows::ofLockObject, new LongTextFiles());
    }
}

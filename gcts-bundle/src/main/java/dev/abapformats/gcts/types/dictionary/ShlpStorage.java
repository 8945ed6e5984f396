package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.common.DerivedRows;
import java.util.function.Supplier;

/** How gCTS stores a search help. */
public final class ShlpStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "DD30L DD30T DD31S DD32S DD33S" + LongTextFiles.TABLES, DerivedRows::ofSearchHelp, new LongTextFiles());
    }
}

package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.common.DerivedRows;
import java.util.function.Supplier;

/** How gCTS stores a table type. */
public final class TtypStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "DD40L DD40T DD42S DD43L DD43T ~DDTYPES" + LongTextFiles.TABLES,
                DerivedRows::ofTableType,
                new LongTextFiles());
    }
}

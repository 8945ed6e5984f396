package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.common.DerivedRows;
import java.util.function.Supplier;

/** How gCTS stores a message class. */
public final class MsagStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "T100A T100T T100 ~T100U" + LongTextFiles.TABLES, DerivedRows::ofMessageClass, new LongTextFiles());
    }
}

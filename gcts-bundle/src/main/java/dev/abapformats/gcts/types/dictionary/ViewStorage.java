package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a view. */
public final class ViewStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "~DD29L DD25L DD25T DD26S DD27S DD28S DD35L DD36S ~DDTYPES" + LongTextFiles.TABLES,
                new ViewConditions(),
                new LongTextFiles());
    }
}

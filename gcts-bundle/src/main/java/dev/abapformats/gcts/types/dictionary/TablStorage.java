package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a table or structure. */
public final class TablStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "DD02L DD02T DD03L DD03T DD05S DD08L DD08T DD09L DD12L DD12T DD17S DD35L DD36S ~DDTYPES"
                        + LongTextFiles.TABLES,
                new TableFields(),
                new LongTextFiles());
    }
}

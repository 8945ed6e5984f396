package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a domain. */
public final class DomaStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("DD01L DD01T DD07L DD07T" + LongTextFiles.TABLES, new LongTextFiles());
    }
}

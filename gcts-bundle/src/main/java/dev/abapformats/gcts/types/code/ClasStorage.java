package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.enhancement.SharedTexts;
import java.util.function.Supplier;

/** How gCTS stores a class. */
public final class ClasStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                Components.TABLES + LongTextFiles.TABLES + SharedTexts.TABLES
                        + " ~TMDIR ~SEOREDEF ~SEOIMPLREL ~SEOFRIENDS",
                new ClassParts(),
                new ClassIncludes(),
                new Components(),
                new TextPools(),
                new LongTextFiles(),
                new SharedTexts());
    }
}

package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.ui.ScreenFiles;
import dev.abapformats.gcts.types.ui.Statuses;
import java.util.function.Supplier;

/** How gCTS stores a program. */
public final class ProgStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "TRDIRT TRDIR" + ScreenFiles.TABLES + LongTextFiles.TABLES,
                SingleSource.PROGRAM,
                new TextPools(),
                new ScreenFiles(),
                new Statuses(),
                new LongTextFiles());
    }
}

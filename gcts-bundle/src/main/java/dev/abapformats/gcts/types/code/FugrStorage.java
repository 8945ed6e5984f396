package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.ui.ScreenFiles;
import dev.abapformats.gcts.types.ui.Statuses;
import java.util.function.Supplier;

/** How gCTS stores a function group. */
public final class FugrStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "TLIBG TLIBT TFDIR TFTIT FUPARAREF FUNCT ENLFDIR ~TRDIR ~TRDIRT" + ScreenFiles.TABLES
                        + LongTextFiles.TABLES,
                new FunctionGroupParts(),
                new TextPools(),
                new ScreenFiles(),
                new Statuses(),
                new LongTextFiles());
    }
}

package dev.abapformats.gcts.types.ui;

import dev.abapformats.gcts.types.LongTextFiles;
import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a transaction. */
public final class TranStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "TSTC TSTCT TSTCC TSTCP TSTCA ~TSTC_SM ~USOB_SM" + LongTextFiles.TABLES, new LongTextFiles());
    }
}

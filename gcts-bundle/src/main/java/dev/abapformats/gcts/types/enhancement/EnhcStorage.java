package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a composite enhancement implementation. */
public final class EnhcStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(SharedTexts.TABLES, new Header("ENHCOMPHEADER", "ENHCOMPOSITE", ""), new SharedTexts());
    }
}

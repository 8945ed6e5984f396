package dev.abapformats.gcts.types.system;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a package. */
public final class DevcStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("TDEVC TDEVCT PERMISSION", new PackageSettings());
    }
}

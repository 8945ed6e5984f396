package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a transformation. */
public final class XsltStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("~O2XSLTDESC O2XSLTTEXT", new TransformationSource());
    }
}

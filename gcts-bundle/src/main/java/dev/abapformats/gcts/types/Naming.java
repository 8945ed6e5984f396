package dev.abapformats.gcts.types;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;

/** The name that gCTS stores an object under, where the model may know it by another. */
public interface Naming {
    /** For the types that have one name. */
    Naming SAME = new Naming() {};

    /** The key that an object's files are named after. */
    default ObjectKey keyOf(ObjectFiles files) {
        return files.key();
    }

    /** The key to name an object's files after. */
    default ObjectKey keyOf(AbapObject object, FormatContext context) {
        return object.key();
    }
}

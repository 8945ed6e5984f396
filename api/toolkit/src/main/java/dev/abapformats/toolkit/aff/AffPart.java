package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.AbapObject;
import org.osgi.annotation.versioning.ConsumerType;

/** Maps some of an object's files, both ways. An {@link AffHandler} is a list of these. */
@ConsumerType
public interface AffPart {
    /** Takes this part's files, if there are any, and adds what they hold to the object being read. */
    void read(AffInput input);

    /** Adds this part's files for an object. */
    void write(AbapObject object, AffOutput output);
}

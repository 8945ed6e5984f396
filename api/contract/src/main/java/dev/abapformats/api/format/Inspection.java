package dev.abapformats.api.format;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import java.util.Map;

/**
 * What {@code validate} needs to know of an object's files.
 *
 * @param object what they hold; it needs no remainder
 * @param rewritten the files as the format would write them again, by name; one that would stay as it is may be left out
 */
public record Inspection(AbapObject object, Map<String, Bytes> rewritten) {
    /** Copies the map. */
    public Inspection {
        rewritten = Map.copyOf(rewritten);
    }
}

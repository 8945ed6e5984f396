package dev.abapformats.api.format;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files of one object.
 *
 * @param key type and name
 * @param packageName its package, or empty if unknown
 * @param files content by file name without folders, sorted
 */
public record ObjectFiles(ObjectKey key, String packageName, Map<String, Bytes> files) {

    /** Copies and sorts the files. */
    public ObjectFiles {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }
}

package dev.abapformats.api.format;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Where the files of one repository go. */
@ConsumerType
@FunctionalInterface
public interface RepositoryLayout {

    /** The path of one of the files that a handler wrote for an object. */
    String pathOf(AbapObject object, String filename);

    /** The format's own files by path, given all objects that the repository now holds, sorted by key. */
    default Map<String, Bytes> descriptors(List<ObjectEntry> objects) {
        return Map.of();
    }
}

package dev.abapformats.api.format;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What {@code git-setup} needs to know of a format. Patterns are those of {@code .gitattributes}, and hold at any depth.
 * They may match too much: a file that turns out to be no object's is left to git.
 */
@ConsumerType
public interface GitSupport {
    /** The patterns of the objects' text files. Git hands these to the merge driver. */
    List<String> objectFiles();

    /**
     * The patterns of the files that {@code git diff} should show as properties. One that starts with {@code !} takes
     * files out again.
     */
    default List<String> metadataFiles() {
        return List.of();
    }

    /**
     * What a metadata file says, without users and time stamps. Git shows one file at a time, so this is asked for
     * those that a handler cannot read alone. If it is empty, a file whose {@linkplain FormatPlugin#parseFilename name}
     * tells its object is read as that object, and any other is shown as it is.
     */
    default Optional<Struct> valuesIn(String filename, Bytes content) {
        return Optional.empty();
    }
}

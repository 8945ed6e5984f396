package dev.abapformats.api.files;

import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Files to read: a folder, a zip, a git revision or a map in memory. Paths are relative, with {@code /} between
 * segments. Implementations are safe for use by several threads.
 */
@ConsumerType
public interface FileTree {

    /** The paths of all files, sorted. Version control's own files are not among them. */
    List<String> paths() throws IOException;

    /**
     * The content of a file.
     *
     * @throws NoSuchFileException if the tree has no such file
     */
    Bytes read(String path) throws IOException;

    /** The last segment of a path. */
    static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** A path without its last segment: empty, or ending in {@code /}. */
    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}

package dev.abapformats.engine.files;

import dev.abapformats.api.files.FileTree;
import java.io.IOException;
import java.util.List;

/** A tree that may hold a file open. */
public interface OpenTree extends FileTree, AutoCloseable {
    /** Whether a file is a script, say, whose copy should run too. */
    default boolean isExecutable(String path) {
        return false;
    }

    /** The symbolic links and submodules that are not among the paths, since they cannot be read as files. */
    default List<String> links() {
        return List.of();
    }

    @Override
    default void close() throws IOException {}
}

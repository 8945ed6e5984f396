package dev.abapformats.engine.files;

import dev.abapformats.api.files.FileTree;
import java.io.IOException;

/** A tree that may hold a file open. */
public interface OpenTree extends FileTree, AutoCloseable {
    @Override
    default void close() throws IOException {}
}

package dev.abapformats.engine.output;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Takes a target's files. Nothing shows before {@link #commit}, and closing without it leaves no trace. */
public interface Destination extends AutoCloseable {

    /** The files that the target has now. */
    FileTree existing();

    /** Adds or replaces a file. */
    void put(String path, Bytes content) throws IOException;

    /** Adds a file of another tree if that can be done without reading it, and says whether it could. */
    default boolean link(String path, FileTree from) throws IOException {
        return false;
    }

    /** Lets a file that was put be run. */
    default void makeExecutable(String path) throws IOException {}

    /** Removes a file that the target has now. */
    default void delete(String path) {}

    /** The content that was put. */
    Bytes staged(String path) throws IOException;

    /** The earlier run whose work was finished first, if one was killed. */
    default Optional<RecoveredRun> finished() {
        return Optional.empty();
    }

    /** Notes what becomes of the objects, for the run that may have to finish the commit. */
    default void remember(List<Outcome> changes) throws IOException {}

    /** Makes the changes. */
    default void commit() throws IOException {}

    @Override
    default void close() throws IOException {}
}

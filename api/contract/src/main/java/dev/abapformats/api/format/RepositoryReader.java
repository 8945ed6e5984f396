package dev.abapformats.api.format;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** Recognises a format's repositories and sorts their files into objects. */
@ConsumerType
public interface RepositoryReader {

    /** How sure the format is that the tree is one of its repositories. The host takes the surest format. */
    Evidence recognise(FileTree tree) throws IOException;

    /**
     * Lists the objects, reading as little as it can. A broken object is listed all the same, and fails when read.
     *
     * @throws FormatException if the repository as a whole cannot be used
     */
    RepositoryIndex index(FileTree tree, FormatContext context) throws IOException;

    /** Reports, for {@code validate}, the faults of the repository as a whole that {@link #index} puts up with. */
    default void check(FileTree tree, RepositoryIndex index, FormatContext context) throws IOException {}

    /** The settings in a repository's descriptor, in the terms of its format, for {@code diff} to compare. */
    default Struct settings(Repository repository) {
        return Struct.EMPTY;
    }

    /** What speaks for a format, from least to most. */
    enum Evidence {
        /** Nothing. */
        NONE,
        /** A descriptor without objects, or files that other formats name the same way. */
        WEAK,
        /** Object files in a form that is this format's. */
        OBJECTS,
        /** Object files, and the format's descriptor. */
        DESCRIBED
    }
}

package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files of a type whose names follow from the object, where other types have fixed ones. */
public interface OwnFiles {
    /** For a type with fixed names. */
    OwnFiles NONE = new OwnFiles() {};

    /**
     * Adds the content of files to the input's rows and sources.
     *
     * @param stem the object's name as its files spell it
     * @param files gives the file with a suffix, if there is one, and marks it as read
     */
    default void read(Input input, String stem, Function<String, Optional<Bytes>> files) {}

    /** The files by suffix. */
    default Map<String, Bytes> write(Output output) {
        return Map.of();
    }

    /** The object's name as its files spell it. */
    default String stem(Output output) {
        return output.writing().name();
    }

    /** The spelling that abapGit would give the name, if the files that were read have another. */
    default Optional<String> otherStem(Output output) {
        return Optional.empty();
    }

    /** The suffixes of an object's files that abapGit does not turn to lower case. */
    default List<String> casedSuffixes(AbapObject object) {
        return List.of();
    }
}

package dev.abapformats.gcts.types;

import dev.abapformats.gcts.files.FileName;
import java.util.Map;

/** One way in which gCTS's files differ from the rows and sources that the shared mappings work on. */
public interface Storage {
    /** The tables that it adds to a type, between blanks; {@code ~} marks those whose rows follow from other content. */
    default String tables() {
        return "";
    }

    /** Takes sources out of files, and brings rows into the mappings' form. */
    default void read(Input input) {}

    /** Puts sources into files, brings rows into gCTS's form, and adds those that follow from them. */
    void write(Output output);

    /** The derived tables whose rows are renewed together, each with the column that names what a row is about. */
    default Map<String, String> subjects() {
        return Map.of();
    }

    /** Whether the system generates this file from other content. */
    default boolean isGenerated(FileName file, Input input) {
        return false;
    }
}

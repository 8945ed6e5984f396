package dev.abapformats.gcts.types;

import dev.abapformats.gcts.files.FileName;

/** One way in which gCTS's files differ from the rows and sources that the shared mappings work on. */
public interface Storage {
    /** Takes sources out of files, and brings rows into the mappings' form. */
    default void read(Input input) {}

    /** Puts sources into files, brings rows into gCTS's form, and adds those that follow from them. */
    void write(Output output);

    /** Whether the system generates this file from other content. */
    default boolean isGenerated(FileName file, Input input) {
        return false;
    }
}

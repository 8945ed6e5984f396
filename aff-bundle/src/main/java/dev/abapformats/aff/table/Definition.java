package dev.abapformats.aff.table;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.aff.Piece;
import java.util.List;

/**
 * A parsed DDL text.
 *
 * @param name the table, structure or append structure that it defines
 * @param line the line of that name
 * @param properties what it says, in the vocabulary of TABL
 * @param pieces its layout
 * @param unmapped what it says beyond the vocabulary
 */
record Definition(String name, int line, Struct properties, List<Piece> pieces, List<Unmapped> unmapped) {
    /** A stretch of DDL that the model has no place for. */
    record Unmapped(String path, String what, String text) {}
}

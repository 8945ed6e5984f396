package dev.abapformats.toolkit.dictionary;

import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;

/** The rows of DD03L that a person entered: no fields of includes, and no components of substructures. */
public final class Fields {
    private Fields() {}

    /** Whether a row of DD03L is the table's own, and not expanded from an include or a substructure. */
    public static boolean isOwn(Row row) {
        return Cells.withoutZeros(row.get("ADMINFIELD")).isEmpty() && row.number("DEPTH") == 0;
    }

    /** Whether a row of DD03L stands for an include or append structure. */
    public static boolean isInclude(Row row) {
        return row.get("FIELDNAME").startsWith(".INCLU");
    }
}

package dev.abapformats.toolkit.ddl;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Leftover;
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
 * @param leftovers what it says beyond the vocabulary
 */
public record TableDefinition(String name, int line, Struct properties, List<Piece> pieces, List<Leftover> leftovers) {
    /** Copies the lists. */
    public TableDefinition {
        pieces = List.copyOf(pieces);
        leftovers = List.copyOf(leftovers);
    }

    /**
     * Parses a text with LF line ends.
     *
     * @throws FormatException with line and column, if it is not valid
     */
    public static TableDefinition parse(String file, String text) {
        return DdlParser.parse(file, text);
    }

    /** The text for a table's properties. What DDL cannot say is left out. */
    public static List<Piece> write(String name, Struct properties) {
        return DdlWriter.write(name, properties);
    }

    /** Whether the text's label is another than a description. DDL has no escape for a line break. */
    public boolean contradicts(String description) {
        String label = properties.text(Annotations.DESCRIPTION);
        return !label.isEmpty() && !Literals.oneLine(description).equals(label);
    }
}

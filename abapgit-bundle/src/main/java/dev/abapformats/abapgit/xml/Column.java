package dev.abapformats.abapgit.xml;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.types.ColumnDefinition;

/**
 * One element of a row. It is declared as a word:
 *
 * <pre>
 * LENG:6             the cell of that name, as digits of that width
 * TDID=ID            the cell of another name
 * TDOBJECT='DOKU'    a constant
 * *FIELDNAME         part of what identifies the row
 * ~MASK              derived, so that a value other than ours is no loss
 * -POSITION          derived, and written only by other versions of abapGit
 * </pre>
 */
record Column(String name, String cell, int width, Use use) implements Member {
    enum Use {
        PLAIN,
        KEY,
        DERIVED,
        CONSTANT,
        UNUSED
    }

    /** The element for a table's column. XML reserves the names that start with its own. */
    static Column of(ColumnDefinition column) {
        boolean repeats = column.role().equals("package") || column.role().equals("language");
        return new Column(
                XmlText.elementName(column.name()).replaceFirst("^XML", "X-ML"),
                column.name(),
                column.type() == 'N' ? column.length() : 0,
                column.isDerived() ? Use.DERIVED : column.isKey() ? Use.KEY : repeats ? Use.DERIVED : Use.PLAIN);
    }

    static Column parse(String word) {
        Use use = switch (word.charAt(0)) {
            case '*' -> Use.KEY;
            case '~' -> Use.DERIVED;
            case '-' -> Use.UNUSED;
            default -> word.endsWith("'") ? Use.CONSTANT : Use.PLAIN;
        };
        String rest = use == Use.PLAIN || use == Use.CONSTANT ? word : word.substring(1);
        int equals = rest.indexOf('=');
        if (use == Use.CONSTANT) {
            return new Column(rest.substring(0, equals), rest.substring(equals + 2, rest.length() - 1), 0, use);
        }
        int colon = rest.indexOf(':');
        String names = colon < 0 ? rest : rest.substring(0, colon);
        return new Column(
                equals < 0 ? names : names.substring(0, equals),
                names.substring(equals + 1),
                colon < 0 ? 0 : Integer.parseInt(rest.substring(colon + 1)),
                use);
    }

    void read(Struct element, Row row) {
        if (use != Use.CONSTANT && use != Use.UNUSED && element.members().get(name) instanceof Text text) {
            row.fill(cell, text.value());
        }
    }

    /** The element's text; empty for an initial value, which abapGit leaves out. */
    String textFor(Row row) {
        String text = use == Use.CONSTANT ? cell : use == Use.UNUSED ? "" : row.get(cell);
        return width == 0 ? text : Cells.withoutZeros(text).isEmpty() ? "" : Cells.padded(text, width);
    }
}

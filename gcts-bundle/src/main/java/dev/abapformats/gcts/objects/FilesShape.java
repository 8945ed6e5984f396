package dev.abapformats.gcts.objects;

import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.tree.Shape;
import java.util.List;
import java.util.Map;

/**
 * Tells the rows of an object's files apart, so that a remainder finds its rows again after an edit.
 *
 * @param nametabs the table definitions
 */
record FilesShape(Nametabs nametabs) implements Shape {
    /** Positions shift when an item is added, so these tables' rows are known by what they are about. */
    private static final Map<String, List<String>> IDENTITIES = Map.of(
            "DD03L",
            List.of("FIELDNAME", "ROLLNAME", "PRECFIELD", "DEPTH"),
            "DD07L",
            List.of("DOMVALUE_L"),
            "DD07T",
            List.of("DDLANGUAGE", "DOMVALUE_L"),
            "DD27S",
            List.of("TABNAME", "FIELDNAME"),
            "TMDIR",
            List.of("METHODNAME"));

    @Override
    public Shape member(String file) {
        // What is left of a screen goes with it; what is left of a text pool is texts that only gCTS holds.
        return new File(this, file.startsWith("REPT "));
    }

    /** The shape of a table's rows. */
    Shape rowsOf(String table) {
        return new Rows(
                IDENTITIES.containsKey(table)
                        ? IDENTITIES.get(table)
                        : nametabs.find(table).map(Nametab::keys).orElse(List.of()));
    }

    private record File(FilesShape files, boolean isGroup) implements Shape {
        @Override
        public Shape member(String table) {
            return files.rowsOf(table);
        }
    }

    private record Rows(List<String> keys) implements Shape {
        @Override
        public Shape member(String column) {
            return UNKNOWN;
        }

        @Override
        public boolean isGroup() {
            return true;
        }
    }
}

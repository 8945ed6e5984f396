package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.Arrays;
import java.util.List;

/** Sections whose elements are the columns of a table. */
public final class TableSections {
    private TableSections() {}

    /** A section with all rows and columns of a table, in key order. */
    public static View rows(String name, String rowName, TableDefinition table) {
        return showing(View.rows(name, rowName, table.name()).allLanguages(), table);
    }

    /** Gives a section the columns of a table, and its rows the order of their keys. */
    public static View showing(View section, TableDefinition table) {
        List<ColumnDefinition> keys =
                table.columns().stream().filter(ColumnDefinition::isKey).toList();
        if (section.hasRows()) {
            section.sorted((first, second) -> {
                for (ColumnDefinition key : keys) {
                    int order = compare(key, first.get(key.name()), second.get(key.name()));
                    if (order != 0) {
                        return order;
                    }
                }
                return 0;
            });
        } else if (!table.languageColumn().isEmpty()) {
            // One row needs no language to tell it from others.
            return CellSpelling.converting(section.columnsOf(table).columns("~" + table.languageColumn()), table);
        }
        return CellSpelling.converting(section.columnsOf(table), table);
    }

    private static int compare(ColumnDefinition key, String first, String second) {
        return switch (key.type()) {
            case 'N', 'I', 'S', 'B' -> Cells.padded(first, 40).compareTo(Cells.padded(second, 40));
            case 'X' -> Arrays.compareUnsigned(CellSpelling.bytesOf(first), CellSpelling.bytesOf(second));
            default -> first.compareTo(second);
        };
    }
}

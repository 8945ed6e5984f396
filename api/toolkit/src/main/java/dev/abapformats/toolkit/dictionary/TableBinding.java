package dev.abapformats.toolkit.dictionary;

import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import dev.abapformats.toolkit.types.plain.ColumnProperties;
import java.util.List;

/** Makes the mapping of a declared table. */
final class TableBinding {

    private TableBinding() {}

    static Binding of(TableDefinition definition) {
        Table table = Table.of(definition.name(), "");
        if (!definition.option("each").isEmpty()) {
            table.each(definition.option("each"));
        } else if (!definition.option("about").isEmpty()) {
            table.about(definition.option("about"));
        }
        if (definition.option("rows").equals("sparse")) {
            table.sparse();
        }
        List<String> keys = ColumnProperties.scopeColumns(definition);
        for (ColumnDefinition column : definition.columns()) {
            if (column.role().equals("text")) {
                table.language(column.name());
            } else if (column.role().equals("position")) {
                table.position(column.name());
            } else if (!ColumnProperties.pathOf(column).isEmpty() && !keys.contains(column.name())) {
                table.columns(column.name() + " " + ColumnProperties.pathOf(column));
            }
        }
        return table.onWrite((writing, item, row) -> {
            for (ColumnDefinition column : definition.columns()) {
                row.fill(column.name(), column.path().isEmpty() ? repeated(column, writing) : "");
            }
        });
    }

    /** The cell of a column that holds no property. */
    private static String repeated(ColumnDefinition column, Writing writing) {
        if (column.role().startsWith("name")) {
            String part = column.partOf(writing.name());
            return column.type() == 'N' ? Cells.withoutZeros(part) : part;
        }
        return switch (column.role()) {
            case "package" -> writing.object().packageName();
            case "language" -> writing.language();
            case "", "text", "position" -> column.usual();
            default -> throw new IllegalArgumentException("No such role: " + column.role());
        };
    }
}

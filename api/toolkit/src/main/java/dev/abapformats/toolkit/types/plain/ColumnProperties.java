package dev.abapformats.toolkit.types.plain;

import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The properties that follow from columns, for the parts of a type that its vocabulary does not spell out. */
public final class ColumnProperties {
    private ColumnProperties() {}

    /** Lines of vocabulary for each table whose structure or list is not among the declared names. */
    public static List<String> linesFor(List<TableDefinition> tables, Set<String> declared) {
        List<String> lines = new ArrayList<>();
        for (TableDefinition table : tables) {
            String scope = table.option("each") + table.option("about");
            String name = scope.split("[\\[.]", 2)[0];
            if (name.isEmpty() || !declared.contains(name)) {
                lines.addAll(linesFor(table, name, declared));
            }
        }
        return lines;
    }

    private static List<String> linesFor(TableDefinition table, String name, Set<String> declared) {
        List<String> keys = scopeColumns(table);
        Map<String, String> paths = new HashMap<>();
        List<String> lines = new ArrayList<>();
        boolean isOrdered = false;
        for (ColumnDefinition column : table.columns()) {
            String path = pathOf(column);
            paths.put(column.name(), path);
            isOrdered |= column.role().equals("position");
            if (!path.isEmpty() && !(name.isEmpty() && declared.contains(path.split("\\.", 2)[0]))) {
                boolean isText = !table.languageColumn().isEmpty() && !keys.contains(column.name());
                lines.add((name.isEmpty() ? "" : "  ") + path + " " + kindOf(column)
                        + (isText ? " translatable" : "")
                        + (column.isDerived() ? " derived" : ""));
            }
        }
        if (!table.option("each").isEmpty()) {
            String identity = keys.stream().map(paths::get).collect(Collectors.joining(","));
            lines.add(0, name + "[" + identity + "]" + (isOrdered ? " ordered" : ""));
        } else if (!name.isEmpty()) {
            lines.add(0, name);
        }
        return lines;
    }

    /** The columns that a table's scope names as the keys of its lists. */
    public static List<String> scopeColumns(TableDefinition table) {
        List<String> columns = new ArrayList<>();
        String[] parts = (table.option("each") + table.option("about")).split("[\\[\\]]");
        for (int i = 1; i < parts.length; i += 2) {
            if (!parts[i].isEmpty()) {
                columns.addAll(List.of(parts[i].split(",")));
            }
        }
        return columns;
    }

    /** The property that a column holds: the one it names, or else one of its own name, unless nobody authors it. */
    public static String pathOf(ColumnDefinition column) {
        if (column.path().equals("-")) {
            return "";
        }
        if (!column.path().isEmpty() || column.isDerived() || !(column.role() + column.usual()).isEmpty()) {
            return column.path();
        }
        StringBuilder name = new StringBuilder();
        for (String word : column.name().toLowerCase(Locale.ROOT).split("[^a-z0-9]+")) {
            name.append(name.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return name.toString();
    }

    private static String kindOf(ColumnDefinition column) {
        return switch (column.type()) {
            case 'C', 'L' -> "text(" + column.length() + ")";
            case 'N' -> "digits(" + column.length() + ")";
            case 'I', 'S', 'B' -> "number";
            case 'P' -> "decimal";
            default -> "text";
        };
    }
}

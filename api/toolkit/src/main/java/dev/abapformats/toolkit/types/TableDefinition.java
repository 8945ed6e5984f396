package dev.abapformats.toolkit.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One of SAP's tables, as a type declares it: a line for the table, then its columns, indented.
 *
 * <pre>
 * TACTZ each activities[ACTVT] nametab NO,E,APPL0,T,-
 *   *BROBJ:C10@name *ACTVT:C2&gt;code
 * </pre>
 *
 * @param name the table's name
 * @param options the words that follow it, in pairs
 * @param columns its columns, in order
 */
public record TableDefinition(String name, Map<String, String> options, List<ColumnDefinition> columns) {
    /** Copies the collections. */
    public TableDefinition {
        options = Map.copyOf(options);
        columns = List.copyOf(columns);
    }

    /**
     * The tables in some lines.
     *
     * @throws IllegalArgumentException if a line is not in the notation
     */
    public static List<TableDefinition> parse(List<String> lines) {
        List<TableDefinition> tables = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            String[] head = lines.get(next++).split(" +");
            if (head.length % 2 == 0) {
                throw new IllegalArgumentException("An option of the table " + head[0] + " has no value");
            }
            Map<String, String> options = new HashMap<>();
            for (int i = 1; i < head.length; i += 2) {
                options.put(head[i], head[i + 1]);
            }
            List<ColumnDefinition> columns = new ArrayList<>();
            while (next < lines.size() && lines.get(next).startsWith(" ")) {
                for (String word : lines.get(next++).strip().split(" +")) {
                    columns.add(ColumnDefinition.parse(word));
                }
            }
            tables.add(new TableDefinition(head[0], options, columns));
        }
        return List.copyOf(tables);
    }

    /** An option's value, or empty. */
    public String option(String key) {
        return options.getOrDefault(key, "");
    }

    /** The column that holds the language of a row's texts; empty if this is no table of texts. */
    public String languageColumn() {
        return columns.stream()
                .filter(column -> column.role().equals("text"))
                .map(ColumnDefinition::name)
                .findFirst()
                .orElse("");
    }
}

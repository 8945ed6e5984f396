package dev.abapformats.gcts.cluster;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The content of a data cluster. Characters are a text without its padding, an integer is a number, and any other
 * field is bytes. A structure is the list of its fields, with those of inner structures in their place, and a table
 * is a list of such lists.
 *
 * @param items the exported items by name
 */
public record Cluster(Map<String, Value> items) {
    /**
     * Reads a cluster of either byte order, compressed or not.
     *
     * @param file the file to name in a failure
     * @throws FormatException if it is damaged, or beyond the limits of size or nesting
     */
    public static Cluster read(String file, Bytes cluster) {
        return new Cluster(new ClusterReader(file, cluster.toArray()).items());
    }

    /** An item; an empty list if there is none of that name. */
    public Value get(String name) {
        return items.getOrDefault(name, ValueList.EMPTY);
    }

    /** The fields of each row of the table with this name; no row if there is no such table. */
    public List<List<Value>> rows(String name) {
        return rowsOf(get(name));
    }

    /** The fields of each row of a table, which may be a field of another. */
    public static List<List<Value>> rowsOf(Value table) {
        List<List<Value>> rows = new ArrayList<>();
        for (Value row : fieldsOf(table)) {
            if (!fieldsOf(row).isEmpty()) {
                rows.add(fieldsOf(row));
            }
        }
        return rows;
    }

    /** The fields of a structure; none for any other value. */
    public static List<Value> fieldsOf(Value structure) {
        return structure instanceof ValueList fields ? fields.items() : List.of();
    }

    /** The failure for a cluster that is not what it should be; the cause is a clause such as "it is cut off". */
    public static FormatException damaged(String file, String cause) {
        return FormatException.malformed(file, 0, "A data cluster is damaged: " + cause + ". Export the object again.");
    }
}

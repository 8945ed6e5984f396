package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.tree.Draft;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one field or container.
 *
 * @param label the second row, of a check box or radio button that has a text
 */
record Element(KernelRow row, @Nullable KernelRow label) {
    static final String UNDECODED = "undecoded";
    static final String GENERATED = "generated";
    private static final String LABEL = "label.";

    List<KernelRow> rows() {
        return label == null ? List.of(row) : List.of(row, label);
    }

    /** The row that holds the text. */
    KernelRow textRow() {
        return label == null ? row : label;
    }

    /** The attributes, with the numbers of these rows. */
    Struct withNumbers(Struct attributes) {
        return withDifferences(attributes, this);
    }

    /** The attributes, with the cells in which these rows differ from the ones that the attributes give. */
    Struct withDifferences(Struct attributes, Element expected) {
        Draft lists = new Draft();
        compare("", row, expected.row, lists);
        if (label != null) {
            compare(LABEL, label, expected.label == null ? new KernelRow() : expected.label, lists);
        }
        Struct result = attributes;
        for (Map.Entry<String, Value> list : lists.build().members().entrySet()) {
            result = result.with(list.getKey(), list.getValue());
        }
        return result;
    }

    private static void compare(String prefix, KernelRow actual, KernelRow expected, Draft lists) {
        KernelRow.CELLS_BY_COLUMN.forEach((column, cells) -> {
            // Numbers are noted even if they are the expected ones, so that a new element takes none of them.
            boolean isNumber = prefix.isEmpty() && isNumber(column, expected);
            if (!isNumber && (actual.row().equals(expected.row()) || actual.is(column, expected.get(column)))) {
                return;
            }
            for (String cell : cells) {
                if (isNumber || !actual.is(cell, expected.get(cell))) {
                    lists.add(isNumber || GeneratedCells.has(cell, actual, expected) ? GENERATED : UNDECODED, "")
                            .set("cell", prefix + cell)
                            .set("value", actual.get(cell));
                }
            }
        });
    }

    /** Whether a cell holds a number that the list hands out: that of a graphical element or of a container. */
    static boolean isNumber(String cell, KernelRow row) {
        return cell.equals("AUTH")
                ? row.has("FILL") && !row.is("FILL", "0")
                : cell.equals("LANF") && ContainerRows.isContainer(row) && !row.is("LTYP", "I") && !row.is("LTYP", "X");
    }

    /** A copy with the cells of a list of differences. */
    Element with(List<Struct> cells) {
        Element changed = new Element(row.copy(), label == null ? null : label.copy());
        for (Struct cell : cells) {
            String name = cell.text("cell");
            KernelRow target = name.startsWith(LABEL) ? changed.label : changed.row;
            String own = name.startsWith(LABEL) ? name.substring(LABEL.length()) : name;
            if (target != null && KernelRow.CELLS.contains(own)) {
                target.set(own, cell.text("value"));
            }
        }
        return changed;
    }
}

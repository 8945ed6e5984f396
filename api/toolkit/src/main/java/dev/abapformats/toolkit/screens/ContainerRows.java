package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.tree.Draft;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;

/** A container's attributes in its row of D021S. Radio groups and step loops have no such row. */
final class ContainerRows {
    static final String FIXED_COLUMN = "FMB2.20";

    private static final Map<String, String> FILLS =
            ScreenFieldRows.pairs("customControl U  subscreen B  tableControl T  tabStrip I  splitter X");

    /** The LTYP of the elements in a container. */
    private static final Map<String, String> MEMBERS = ScreenFieldRows.pairs("tableControl T  tabStrip I  splitter X");

    private static final Map<String, String> FLAGS = ScreenFieldRows.pairs(
            "resizesVertically FLG2.20  resizesHorizontally FLG2.10  scrollsVertically FLG2.40  scrollsHorizontally FLG2.80");

    /** The bits of the table control that maintenance dialogs have. What each one means is not known. */
    private static final List<String> USUAL_TABLE = List.of("FLG1.f8", "FLG2.0c");

    private ContainerRows() {}

    static boolean isContainer(KernelRow row) {
        return FILLS.containsValue(row.get("FILL"));
    }

    static boolean hasRow(Struct container) {
        return FILLS.containsKey(container.text("type"));
    }

    /** Whether an element's row says that it is in a container. */
    static boolean holds(KernelRow container, KernelRow element) {
        return element.is("LANF", container.get("LANF"))
                && element.has("LTYP")
                && element.is("LTYP", memberMark(container));
    }

    static String memberMark(KernelRow container) {
        return MEMBERS.getOrDefault(ScreenFieldRows.keyOf(FILLS, container.get("FILL"), ""), "");
    }

    /** The attributes that a container's own row holds. */
    static Struct read(KernelRow row) {
        Draft container = new Draft()
                .set("name", row.get("FNAM"))
                .set("type", ScreenFieldRows.keyOf(FILLS, row.get("FILL"), ""))
                .set("line", Decimal.of(row.number("LINE")))
                .set("column", Decimal.of(Math.max(row.number("COLN") - 1, 0)))
                .set("length", Decimal.of(row.number("LENG")))
                .set("height", Decimal.of(row.number("DIDX")))
                .set("minimumLines", Decimal.of(row.has("FLG2.20") ? row.number("AGLT") : 0))
                .set("minimumColumns", Decimal.of(row.has("FLG2.10") ? row.number("ADEZ") : 0));
        FLAGS.forEach((path, cell) -> container.set(path, Flag.of(row.has(cell))));
        return container.build();
    }

    /** The attributes of a table control. Where its bits are not the usual ones, its elements tell what they can. */
    static Struct readTable(KernelRow row, List<KernelRow> members) {
        boolean isUsual = USUAL_TABLE.stream().allMatch(row::has);
        int fixed = members.stream()
                .filter(member -> member.has(FIXED_COLUMN))
                .mapToInt(member -> member.number("COLN"))
                .max()
                .orElse(0);
        return new Draft()
                .set("type", "ENTRY")
                .set("verticalSeparators", Flag.TRUE)
                .set("horizontalSeparators", Flag.TRUE)
                .set("configurable", Flag.TRUE)
                .set("lineSelection", "multiple")
                .set("columnSelection", "none")
                .set("withTitle", Flag.of(isUsual || members.stream().anyMatch(member -> member.has("FMB2.40"))))
                .set("withHeadings", Flag.of(isUsual || members.stream().anyMatch(member -> member.has("FMB2.80"))))
                .set(
                        "withSelectionColumn",
                        Flag.of(isUsual
                                || members.stream().anyMatch(member -> member.is("FILL", "C") && !member.has("COLN"))))
                .set("fixedColumns", Decimal.of(fixed))
                .build();
    }

    /** A container's row, without its numbers and the cells that tie it to its parent. */
    static KernelRow write(Struct container) {
        KernelRow row = new KernelRow()
                .set("FNAM", container.text("name"))
                .set("FILL", FILLS.getOrDefault(container.text("type"), ""))
                .set("LINE", container.number("line"))
                .set("COLN", container.number("column") + 1)
                .set("LENG", container.number("length"))
                .set("DIDX", container.number("height"))
                .set("AGLT", container.number("minimumLines"))
                .set("ADEZ", container.number("minimumColumns"));
        FLAGS.forEach((path, cell) -> row.set(cell, container.flag(path)));
        if (!memberMark(row).isEmpty()) {
            row.set("LBLK", 1).set("LREP", 1);
        }
        if (row.is("FILL", "T")) {
            USUAL_TABLE.forEach(bits -> row.set(bits, true));
            row.set("LTYP", "E");
        } else if (row.is("FILL", "I")) {
            row.set("LTYP", "J").set("FLG1.08", true);
        }
        return row;
    }

    /** The group of some radio buttons, which is named after the first and encloses all. */
    static Struct radioGroup(List<Struct> buttons) {
        IntSummaryStatistics lines =
                buttons.stream().mapToInt(button -> button.number("line")).summaryStatistics();
        int left = buttons.stream()
                .mapToInt(button -> button.number("column"))
                .min()
                .orElse(0);
        int right = buttons.stream()
                .mapToInt(button -> button.number("column") + button.number("visibleLength"))
                .max()
                .orElse(0);
        return new Draft()
                .set("name", "%A_" + buttons.get(0).text("name"))
                .set("type", "radioGroup")
                .set("parent", buttons.get(0).text("container"))
                .set("line", Decimal.of(lines.getMin()))
                .set("column", Decimal.of(left))
                .set("length", Decimal.of(right - left))
                .set("height", Decimal.of(lines.getMax() - lines.getMin() + 1L))
                .build();
    }
}

package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Struct;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a screen's containers and fields into the kernel's field list. */
final class FieldListWriter {
    private static final int FIRST_NUMBER = 101;

    private final List<Struct> attributes = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<String, Struct> containers = new HashMap<>();
    private final Map<String, KernelRow> containerRows = new HashMap<>();
    private final Map<String, String> radioGroups = new HashMap<>();
    private final Set<String> reserved = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final List<Placed> placed = new ArrayList<>();

    /** A row, and that of the container which it follows in the list; its own if it is in none. */
    private record Placed(KernelRow row, KernelRow anchor, int rank) {}

    FieldListWriter(Struct screen) {
        screen.list("containers").forEach(container -> containers.putIfAbsent(container.text("name"), container));
        List<Struct> withRows =
                screen.list("containers").stream().filter(ContainerRows::hasRow).toList();
        attributes.addAll(withRows);
        attributes.addAll(screen.list("fields"));
        for (Struct element : attributes) {
            element.list(Element.GENERATED).forEach(cell -> reserved.add(cell.text("cell") + cell.text("value")));
        }
        withRows.forEach(this::addContainer);
        screen.list("fields").forEach(this::addField);
        for (int i = 0; i < elements.size(); i++) {
            place(attributes.get(i), elements.get(i), i < withRows.size());
        }
        placed.sort(Comparator.<Placed>comparingInt(each -> each.anchor.number("LINE"))
                .thenComparingInt(each -> each.anchor.number("COLN"))
                .thenComparingInt(Placed::rank)
                .thenComparingInt(each -> each.row.number("COLN")));
        count(placed.stream().map(Placed::row).toList());
    }

    /** The rows that the attributes alone give: those of each container that has one, and then of each field. */
    List<Element> elements() {
        return elements;
    }

    /** The field list, with the cells that the attributes do not explain. */
    List<KernelRow> rows() {
        List<KernelRow> rows = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            Element plain = elements.get(i).with(attributes.get(i).list(Element.UNDECODED));
            List<Struct> generated = attributes.get(i).list(Element.GENERATED).stream()
                    .filter(cell -> !Element.isNumber(cell.text("cell"), plain.row()))
                    .toList();
            Element whole = generated.isEmpty() ? plain : plain.with(generated);
            // What was generated for earlier attributes must not undo a change of them.
            rows.addAll((generated.isEmpty() || meaningOf(whole).equals(meaningOf(plain)) ? whole : plain).rows());
        }
        rows.sort(Comparator.comparingInt(row -> row.number("COUNTER")));
        count(rows);
        return rows;
    }

    private static Struct meaningOf(Element element) {
        return ContainerRows.isContainer(element.row())
                ? ContainerRows.read(element.row())
                : ScreenFieldRows.read(element);
    }

    private static void count(List<KernelRow> rows) {
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).row().set("COUNTER", i + 1);
        }
    }

    private void addContainer(Struct container) {
        KernelRow row = ContainerRows.write(container);
        row.set("AUTH", number("AUTH", container));
        if (container.text("parent").isEmpty()) {
            row.set("LANF", number("LANF", container));
        }
        containerRows.putIfAbsent(container.text("name"), row);
        elements.add(new Element(row, null));
    }

    private void addField(Struct field) {
        KernelRow owner = ownerOf(field.text("container"));
        Element element = ScreenFieldRows.write(field, owner != null && !owner.is("FILL", "X"));
        String number = Attributes.is(field, "radioButton")
                ? radioGroups.computeIfAbsent(field.text("container"), group -> number("AUTH", field))
                : Element.isNumber("AUTH", element.row()) ? number("AUTH", field) : "";
        element.rows().forEach(row -> row.set("AUTH", number));
        elements.add(element);
    }

    /** The row of the table control, tab strip or splitter that holds the elements of a container. */
    private @Nullable KernelRow ownerOf(String name) {
        Struct container = containers.getOrDefault(name, Struct.EMPTY);
        KernelRow row = containerRows.get(Attributes.is(container, "radioGroup") ? container.text("parent") : name);
        return name.isEmpty() || row == null || ContainerRows.memberMark(row).isEmpty() ? null : row;
    }

    private void place(Struct element, Element rows, boolean isContainer) {
        KernelRow owner = ownerOf(element.text(isContainer ? "parent" : "container"));
        for (KernelRow row : rows.rows()) {
            if (owner == null || row.is("LTYP", "O")) {
                placed.add(new Placed(row, row, 0));
                continue;
            }
            row.set("LTYP", ContainerRows.memberMark(owner))
                    .set("LANF", owner.get("LANF"))
                    .set("LBLK", 1)
                    .set("LREP", 1);
            int fixed = containers.getOrDefault(owner.get("FNAM"), Struct.EMPTY).number("table.fixedColumns");
            row.set(
                    ContainerRows.FIXED_COLUMN,
                    fixed > 0 && row.number("COLN") <= fixed && !element.flag("tableTitle"));
            placed.add(new Placed(
                    row,
                    owner,
                    isContainer ? 4 : element.flag("tableTitle") ? 1 : element.flag("tableHeading") ? 2 : 3));
        }
    }

    /** The number that an element has had in a column, or else the first that no other has. */
    private String number(String column, Struct element) {
        for (Struct cell : element.list(Element.GENERATED)) {
            if (cell.text("cell").equals(column)
                    && (cell.text("value").isEmpty() || taken.add(column + cell.text("value")))) {
                return cell.text("value");
            }
        }
        int number = FIRST_NUMBER;
        while (reserved.contains(column + number) || !taken.add(column + number)) {
            number++;
        }
        return Integer.toString(number);
    }
}

package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Turns the kernel's field list into a screen's containers and fields, in the order that abapGit lists them. */
final class FieldListReader {
    private final List<KernelRow> rows;
    private final List<KernelRow> containerRows;
    private final List<Decoded> containers = new ArrayList<>();
    private final List<Decoded> fields = new ArrayList<>();

    private record Decoded(Struct attributes, Element element) {}

    private FieldListReader(List<KernelRow> rows) {
        this.rows = rows;
        this.containerRows = rows.stream().filter(ContainerRows::isContainer).toList();
    }

    /**
     * The members {@code containers} and {@code fields}.
     *
     * @param texts the texts of D021T in the object's language, by field
     */
    static Struct read(List<Row> list, Map<String, String> texts) {
        FieldListReader reader =
                new FieldListReader(list.stream().map(KernelRow::new).toList());
        reader.containerRows.forEach(reader::addContainer);
        reader.pairLabels().forEach(element -> reader.addField(element, texts));
        reader.groupRadioButtons();
        return reader.withDifferences();
    }

    private void addContainer(KernelRow row) {
        Struct container = ContainerRows.read(row).with("parent", ownerOf(row));
        if (row.is("FILL", "T")) {
            List<KernelRow> members = rows.stream()
                    .filter(member -> ContainerRows.holds(row, member))
                    .toList();
            container = container.with("table", ContainerRows.readTable(row, members));
        }
        containers.add(new Decoded(container, new Element(row, null)));
    }

    private String ownerOf(KernelRow row) {
        return containerRows.stream()
                .filter(container -> !container.equals(row) && ContainerRows.holds(container, row))
                .map(container -> container.get("FNAM"))
                .findFirst()
                .orElse("");
    }

    /** The text of a box is a row of its own, with the box's name. */
    private List<Element> pairLabels() {
        Map<String, KernelRow> labels = new HashMap<>();
        Set<String> boxes = new HashSet<>();
        for (KernelRow row : rows) {
            if (row.is("FILL", "A") || row.is("FILL", "C")) {
                if (row.has(ScreenFieldRows.VARIABLE)) {
                    boxes.add(boxOf(row));
                } else if (row.has("LENG")) {
                    labels.putIfAbsent(boxOf(row), row);
                }
            }
        }
        labels.keySet().retainAll(boxes);
        Set<KernelRow> paired = new HashSet<>(labels.values());
        List<Element> elements = new ArrayList<>();
        for (KernelRow row : rows) {
            if (!ContainerRows.isContainer(row) && !paired.contains(row)) {
                elements.add(new Element(row, row.has(ScreenFieldRows.VARIABLE) ? labels.remove(boxOf(row)) : null));
            }
        }
        return elements;
    }

    private static String boxOf(KernelRow row) {
        return row.get("FILL") + " " + row.get("FNAM");
    }

    private void addField(Element element, Map<String, String> texts) {
        Struct field = ScreenFieldRows.read(element).with("container", ownerOf(element.row()));
        String text = texts.get(field.text("name"));
        fields.add(new Decoded(
                text != null && Attributes.hasOwnText(field) ? ScreenFieldRows.withText(field, text) : field, element));
    }

    private void groupRadioButtons() {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            if (Attributes.is(fields.get(i).attributes, "radioButton")) {
                groups.computeIfAbsent(fields.get(i).element.row().get("AUTH"), number -> new ArrayList<>())
                        .add(i);
            }
        }
        for (List<Integer> members : groups.values()) {
            Struct group = ContainerRows.radioGroup(
                    members.stream().map(i -> fields.get(i).attributes).toList());
            containers.add(new Decoded(group, fields.get(members.get(0)).element));
            for (int i : members) {
                fields.set(
                        i,
                        new Decoded(
                                fields.get(i).attributes.with("container", group.text("name")), fields.get(i).element));
            }
        }
        containers.sort(Comparator.comparingInt(container -> rows.indexOf(container.element.row())));
        List<String> order = containers.stream()
                .map(container -> container.attributes.text("name"))
                .toList();
        fields.sort(Comparator.comparingInt(field -> order.indexOf(field.attributes.text("container"))));
    }

    /** Writes the attributes again, so that whatever they do not explain is found and kept. */
    private Struct withDifferences() {
        Iterator<Element> expected = new FieldListWriter(screenOf(each -> each.element.withNumbers(each.attributes)))
                .elements()
                .iterator();
        return screenOf(each -> Attributes.is(each.attributes, "radioGroup")
                ? each.attributes
                : each.element.withDifferences(each.attributes, expected.next()));
    }

    private Struct screenOf(Function<Decoded, Struct> attributes) {
        return Struct.EMPTY
                .with(
                        "containers",
                        ValueList.of(containers.stream().map(attributes).toList()))
                .with("fields", ValueList.of(fields.stream().map(attributes).toList()));
    }
}

package dev.abapformats.pages.screen;

import dev.abapformats.api.model.Struct;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A field or container with its place on the screen, in lines and columns from 1.
 *
 * @param values what the model says of it
 * @param kind how it is drawn
 */
record PlacedElement(Struct values, Kind kind, int line, int column, int width, int height) {

    /** In the order of drawing, from the back. */
    enum Kind {
        FRAME,
        AREA,
        HEADING,
        LABEL,
        INPUT,
        OUTPUT,
        BUTTON,
        CHECK,
        RADIO
    }

    String name() {
        return values.text("name");
    }

    int lastLine() {
        return line + height - 1;
    }

    /** The text, or for want of one the name. A table's or tab strip's own name would lie under its first row. */
    String label() {
        String text = values.text(values.text("text").isEmpty() ? "dictionaryText" : "text")
                .strip();
        return switch (kind) {
            case CHECK -> "☐ " + text;
            case RADIO -> "○ " + text;
            case FRAME -> text;
            case AREA -> hasColumns() ? "" : name();
            case INPUT, OUTPUT -> name();
            case HEADING, LABEL, BUTTON -> text.isEmpty() ? name() : text;
        };
    }

    private boolean hasColumns() {
        return values.text("type").equals("tableControl") || values.text("type").equals("tabStrip");
    }

    static List<PlacedElement> allOf(Struct screen) {
        List<PlacedElement> elements = new ArrayList<>();
        Map<String, List<Struct>> fields = new HashMap<>(
                screen.list("fields").stream().collect(Collectors.groupingBy(field -> field.text("container"))));
        for (Struct container : screen.list("containers")) {
            if (container.text("type").equals("radioGroup") || container.number("line") == 0) {
                continue;
            }
            PlacedElement area = placed(container, Kind.AREA, container.number("length"));
            elements.add(area);
            if (area.hasColumns()) {
                elements.addAll(area.inColumns(Objects.requireNonNullElse(fields.remove(area.name()), List.of())));
            }
        }
        screen.list("fields").stream()
                .filter(field -> fields.containsKey(field.text("container")) && field.number("line") > 0)
                .forEach(field -> elements.add(placed(field, kindOf(field), widthOf(field))));
        elements.sort(Comparator.comparing(PlacedElement::kind));
        return elements;
    }

    /** In a table or a tab strip, a field's column is its place in the row. What is scrolled out of sight is drawn too. */
    private List<PlacedElement> inColumns(List<Struct> fields) {
        List<PlacedElement> elements = new ArrayList<>();
        Map<Integer, List<Struct>> columns = new TreeMap<>();
        int top = line;
        for (Struct field : fields) {
            if (field.flag("tableTitle")) {
                elements.add(new PlacedElement(field, Kind.LABEL, top++, column, width, 1));
            } else {
                columns.computeIfAbsent(field.number("column"), first -> new ArrayList<>())
                        .add(field);
            }
        }
        int left = column;
        for (List<Struct> cells : columns.values()) {
            int wide = cells.stream()
                    .filter(cell -> cells.size() == 1 || !cell.flag("tableHeading"))
                    .mapToInt(PlacedElement::widthOf)
                    .max()
                    .orElse(1);
            for (Struct cell : cells) {
                boolean heading = cell.flag("tableHeading");
                int below = heading || values.text("type").equals("tabStrip") ? 0 : 1;
                elements.add(
                        new PlacedElement(cell, heading ? Kind.HEADING : kindOf(cell), top + below, left, wide, 1));
            }
            left += wide + 1;
        }
        return elements;
    }

    private static PlacedElement placed(Struct values, Kind kind, int width) {
        return new PlacedElement(
                values,
                kind,
                values.number("line"),
                Math.max(1, values.number("column")),
                Math.max(1, width),
                Math.max(1, values.number("height")));
    }

    private static int widthOf(Struct field) {
        return Math.max(1, field.number("visibleLength") > 0 ? field.number("visibleLength") : field.number("length"));
    }

    private static Kind kindOf(Struct field) {
        return switch (field.text("type")) {
            case "inputOutput" -> field.flag("input") ? Kind.INPUT : Kind.OUTPUT;
            case "checkBox" -> Kind.CHECK;
            case "radioButton" -> Kind.RADIO;
            case "pushButton", "outputPushButton" -> Kind.BUTTON;
            case "frame", "outputFrame" -> Kind.FRAME;
            default -> Kind.LABEL;
        };
    }
}

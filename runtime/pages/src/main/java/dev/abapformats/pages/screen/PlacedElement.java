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
 * @param row for a cell, how far below its table's first line it is; or else 0
 * @param lastLineOfTable for a cell, where its table ends; or else its own line
 */
record PlacedElement(
        Struct values, Kind kind, int line, int column, int width, int height, int row, int lastLineOfTable) {
    /** A table's column has room for a heading, and takes no more than that needs. */
    private static final int NARROWEST_CELL = 8;

    private static final int WIDEST_CELL = 22;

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

    /** Its own text, or that from the dictionary. */
    String text() {
        return values.text(values.text("text").isEmpty() ? "dictionaryText" : "text")
                .strip();
    }

    /** The text, or for want of one the name. A table's or tab strip's own name would lie under its first row. */
    String label() {
        String text = text();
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
            int room = container.text("type").equals("tableControl")
                    ? Math.max(WIDEST_CELL, Grid.MOST_COLUMNS - container.number("column"))
                    : Integer.MAX_VALUE;
            PlacedElement area = placed(container, Kind.AREA, Math.min(room, container.number("length")));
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

    /**
     * In a table or a tab strip, a field's column is its place in the row. What a user would have to scroll to is drawn
     * in further rows.
     */
    private List<PlacedElement> inColumns(List<Struct> fields) {
        List<PlacedElement> elements = new ArrayList<>();
        Map<Integer, List<Struct>> columns = new TreeMap<>();
        int top = 0;
        for (Struct field : fields) {
            if (field.flag("tableTitle")) {
                elements.add(cell(field, Kind.LABEL, top++, column, width));
            } else {
                columns.computeIfAbsent(field.number("column"), _ -> new ArrayList<>())
                        .add(field);
            }
        }
        int rows = values.text("type").equals("tabStrip") ? 1 : 2;
        int left = column;
        for (List<Struct> cells : columns.values()) {
            int stored = cells.stream()
                    .filter(cell -> cells.size() == 1 || !cell.flag("tableHeading"))
                    .mapToInt(PlacedElement::widthOf)
                    .max()
                    .orElse(1);
            int wide = Math.min(width, Math.clamp(stored, cells.size() > 1 ? NARROWEST_CELL : 1, WIDEST_CELL));
            if (left + wide > column + width) {
                left = column;
                top += rows;
            }
            for (Struct cell : cells) {
                boolean heading = cell.flag("tableHeading");
                elements.add(
                        cell(cell, heading ? Kind.HEADING : kindOf(cell), heading ? top : top + rows - 1, left, wide));
            }
            left += wide + 1;
        }
        return elements;
    }

    private PlacedElement cell(Struct field, Kind cellKind, int cellRow, int left, int wide) {
        return new PlacedElement(field, cellKind, line, left, wide, 1, cellRow, lastLine());
    }

    private static PlacedElement placed(Struct values, Kind kind, int width) {
        return new PlacedElement(
                values,
                kind,
                values.number("line"),
                Math.max(1, values.number("column")),
                Math.max(1, width),
                Math.max(1, values.number("height")),
                0,
                values.number("line"));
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

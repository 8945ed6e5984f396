package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.check.consistency.Inconsistency.Weight;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.abap.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that a screen's elements have room, and that its flow logic names only what it has. */
record ScreenCheck(Struct screen, Consumer<Inconsistency> found) {
    private static final Set<String> CONTROLS = Set.of("customControl", "subscreen", "tableControl", "tabStrip");

    /** The room that an element takes on the screen itself. */
    private record Box(String name, ModelPath path, int line, int column, int height, int width) {
        boolean meets(Box other) {
            return line < other.line + other.height
                    && other.line < line + height
                    && column < other.column + other.width
                    && other.column < column + width;
        }
    }

    static void run(AbapObject object, Consumer<Inconsistency> found) {
        for (Struct screen : object.properties().list("screens")) {
            ScreenCheck check = new ScreenCheck(screen, found);
            check.elements();
            check.room();
            String role = Sources.SCREEN + screen.text("number");
            check.flowLogic(role, object.sources().getOrDefault(role, ""));
        }
    }

    private void elements() {
        Set<String> containers = namesOf("containers");
        for (Struct field : screen.list("fields")) {
            String container = field.text("container");
            if (field.text("type").isEmpty()) {
                report(
                        Weight.ERROR,
                        pathOf(field),
                        "The element " + nameOf(field) + " has no type, so a system refuses the screen.",
                        "If the element is a splitter, export the program again with an abapGit of September 2024 or later.");
            }
            if (!container.isEmpty() && !containers.contains(container)) {
                report(Weight.HINT, pathOf(field), nameOf(field) + " is in " + container + ", which is not there.", "");
            }
        }
    }

    private void room() {
        List<Box> boxes = boxes();
        boxes.sort(Comparator.comparing(Box::name));
        int lines = screen.number("lines");
        int columns = screen.number("columns");
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            if ((lines > 0 && box.line() + box.height() - 1 > lines)
                    || (columns > 0 && box.column() + box.width() - 1 > columns)) {
                report(
                        Weight.ERROR,
                        box.path(),
                        box.name() + " lies outside the screen.",
                        "Move the element, or enlarge the screen.");
            }
            for (Box other : boxes.subList(0, i)) {
                if (box.meets(other)) {
                    report(
                            Weight.ERROR,
                            box.path(),
                            other.name() + " and " + box.name() + " overlap.",
                            "Move one of the elements.");
                }
            }
        }
        columnsOfControls();
    }

    private List<Box> boxes() {
        List<Box> boxes = new ArrayList<>();
        Set<String> transparent = new HashSet<>(Set.of(""));
        for (Struct container : screen.list("containers")) {
            if (!container.text("parent").isEmpty()) {
                continue;
            }
            String name = container.text("name");
            if (container.text("type").equals("radioGroup")) {
                transparent.add(name);
            } else if (CONTROLS.contains(container.text("type"))) {
                boxes.add(box(container, name, path().member("containers").item(name), container.number("length")));
            }
        }
        for (Struct field : screen.list("fields")) {
            boolean isFrame = field.text("type").toLowerCase(Locale.ROOT).endsWith("frame");
            if (field.number("line") > 0 && !isFrame && transparent.contains(field.text("container"))) {
                int visible = field.number("visibleLength");
                boxes.add(box(field, nameOf(field), pathOf(field), visible > 0 ? visible : field.number("length")));
            }
        }
        return boxes;
    }

    private static Box box(Struct element, String name, ModelPath path, int width) {
        int height = Math.max(1, element.number("height"));
        return new Box(name, path, element.number("line"), element.number("column"), height, Math.max(1, width));
    }

    /** Inside a table control or a tab strip, a column is the number of a column or of a tab. */
    private void columnsOfControls() {
        Set<List<Object>> taken = new HashSet<>();
        for (Struct field : screen.list("fields")) {
            String container = field.text("container");
            int column = field.number("column");
            if (!container.isEmpty()
                    && column > 0
                    && !taken.add(List.of(container, field.number("line"), column, field.flag("tableHeading")))) {
                report(Weight.HINT, path(), "Two elements of " + container + " have the column " + column + ".", "");
            }
        }
    }

    private void flowLogic(String role, String source) {
        Set<String> fields = namesOf("fields");
        Set<String> containers = namesOf("containers");
        for (Statement statement : AbapScanner.statements(source)) {
            String field = statement.startsWith("FIELD") ? statement.word(1) : "";
            String container = statement.startsWith("CALL", "SUBSCREEN")
                    ? statement.word(2)
                    : statement.startsWith("LOOP") ? statement.wordAfter("WITH", "CONTROL") : "";
            String missing =
                    fields.contains(field) || field.isEmpty() ? containers.contains(container) ? "" : container : field;
            if (!missing.isEmpty()) {
                found.accept(new Inconsistency(
                        Weight.WARNING,
                        Codes.INCONSISTENT,
                        new Spot.InSource(role, statement.tokens().getLast().line()),
                        "The flow logic names " + missing + ", which screen " + screen.text("number")
                                + " does not have. Add the element, or remove the statement."));
            }
        }
    }

    private Set<String> namesOf(String list) {
        Set<String> names = new HashSet<>();
        screen.list(list).forEach(item -> names.add(item.text("name")));
        return names;
    }

    private static String nameOf(Struct field) {
        return field.text("name").isEmpty() ? "\"" + field.text("text") + "\"" : field.text("name");
    }

    private ModelPath path() {
        return ModelPath.ROOT.member("screens").item(screen.text("number"));
    }

    private ModelPath pathOf(Struct field) {
        return path().member("fields")
                .item(Stream.of("name", "type")
                        .map(field::text)
                        .filter(key -> !key.isEmpty())
                        .collect(Collectors.joining(",")));
    }

    private void report(Weight weight, ModelPath path, String fault, String remedy) {
        found.accept(new Inconsistency(
                weight, Codes.IMPORT_REFUSED, new Spot.InProperties(path), (fault + " " + remedy).strip(), remedy));
    }
}

package dev.abapformats.pages.screen;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A screen before and after. Both drawings have the same size, so that what stayed is in the same place.
 *
 * @param width in the units of {@link Box}
 * @param height likewise
 * @param marks the elements that are marked, by their place in the screen, such as {@code fields[GO,pushButton]}
 */
public record ScreenChange(String number, int width, int height, List<Drawing> drawings, Map<String, Mark> marks) {

    /** The number that an element has in the drawings, and the text that it shows there, if any. */
    public record Mark(int number, String text) {}

    /** One version of the screen. Its status is "added" or "removed" if it is the only one, or else empty. */
    public record Drawing(String caption, String status, String description, List<Box> boxes) {}

    /** One version of the screen, and what the differences call an element that only it has. */
    private record Version(String caption, Struct screen, String ifAlone) {}

    /** The screens of an object that have a change, or all of them if it came or went. */
    public static List<ScreenChange> of(ObjectDiff object) {
        Map<String, List<Version>> screens = new TreeMap<>();
        object.older().ifPresent(older -> collect(older, "Before", "removed", screens));
        object.newer().ifPresent(newer -> collect(newer, "After", "added", screens));
        Shape shape = Vocabulary.shapeOf(object.key().type()).member("screens");
        List<ScreenChange> changed = new ArrayList<>();
        screens.forEach((number, versions) -> {
            String screen = "screens[" + number + "]";
            List<String> paths = Stream.concat(object.changes().stream(), object.content().stream())
                    .map(Change::path)
                    .filter(path -> path.startsWith(screen))
                    .map(path -> path.substring(screen.length()))
                    .toList();
            if (!paths.isEmpty()) {
                of(number, versions, shape, paths).ifPresent(changed::add);
            }
        });
        return changed;
    }

    private static void collect(AbapObject object, String caption, String ifAlone, Map<String, List<Version>> screens) {
        for (Struct screen : object.properties().list("screens")) {
            screens.computeIfAbsent(screen.text("number"), first -> new ArrayList<>())
                    .add(new Version(caption, screen, ifAlone));
        }
    }

    private static Optional<ScreenChange> of(String number, List<Version> versions, Shape shape, List<String> paths) {
        List<PlacedElement> all = versions.stream()
                .flatMap(version -> PlacedElement.allOf(version.screen()).stream())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Grid grid = new Grid(all);
        Map<String, Mark> marks = new HashMap<>();
        // The numbers follow the order of the differences, as the rows below the drawing do.
        List<Map<Value, String>> places =
                versions.stream().map(version -> places(version, shape)).toList();
        Map<String, PlacedElement> drawn = new HashMap<>();
        all.forEach(element -> places.forEach(of -> drawn.put(of.getOrDefault(element.values(), ""), element)));
        for (String path : paths) {
            drawn.forEach((place, element) -> {
                if (!place.isEmpty() && path.startsWith("." + place) && !marks.containsKey(place)) {
                    marks.put(place, new Mark(marks.size() + 1, element.text()));
                }
            });
        }
        List<Drawing> drawings = new ArrayList<>();
        for (Version version : versions) {
            Map<Value, String> placeOf = places.get(drawings.size());
            List<Box> boxes = new ArrayList<>();
            for (PlacedElement element : PlacedElement.allOf(version.screen())) {
                String place = placeOf.getOrDefault(element.values(), "");
                // Only what the differences name is marked, and so nothing that is derived or ignored.
                Mark mark = marks.get(place);
                boxes.add(
                        mark != null
                                ? Box.of(
                                        element,
                                        grid,
                                        paths.contains("." + place) ? version.ifAlone() : "changed",
                                        mark.number())
                                : Box.of(element, grid, "", 0));
            }
            drawings.add(new Drawing(
                    version.caption(),
                    versions.size() == 1 ? version.ifAlone() : "",
                    version.screen().text("description"),
                    boxes));
        }
        return Optional.of(new ScreenChange(number, grid.width(), grid.height(), drawings, marks));
    }

    /** The place of each element, as the differences spell it. */
    private static Map<Value, String> places(Version version, Shape shape) {
        Map<Value, String> places = new HashMap<>();
        for (String list : List.of("containers", "fields")) {
            shape.member(list)
                    .itemsOf(ValueList.of(version.screen().list(list)))
                    .forEach((id, item) -> places.put(item, list + "[" + id + "]"));
        }
        return places;
    }
}

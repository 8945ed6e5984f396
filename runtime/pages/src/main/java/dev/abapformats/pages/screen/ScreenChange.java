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
 */
public record ScreenChange(String number, int width, int height, List<Drawing> drawings) {

    /** One version of the screen. */
    public record Drawing(String caption, String description, List<Box> boxes) {}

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
        List<Drawing> drawings = new ArrayList<>();
        for (Version version : versions) {
            Map<Value, String> statuses = statuses(version, shape, paths);
            drawings.add(new Drawing(
                    version.caption(),
                    version.screen().text("description"),
                    PlacedElement.allOf(version.screen()).stream()
                            .map(element -> Box.of(element, grid, statuses.getOrDefault(element.values(), "")))
                            .toList()));
        }
        return Optional.of(new ScreenChange(number, grid.width(), grid.height(), drawings));
    }

    /** Only what the differences name is marked, and so nothing that is derived or ignored. */
    private static Map<Value, String> statuses(Version version, Shape shape, List<String> paths) {
        Map<Value, String> statuses = new HashMap<>();
        for (String list : List.of("containers", "fields")) {
            shape.member(list)
                    .itemsOf(ValueList.of(version.screen().list(list)))
                    .forEach((id, item) -> {
                        String element = "." + list + "[" + id + "]";
                        if (paths.contains(element)) {
                            statuses.put(item, version.ifAlone());
                        } else if (paths.stream().anyMatch(path -> path.startsWith(element))) {
                            statuses.put(item, "changed");
                        }
                    });
        }
        return statuses;
    }
}

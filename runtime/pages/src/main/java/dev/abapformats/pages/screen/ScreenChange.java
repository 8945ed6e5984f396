package dev.abapformats.pages.screen;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.pages.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A screen before and after. Both drawings have the same size, so that what stayed is in the same place.
 *
 * @param width in the units of {@link Shape}
 * @param height likewise
 */
public record ScreenChange(String number, int width, int height, List<Drawing> drawings) {
    private static final int LEAST_COLUMNS = 40;

    /** One version of the screen. */
    public record Drawing(String caption, String description, List<Shape> shapes) {}

    /** The screens of an object that have a change, or all of them if it came or went. */
    public static List<ScreenChange> of(ObjectDiff object) {
        Map<String, Struct> before = screensOf(object.older());
        Map<String, Struct> after = screensOf(object.newer());
        List<Change> changes = Wording.shown(object);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .filter(number ->
                        changes.stream().anyMatch(change -> change.path().startsWith("screens[" + number + "]")))
                .flatMap(number -> of(number, before.get(number), after.get(number)).stream())
                .toList();
    }

    private static Optional<ScreenChange> of(String number, @Nullable Struct before, @Nullable Struct after) {
        List<Element> first = before == null ? List.of() : Element.allOf(before);
        List<Element> second = after == null ? List.of() : Element.allOf(after);
        if (first.isEmpty() && second.isEmpty()) {
            return Optional.empty();
        }
        List<Drawing> drawings = new ArrayList<>();
        if (before != null) {
            drawings.add(drawing("Before", before, first, after == null ? first : second, "removed"));
        }
        if (after != null) {
            drawings.add(drawing("After", after, second, before == null ? second : first, "added"));
        }
        int columns = LEAST_COLUMNS;
        int lines = 1;
        for (Element element : Stream.concat(first.stream(), second.stream()).toList()) {
            columns = Math.max(columns, element.column() + element.width());
            lines = Math.max(lines, element.line() + element.height() - 1);
        }
        return Optional.of(new ScreenChange(number, (columns + 1) * Shape.COLUMN, (lines + 1) * Shape.LINE, drawings));
    }

    private static Drawing drawing(
            String caption, Struct screen, List<Element> elements, List<Element> others, String ifAlone) {
        Set<Struct> same = others.stream().map(Element::values).collect(Collectors.toSet());
        Set<String> names = others.stream().map(Element::identity).collect(Collectors.toSet());
        return new Drawing(
                caption,
                screen.text("description"),
                elements.stream()
                        .map(element -> Shape.of(
                                element,
                                same.contains(element.values())
                                        ? ""
                                        : names.contains(element.identity()) ? "changed" : ifAlone))
                        .toList());
    }

    private static Map<String, Struct> screensOf(Optional<AbapObject> version) {
        Map<String, Struct> screens = new HashMap<>();
        version.ifPresent(object ->
                object.properties().list("screens").forEach(screen -> screens.put(screen.text("number"), screen)));
        return screens;
    }
}

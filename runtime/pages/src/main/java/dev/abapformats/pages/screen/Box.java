package dev.abapformats.pages.screen;

import java.util.Locale;

/**
 * An element in the pixels of a drawing at its full size.
 *
 * @param kind its class in the style sheet
 * @param status "added", "removed", "changed" or empty
 * @param number that of the row that explains its status; or 0
 * @param label its text, or else its name
 * @param isName whether the label is the name
 */
public record Box(
        String kind,
        String status,
        int number,
        String name,
        String label,
        boolean isName,
        int x,
        int y,
        int width,
        int height) {
    private static final int GAP = 4;

    static Box of(PlacedElement element, Grid grid, String status, int number) {
        boolean isName = element.label().equals(element.name());
        int left = grid.left(element.column());
        int width = grid.left(element.column() + element.width()) - left;
        int top = grid.top(element.line());
        // Of a name that is too long, the field tells more than the structure that all its neighbours have.
        String label = isName && element.name().length() * Grid.COLUMN > width
                ? element.name().substring(element.name().lastIndexOf('-') + 1)
                : element.label();
        return new Box(
                element.kind().name().toLowerCase(Locale.ROOT),
                status,
                number,
                element.name(),
                label,
                isName,
                left,
                top + element.row() * Grid.LINE,
                width + GAP,
                grid.top(element.lastLine()) - top + Grid.LINE - GAP);
    }
}

package dev.abapformats.pages.screen;

import java.util.Locale;

/**
 * An element in the units of the drawing.
 *
 * @param kind its class in the style sheet
 * @param status "added", "removed", "changed" or empty
 * @param label as much of its text, or else of its name, as fits
 * @param isName whether the label is the name
 */
public record Box(
        String kind, String status, String name, String label, boolean isName, int x, int y, int width, int height) {
    private static final int GAP = 4;

    static Box of(PlacedElement element, Grid grid, String status) {
        String label = element.label();
        int room = element.width();
        int top = grid.top(element.line());
        return new Box(
                element.kind().name().toLowerCase(Locale.ROOT),
                status,
                element.name(),
                label.length() <= room ? label : label.substring(0, Math.max(1, room - 1)) + (room > 1 ? "…" : ""),
                label.equals(element.name()),
                element.column() * Grid.COLUMN,
                top,
                element.width() * Grid.COLUMN + GAP,
                grid.top(element.lastLine()) - top + Grid.LINE - GAP);
    }

    /** Tells the status without colour. */
    public String sign() {
        return status.equals("added") ? "+" : status.equals("removed") ? "−" : "~";
    }
}

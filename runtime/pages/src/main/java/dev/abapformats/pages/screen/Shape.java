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
public record Shape(
        String kind, String status, String name, String label, boolean isName, int x, int y, int width, int height) {
    static final int COLUMN = 8;
    static final int LINE = 22;

    private static final int GAP = 4;

    static Shape of(Element element, String status) {
        String text = element.values().text("text").strip();
        String label = switch (element.kind()) {
            case CHECK -> "☐ " + text;
            case RADIO -> "○ " + text;
            default -> text.isEmpty() && element.kind() != Element.Kind.FRAME ? element.name() : text;
        };
        int room = element.width();
        return new Shape(
                element.kind().name().toLowerCase(Locale.ROOT),
                status,
                element.name(),
                label.length() <= room + 1 ? label : label.substring(0, Math.max(1, room - 1)) + (room > 1 ? "…" : ""),
                label.equals(element.name()),
                element.column() * COLUMN,
                (element.line() - 1) * LINE + LINE / 2,
                element.width() * COLUMN + GAP,
                element.height() * LINE - GAP);
    }

    /** Tells the status without colour. */
    public String sign() {
        return status.equals("added") ? "+" : status.equals("removed") ? "−" : "~";
    }
}

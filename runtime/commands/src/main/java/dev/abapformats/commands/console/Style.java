package dev.abapformats.commands.console;

/** How a piece of text looks on a terminal. Elsewhere it is plain. */
public enum Style {
    BOLD(1),
    DIM(2),
    RED(31),
    GREEN(32),
    YELLOW(33),
    CYAN(36);

    private final int code;

    Style(int code) {
        this.code = code;
    }

    /** A part for {@link Printer#line}. */
    public Styled of(Object text) {
        return new Styled(this, String.valueOf(text));
    }

    String apply(String text) {
        return "\033[" + code + "m" + text + "\033[0m";
    }

    /** A text with its style. */
    public record Styled(Style style, String text) {
        @Override
        public String toString() {
            return text;
        }
    }
}

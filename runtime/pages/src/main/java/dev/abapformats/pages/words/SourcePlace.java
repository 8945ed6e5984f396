package dev.abapformats.pages.words;

/**
 * The place of a source or of its part, read from a path such as {@code main: method RUN} or {@code screen/0100}.
 *
 * @param noun what it is, such as "method" or "test classes"
 * @param name which one; empty if an object has only one
 */
public record SourcePlace(String noun, String name) {
    private static final String METHOD = "main: method ";
    private static final String PART = "main: ";

    public static SourcePlace of(String path) {
        int slash = path.indexOf('/');
        if (path.startsWith(METHOD)) {
            return new SourcePlace("method", path.substring(METHOD.length()));
        }
        if (path.startsWith(PART)) {
            return new SourcePlace(path.substring(PART.length()), "");
        }
        String kind = slash < 0 ? path : path.substring(0, slash);
        return slash < 0
                ? new SourcePlace(Labels.declared("source." + kind).orElse(kind), "")
                : new SourcePlace(Labels.declared("source." + kind + "[]").orElse(kind), path.substring(slash + 1));
    }

    public boolean isScreen() {
        return noun.equals("screen");
    }

    /** The place in words. */
    public String words() {
        return (noun + " " + name).strip() + (isScreen() ? " › flow logic" : "");
    }
}

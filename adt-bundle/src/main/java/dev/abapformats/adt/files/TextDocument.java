package dev.abapformats.adt.files;

import java.util.List;
import java.util.Locale;

/** The three documents of text elements. */
public enum TextDocument {
    SYMBOLS,
    SELECTIONS,
    HEADINGS;

    /** Those that an object of a kind has. */
    public static List<TextDocument> of(Kind kind) {
        return switch (kind) {
            case CLASS -> List.of(SYMBOLS);
            case PROGRAM, GROUP -> List.of(values());
            default -> List.of();
        };
    }

    /** The last segment of the URL, and the file's extension. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return "application/vnd.sap.adt.textelements." + word() + ".v1";
    }

    /** The path of an object's text elements, which are locked and activated apart from it. */
    public static String pathOf(Kind kind, String name) {
        String owners = kind == Kind.CLASS ? "classes" : kind == Kind.GROUP ? "functiongroups" : "programs";
        return "textelements/" + owners + "/" + Names.encode(name);
    }
}

package dev.abapformats.engine.check.consistency;

import dev.abapformats.toolkit.abap.Statement;
import java.util.Set;

/** Tells the statements that open and close ABAP's blocks. */
public final class Statements {
    private static final Set<String> TOP_PARTS = Set.of("CLASS", "INTERFACE", "FORM", "MODULE");
    private static final Set<String> ANNOUNCEMENTS = Set.of("DEFERRED", "LOAD", "LOCAL");

    private Statements() {}

    public static boolean startsTopPart(Statement statement) {
        return TOP_PARTS.contains(statement.word(0));
    }

    public static boolean opensDefinition(Statement statement) {
        return statement.startsWith("INTERFACE")
                ? !ANNOUNCEMENTS.contains(statement.word(2))
                : statement.startsWith("CLASS")
                        && statement.word(2).equals("DEFINITION")
                        && !ANNOUNCEMENTS.contains(statement.word(3));
    }

    public static boolean opensImplementation(Statement statement) {
        return statement.startsWith("CLASS") && statement.word(2).equals("IMPLEMENTATION");
    }

    public static boolean opensSection(Statement statement) {
        return statement.tokens().size() == 2
                && statement.word(1).equals("SECTION")
                && statement.word(0).startsWith("P");
    }

    public static boolean closesClass(Statement statement) {
        return statement.startsWith("ENDCLASS") || statement.startsWith("ENDINTERFACE");
    }

    /** 1 for a statement that begins a structure, -1 for one that ends it, otherwise 0. */
    public static int nesting(Statement statement) {
        if (!statement.word(2).equals("OF") || statement.indexOf("COMMON", "PART") == 3) {
            return 0;
        }
        return statement.word(1).equals("BEGIN") ? 1 : statement.word(1).equals("END") ? -1 : 0;
    }

    /** The name that a statement declares, without the {@code !} before it or the length behind it. */
    public static String nameIn(Statement statement) {
        boolean isQualified = !statement.word(4).isEmpty()
                && (statement.word(3).equals("ENUM") || statement.word(3).equals("MESH"));
        String word = statement.word(nesting(statement) <= 0 ? 1 : isQualified ? 4 : 3);
        int length = word.indexOf('(');
        return word.substring(word.startsWith("!") ? 1 : 0, length > 0 ? length : word.length());
    }
}

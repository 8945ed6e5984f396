package dev.abapformats.toolkit.ddl;

import java.util.Locale;

/** Spells names and texts in DDL, so that whatever they hold stays one token. */
final class Literals {
    private Literals() {}

    static String text(String text) {
        return "'" + oneLine(text).replace("'", "''") + "'";
    }

    /** A name in lower case, in double quotes unless it is a plain word. */
    static String name(String name) {
        String lower = oneLine(name).toLowerCase(Locale.ROOT);
        boolean isPlain =
                !lower.isEmpty() && !Character.isDigit(lower.charAt(0)) && !lower.contains("//") && isWord(lower);
        return isPlain ? lower : "\"" + lower.replace("\"", "\"\"") + "\"";
    }

    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!DdlToken.isWordPart(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** DDL has no escape for a line break. */
    static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ');
    }
}

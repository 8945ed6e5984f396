package dev.abapformats.toolkit.ddl;

import java.util.Locale;

/**
 * A token of Dictionary DDL.
 *
 * @param kind what it is
 * @param value its characters, without quotes
 * @param start the offset of its first character
 * @param end the offset behind its last character
 */
record DdlToken(Kind kind, String value, int start, int end) {
    enum Kind {
        /** A keyword, a plain name or a number. */
        WORD,
        /** A name in double quotes. */
        QUOTED_NAME,
        /** A text in single quotes. */
        TEXT,
        /** A word behind {@code #}. */
        CHOICE,
        /** Any other single character. */
        SYMBOL,
        /** The end of the file. */
        END
    }

    static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '/';
    }

    /** Whether this is a keyword, in any case, or a symbol. */
    boolean is(String word) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && value.equalsIgnoreCase(word);
    }

    boolean isName() {
        return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
    }

    String upper() {
        return value.toUpperCase(Locale.ROOT);
    }
}

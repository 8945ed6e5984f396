package dev.abapformats.toolkit.abap;

/**
 * A piece of ABAP source.
 *
 * @param kind what it is
 * @param text its characters, with quotes or comment marks
 * @param offset where it starts in the source
 * @param line the line that it starts in, counted from 1
 */
public record Token(Kind kind, String text, int offset, int line) {

    /** What a token is. */
    public enum Kind {
        /** A keyword, name, number or operator. Parentheses stay attached: {@code VALUE(result)} is one word. */
        WORD,
        /** A literal in quotes or backquotes, or a whole string template. */
        LITERAL,
        /** A comment up to the end of its line; ABAP Doc starts with {@code "!}. */
        COMMENT,
        /** A period, comma or colon. */
        PUNCTUATION
    }

    /** Whether this is the given word or punctuation, in any case. */
    public boolean is(String word) {
        return text.equalsIgnoreCase(word);
    }

    /** The offset behind the token. */
    public int end() {
        return offset + text.length();
    }
}

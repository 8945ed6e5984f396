package dev.abapformats.toolkit.abap;

import java.util.List;
import java.util.Locale;

/**
 * One ABAP statement. Each link of a chain is a statement of its own, which repeats what stands before the colon.
 *
 * @param tokens its words and literals, without pragmas; never empty
 * @param comments the comments between the previous statement and the end of this one
 * @param end the offset behind its period or comma
 */
public record Statement(List<Token> tokens, List<Token> comments, int end) {

    /** Copies the lists. */
    public Statement {
        tokens = List.copyOf(tokens);
        comments = List.copyOf(comments);
    }

    /** The offset of the first token. */
    public int start() {
        return tokens.get(0).offset();
    }

    /** The token at an index in upper case; empty beyond either end. */
    public String word(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text().toUpperCase(Locale.ROOT) : "";
    }

    /** Whether the statement starts with these words. */
    public boolean startsWith(String... words) {
        return matches(0, words);
    }

    /** The index at which these words first follow each other, or -1. */
    public int indexOf(String... words) {
        for (int i = 0; i < tokens.size(); i++) {
            if (matches(i, words)) {
                return i;
            }
        }
        return -1;
    }

    /** The word behind the given ones in upper case; empty if they do not occur. */
    public String wordAfter(String... words) {
        int at = indexOf(words);
        return at < 0 ? "" : word(at + words.length);
    }

    private boolean matches(int from, String... words) {
        if (from + words.length > tokens.size()) {
            return false;
        }
        for (int i = 0; i < words.length; i++) {
            if (!tokens.get(from + i).is(words[i])) {
                return false;
            }
        }
        return true;
    }
}

package dev.abapformats.toolkit.abap;

import dev.abapformats.toolkit.abap.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts CDS source into names, strings and single marks, and skips its comments. It accepts any text. */
public final class CdsLexer {
    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int line = 1;

    private CdsLexer(String source) {
        this.source = source;
    }

    /** All tokens of a source with LF line ends. */
    public static List<Token> tokens(String source) {
        CdsLexer lexer = new CdsLexer(source);
        while (lexer.at < source.length()) {
            lexer.scan(source.charAt(lexer.at));
        }
        return lexer.tokens;
    }

    private void scan(char first) {
        if (source.startsWith("/*", at)) {
            skipTo(behind("*/", at + 2));
        } else if (source.startsWith("//", at) || source.startsWith("--", at)) {
            skipTo(behind("\n", at));
        } else if (first == '\'') {
            take(Kind.LITERAL, endOfString());
        } else if (isInName(at)) {
            int end = at;
            while (isInName(end)) {
                end++;
            }
            take(Kind.WORD, end);
        } else if (Character.isWhitespace(first)) {
            skipTo(at + 1);
        } else {
            take(Kind.PUNCTUATION, at + 1);
        }
    }

    /** A slash belongs to a namespace, unless it opens a comment. */
    private boolean isInName(int offset) {
        char c = offset < source.length() ? source.charAt(offset) : ' ';
        return c == '/'
                ? !source.startsWith("/*", offset) && !source.startsWith("//", offset)
                : c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }

    /** A quote is escaped by another or by a backslash. A string that is not closed ends with its line. */
    private int endOfString() {
        int end = at + 1;
        while (end < source.length() && source.charAt(end) != '\n') {
            if (source.startsWith("''", end) || source.startsWith("\\'", end) || source.startsWith("\\\\", end)) {
                end += 2;
            } else if (source.charAt(end++) == '\'') {
                break;
            }
        }
        return end;
    }

    private int behind(String mark, int from) {
        int found = source.indexOf(mark, from);
        return found < 0 ? source.length() : found + mark.length();
    }

    private void take(Kind kind, int end) {
        tokens.add(new Token(kind, source.substring(at, end), at, line));
        at = end;
    }

    private void skipTo(int end) {
        for (; at < end; at++) {
            line += source.charAt(at) == '\n' ? 1 : 0;
        }
    }
}

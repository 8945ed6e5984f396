package dev.abapformats.toolkit.abap;

import dev.abapformats.toolkit.abap.Token.Kind;
import org.jspecify.annotations.Nullable;

/** Cuts ABAP source into tokens. It accepts any text: a literal that is not closed ends with its line. */
final class Lexer {

    private final String source;
    /** The same as an array, which the quick compiler reads several times as fast. */
    private final char[] chars;

    private int at;
    private int line = 1;

    Lexer(String source) {
        this.source = source;
        this.chars = source.toCharArray();
    }

    @Nullable
    Token next() {
        int start = at;
        while (start < chars.length && chars[start] <= ' ') {
            line += chars[start++] == '\n' ? 1 : 0;
        }
        at = start;
        if (at == chars.length) {
            return null;
        }
        int startLine = line;
        Kind kind = scan(chars[at]);
        return new Token(kind, source.substring(start, at), start, startLine);
    }

    /** Skips foreign code, such as SQLScript, up to the keyword that ends it. */
    void skipTo(String keyword) {
        for (; at < chars.length; advance()) {
            if (source.regionMatches(true, at, keyword, 0, keyword.length()) && opensLine(at) && closes(keyword)) {
                return;
            }
        }
    }

    private boolean opensLine(int offset) {
        int before = offset - 1;
        while (before >= 0 && chars[before] != '\n' && chars[before] <= ' ') {
            before--;
        }
        return before < 0 || chars[before] == '\n' || chars[before] == ';';
    }

    private boolean closes(String keyword) {
        int after = at + keyword.length();
        return after == chars.length || endsWord(chars[after]);
    }

    private Kind scan(char first) {
        if (first == '"' || atLineComment()) {
            skipLine();
            return Kind.COMMENT;
        }
        if (first == '\'' || first == '`') {
            skipLiteral();
            return Kind.LITERAL;
        }
        if (first == '|') {
            skipTemplate();
            return Kind.LITERAL;
        }
        at++;
        if (first == '.' || first == ',' || first == ':') {
            return Kind.PUNCTUATION;
        }
        int end = at;
        // Letters end no word, and most characters are letters.
        while (end < chars.length
                && ((chars[end] >= 'A' && chars[end] <= 'z' && chars[end] != '`') || !endsWord(chars[end]))) {
            end++;
        }
        at = end;
        return Kind.WORD;
    }

    private static boolean endsWord(char c) {
        return c <= ' ' || c == '.' || c == ',' || c == ':' || c == '"' || c == '\'' || c == '`' || c == '|';
    }

    private boolean atLineComment() {
        return chars[at] == '*' && (at == 0 || chars[at - 1] == '\n');
    }

    private void skipLine() {
        int end = source.indexOf('\n', at);
        at = end < 0 ? chars.length : end;
    }

    private void skipLiteral() {
        char quote = chars[at++];
        while (at < chars.length && chars[at] != '\n') {
            if (chars[at++] == quote) {
                if (at == chars.length || chars[at] != quote) {
                    return;
                }
                at++;
            }
        }
    }

    /** Text and embedded expressions alternate, so an odd depth is text and an even one is code. */
    private void skipTemplate() {
        at++;
        int depth = 1;
        while (depth > 0 && at < chars.length) {
            char c = chars[at];
            if (depth % 2 == 1) {
                if (c == '\n') {
                    return;
                }
                at += c == '\\' && at + 1 < chars.length && chars[at + 1] != '\n' ? 2 : 1;
                depth += c == '{' ? 1 : c == '|' ? -1 : 0;
            } else if (c == '"' || atLineComment()) {
                skipLine();
            } else if (c == '\'' || c == '`') {
                skipLiteral();
            } else {
                advance();
                depth += c == '|' ? 1 : c == '}' ? -1 : 0;
            }
        }
    }

    private void advance() {
        if (chars[at++] == '\n') {
            line++;
        }
    }
}

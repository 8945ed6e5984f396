package dev.abapformats.toolkit.abap;

import dev.abapformats.toolkit.abap.Token.Kind;
import org.jspecify.annotations.Nullable;

/** Cuts ABAP source into tokens. It accepts any text: a literal that is not closed ends with its line. */
final class Lexer {

    private final String source;
    private int at;
    private int line = 1;

    Lexer(String source) {
        this.source = source;
    }

    @Nullable
    Token next() {
        while (at < source.length() && source.charAt(at) <= ' ') {
            advance();
        }
        if (at == source.length()) {
            return null;
        }
        int start = at;
        int startLine = line;
        Kind kind = scan(source.charAt(at));
        return new Token(kind, source.substring(start, at), start, startLine);
    }

    /** Skips foreign code, such as SQLScript, up to the keyword that ends it. */
    void skipTo(String keyword) {
        for (; at < source.length(); advance()) {
            if (source.regionMatches(true, at, keyword, 0, keyword.length()) && opensLine(at) && closes(keyword)) {
                return;
            }
        }
    }

    private boolean opensLine(int offset) {
        int before = offset - 1;
        while (before >= 0 && source.charAt(before) != '\n' && source.charAt(before) <= ' ') {
            before--;
        }
        return before < 0 || source.charAt(before) == '\n' || source.charAt(before) == ';';
    }

    private boolean closes(String keyword) {
        int after = at + keyword.length();
        return after == source.length() || endsWord(source.charAt(after));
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
        while (at < source.length() && !endsWord(source.charAt(at))) {
            at++;
        }
        return Kind.WORD;
    }

    private static boolean endsWord(char c) {
        return c <= ' ' || c == '.' || c == ',' || c == ':' || c == '"' || c == '\'' || c == '`' || c == '|';
    }

    private boolean atLineComment() {
        return source.charAt(at) == '*' && (at == 0 || source.charAt(at - 1) == '\n');
    }

    private void skipLine() {
        int end = source.indexOf('\n', at);
        at = end < 0 ? source.length() : end;
    }

    private void skipLiteral() {
        char quote = source.charAt(at++);
        while (at < source.length() && source.charAt(at) != '\n') {
            if (source.charAt(at++) == quote) {
                if (at == source.length() || source.charAt(at) != quote) {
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
        while (depth > 0 && at < source.length()) {
            char c = source.charAt(at);
            if (depth % 2 == 1) {
                if (c == '\n') {
                    return;
                }
                at += c == '\\' && at + 1 < source.length() && source.charAt(at + 1) != '\n' ? 2 : 1;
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
        if (source.charAt(at++) == '\n') {
            line++;
        }
    }
}

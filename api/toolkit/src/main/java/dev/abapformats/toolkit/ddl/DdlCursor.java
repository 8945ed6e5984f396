package dev.abapformats.toolkit.ddl;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.abap.SourceCheck;
import dev.abapformats.toolkit.aff.Piece;
import dev.abapformats.toolkit.ddl.DdlToken.Kind;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** Walks the tokens of a DDL text, cuts it into pieces, and words the errors. */
final class DdlCursor {
    private final String file;
    private final String text;
    private final List<DdlToken> tokens = new ArrayList<>();
    private final List<Leftover> leftovers = new ArrayList<>();
    private final StringJoiner comments = new StringJoiner("\n");
    private int next;
    private int firstOfPiece;
    private int cutAt;

    DdlCursor(String file, String text) {
        this.file = file;
        this.text = text;
        int at = skipSpace(0);
        while (at < text.length()) {
            DdlToken token = scan(at);
            tokens.add(token);
            at = skipSpace(token.end());
        }
        tokens.add(new DdlToken(Kind.END, "", at, at));
        if (comments.length() > 0) {
            leave("comments", "comments in a table's DDL", comments.toString());
        }
    }

    DdlToken peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    DdlToken take() {
        DdlToken token = peek(0);
        next = Math.min(next + 1, tokens.size() - 1);
        return token;
    }

    /** Takes these words if they all come next. */
    boolean accept(String... words) {
        for (int i = 0; i < words.length; i++) {
            if (!peek(i).is(words[i])) {
                return false;
            }
        }
        next += words.length;
        return true;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected("\"" + word + "\"", peek(0));
        }
    }

    /** Takes a name, and gives it in upper case. */
    String name(String what) {
        if (!peek(0).isName()) {
            throw expected(what, peek(0));
        }
        return take().upper();
    }

    int number() {
        OptionalInt number = numberIn(peek(0));
        if (number.isEmpty()) {
            throw expected("a number", peek(0));
        }
        take();
        return number.getAsInt();
    }

    static OptionalInt numberIn(DdlToken token) {
        boolean isNumber = token.kind() == Kind.WORD
                && token.value().length() < 10
                && token.value().chars().allMatch(c -> c >= '0' && c <= '9');
        return isNumber ? OptionalInt.of(Integer.parseInt(token.value())) : OptionalInt.empty();
    }

    /** The text from a token up to the last one taken. */
    String since(DdlToken first) {
        return text.substring(
                first.start(),
                Math.max(first.start(), tokens.get(Math.max(0, next - 1)).end()));
    }

    /** Records that the text from a token up to the last one taken has no place in the model. */
    void leave(DdlToken first, String path, String what) {
        leave(path, what, since(first));
    }

    private void leave(String path, String what, String content) {
        leftovers.add(new Leftover(Leftover.Kind.AUTHORED, file, path, what, new Text(content)));
    }

    List<Leftover> leftovers() {
        return leftovers;
    }

    /** The piece that the tokens taken since the last cut make, with the comment that ends its line. */
    Piece cut(String id, List<Piece> leading) {
        DdlToken first = tokens.get(firstOfPiece);
        String own = next == firstOfPiece ? "" : since(first);
        int end = first.start() + own.length();
        String gap = text.substring(end, peek(0).start());
        String after = isLineComment(gap.stripLeading(), 0)
                ? gap.lines().findFirst().orElse("").stripTrailing()
                : "";
        Piece piece = new Piece(id, leading, text.substring(cutAt, first.start()), own, after);
        cutAt = end + after.length();
        firstOfPiece = next;
        return piece;
    }

    int lineOf(DdlToken token) {
        return TextFiles.lineAt(text, token.start());
    }

    FormatException expected(String what, DdlToken found) {
        String seen = found.kind() == Kind.END
                ? "the end of the file"
                : SourceCheck.nameIfInvisible(text.codePointAt(found.start()))
                        .orElse(text.substring(found.start(), Math.min(found.end(), found.start() + 60)));
        return error(found.start(), "expected " + what + ", but found " + seen);
    }

    FormatException error(int offset, String cause) {
        int column = offset - text.lastIndexOf('\n', offset - 1);
        return FormatException.malformed(
                file, TextFiles.lineAt(text, offset), "Not valid DDL at column " + column + ": " + cause + ".");
    }

    private DdlToken scan(int start) {
        char c = text.charAt(start);
        if (c == '\'' || c == '"') {
            return quoted(start, c);
        }
        int from = c == '#' ? start + 1 : start;
        int end = from;
        while (end < text.length()
                && DdlToken.isWordPart(text.charAt(end))
                && !isLineComment(text, end)
                && !text.startsWith("/*", end)) {
            end++;
        }
        return end == from
                ? new DdlToken(Kind.SYMBOL, String.valueOf(c), start, start + 1)
                : new DdlToken(c == '#' ? Kind.CHOICE : Kind.WORD, text.substring(from, end), start, end);
    }

    private DdlToken quoted(int start, char quote) {
        StringBuilder value = new StringBuilder();
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n') {
            char c = text.charAt(at++);
            if (c == quote && (at == text.length() || text.charAt(at) != quote)) {
                return new DdlToken(quote == '"' ? Kind.QUOTED_NAME : Kind.TEXT, value.toString(), start, at);
            }
            at += c == quote ? 1 : 0;
            value.append(c);
        }
        throw error(start, "the quote is not closed in its line");
    }

    private int skipSpace(int start) {
        int at = start;
        while (at < text.length()) {
            boolean isBlock = text.startsWith("/*", at);
            if (isBlock || isLineComment(text, at)) {
                int close = text.indexOf(isBlock ? "*/" : "\n", at + 2);
                if (close < 0 && isBlock) {
                    throw error(at, "the comment is not closed");
                }
                int end = close < 0 ? text.length() : isBlock ? close + 2 : close;
                comments.add(text.substring(at, end));
                at = end;
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private static boolean isLineComment(String text, int at) {
        return text.startsWith("//", at) || text.startsWith("--", at);
    }
}

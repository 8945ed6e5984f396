package dev.abapformats.toolkit.abap;

import java.util.Optional;

/**
 * A function module's source, cut into three. Joined in order, the parts are the source.
 *
 * @param prologue the comments and declarations above the FUNCTION statement
 * @param head the FUNCTION statement with the rest of its line, and the generated comment block that shows the
 *     signature, if one follows
 * @param body the rest, with ENDFUNCTION
 */
public record FunctionSource(String prologue, String head, String body) {

    private static final String BLOCK_LINE = "*\"";
    private static final String BLOCK_RULE = "*\"---";

    /** A source's FUNCTION statement. Declarations may stand above it, but not in its line. */
    public static Optional<Statement> statementIn(String source) {
        AbapScanner scanner = new AbapScanner(source);
        int previousEnd = -1;
        for (Statement next = scanner.next(); next != null; next = scanner.next()) {
            if (next.startsWith("FUNCTION")) {
                return previousEnd <= source.lastIndexOf('\n', next.start()) ? Optional.of(next) : Optional.empty();
            }
            previousEnd = next.end();
        }
        return Optional.empty();
    }

    /** Cuts a source; empty unless it has a {@linkplain #statementIn FUNCTION statement}. */
    public static Optional<FunctionSource> split(String source) {
        Statement first = statementIn(source).orElse(null);
        if (first == null) {
            return Optional.empty();
        }
        int start = source.lastIndexOf('\n', first.start()) + 1;
        int lineEnd = nextLine(source, first.end());
        String rest = source.substring(first.end(), lineEnd).strip();
        int end = rest.isEmpty() || rest.startsWith("\"") ? blockEnd(source, lineEnd) : first.end();
        return Optional.of(
                new FunctionSource(source.substring(0, start), source.substring(start, end), source.substring(end)));
    }

    /** The comment at the end of the FUNCTION statement's line, such as a pseudo comment; or empty. */
    public String headComment() {
        Statement statement = new AbapScanner(head).next();
        return statement == null
                ? ""
                : head.substring(statement.end(), nextLine(head, statement.end()))
                        .strip();
    }

    /** The block runs from one rule to the next. Without its closing rule, it is someone's own comment. */
    private static int blockEnd(String source, int start) {
        if (source.startsWith(BLOCK_RULE, start)) {
            for (int at = nextLine(source, start); source.startsWith(BLOCK_LINE, at); at = nextLine(source, at)) {
                if (source.startsWith(BLOCK_RULE, at)) {
                    return nextLine(source, at);
                }
            }
        }
        return start;
    }

    private static int nextLine(String source, int offset) {
        int newline = source.indexOf('\n', offset);
        return newline < 0 ? source.length() : newline + 1;
    }
}

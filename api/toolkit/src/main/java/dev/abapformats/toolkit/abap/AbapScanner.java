package dev.abapformats.toolkit.abap;

import dev.abapformats.toolkit.abap.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads ABAP source statement by statement. It knows comments, literals, templates, chains, native SQL and the bodies
 * of database methods, and accepts any text.
 */
public final class AbapScanner {

    private static final int USUAL_TOKENS = 12;

    private final Lexer lexer;
    private List<Token> chainStart = List.of();

    /** Starts at the beginning of a source with LF line ends. */
    public AbapScanner(String source) {
        this.lexer = new Lexer(source);
    }

    /** All statements of a source. */
    public static List<Statement> statements(String source) {
        List<Statement> statements = new ArrayList<>();
        AbapScanner scanner = new AbapScanner(source);
        for (Statement next = scanner.next(); next != null; next = scanner.next()) {
            statements.add(next);
        }
        return statements;
    }

    /** The next statement, or null at the end. Words that no period follows are not a statement. */
    public @Nullable Statement next() {
        List<Token> tokens = new ArrayList<>(chainStart.size() + USUAL_TOKENS);
        tokens.addAll(chainStart);
        List<Token> comments = new ArrayList<>();
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.kind() == Kind.COMMENT) {
                comments.add(token);
            } else if (token.kind() != Kind.PUNCTUATION) {
                if (!token.text().startsWith("##")) {
                    tokens.add(token);
                }
            } else if (token.is(":")) {
                chainStart = chainStart.isEmpty() ? List.copyOf(tokens) : chainStart;
            } else if (token.is(".") || !chainStart.isEmpty()) {
                chainStart = token.is(".") ? List.of() : chainStart;
                if (!tokens.isEmpty()) {
                    return skipForeignCode(new Statement(tokens, comments, token.end()));
                }
            }
        }
        return null;
    }

    private Statement skipForeignCode(Statement statement) {
        if (statement.startsWith("EXEC", "SQL")) {
            lexer.skipTo("ENDEXEC");
        } else if (statement.startsWith("METHOD") && statement.indexOf("BY", "DATABASE") > 0) {
            lexer.skipTo("ENDMETHOD");
        }
        return statement;
    }
}

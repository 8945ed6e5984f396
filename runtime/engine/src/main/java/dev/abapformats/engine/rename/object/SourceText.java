package dev.abapformats.engine.rename.object;

import dev.abapformats.engine.references.scan.AbapReferences;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.CdsLexer;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.abap.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Tells code from literals and comments in one source, and finds where ABAP takes a name at run time. */
final class SourceText {
    /** A lock module has a parameter for each of its tables, with this before the table's name. */
    static final String LOCK_MODE = "MODE_";

    private static final Pattern LOCK_MODULE = Pattern.compile("['`](?:EN|DE)QUEUE_");
    private static final Set<String> BEFORE_OBJECT =
            Set.of("TYPE", "FROM", "JOIN", "SUBMIT", "PROGRAM", "TRANSFORMATION", "ASSIGN", "METHOD");
    private static final List<String[]> BEFORE_VARIABLE = List.of(
            new String[] {"CALL", "FUNCTION"},
            new String[] {"CALL", "TRANSACTION"},
            new String[] {"LEAVE", "TO", "TRANSACTION"},
            new String[] {"READ", "REPORT"});
    private static final Set<String> CHANGES = Set.of("INSERT", "UPDATE", "MODIFY", "DELETE");

    private final BitSet code = new BitSet();
    private final BitSet foreign = new BitSet();
    private final NavigableMap<Integer, Token> literals = new TreeMap<>();
    private final List<Token> dynamic = new ArrayList<>();
    private final List<Token> lockModes = new ArrayList<>();
    private boolean selectsWholeTables;

    SourceText(Syntax syntax, String source) {
        switch (syntax) {
            case ABAP -> readAbap(source);
            case CDS -> CdsLexer.tokens(source).forEach(this::add);
            case OTHER -> code.set(0, source.length());
        }
    }

    boolean isComment(int offset) {
        return !code.get(offset) && !foreign.get(offset) && literalAt(offset).isEmpty();
    }

    /** Whether a place is in SQLScript or native SQL. */
    boolean isForeign(int offset) {
        return foreign.get(offset);
    }

    Optional<Token> literalAt(int offset) {
        return Optional.ofNullable(literals.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(literal -> offset < literal.end());
    }

    /** The variables that hold the name of an object. */
    List<Token> dynamic() {
        return dynamic;
    }

    /** The parameters of lock modules that are called after a table. */
    List<Token> lockModes() {
        return lockModes;
    }

    /** Whether a query may give its result a component for each table, which has that table's name. */
    boolean selectsWholeTables() {
        return selectsWholeTables;
    }

    private void readAbap(String source) {
        int foreignStart = -1;
        for (Statement statement : AbapScanner.statements(source)) {
            if (foreignStart >= 0) {
                foreign.set(foreignStart, Math.max(foreignStart, statement.start()));
            }
            foreignStart = AbapReferences.hasForeignBody(statement) ? statement.end() : -1;
            statement.tokens().forEach(this::add);
            boolean isLock = statement.startsWith("CALL", "FUNCTION")
                    && LOCK_MODULE.matcher(statement.word(2)).lookingAt();
            boolean hasAllColumns = false;
            for (int i = 1; i < statement.tokens().size(); i++) {
                String word = statement.word(i);
                hasAllColumns |= word.equals("*") || word.equals("*,");
                selectsWholeTables |= word.contains("~*") || (hasAllColumns && word.equals("JOIN"));
                if (isLock
                        && word.startsWith(LOCK_MODE)
                        && statement.word(i + 1).equals("=")) {
                    lockModes.add(statement.tokens().get(i));
                }
                if (isDynamic(statement, i)) {
                    dynamic.add(statement.tokens().get(i));
                }
            }
        }
    }

    private void add(Token token) {
        if (token.kind() == Token.Kind.LITERAL) {
            literals.put(token.offset(), token);
        } else {
            code.set(token.offset(), token.end());
        }
    }

    /** A literal in such a place is a token of its own, and is searched as any other. */
    private static boolean isDynamic(Statement statement, int index) {
        Token token = statement.tokens().get(index);
        String word = token.text();
        if (index == 2 && statement.startsWith("CALL", "METHOD") && word.matches(".*>\\(.+\\)")) {
            return true;
        }
        if (BEFORE_VARIABLE.stream().anyMatch(start -> start.length == index && statement.startsWith(start))) {
            return token.kind() == Token.Kind.WORD || word.contains("{");
        }
        if (!word.startsWith("(") || word.indexOf(')') < 2) {
            return false;
        }
        String before = statement.word(index - 1);
        return BEFORE_OBJECT.contains(before)
                || statement.startsWith("CREATE", "DATA")
                || (CHANGES.contains(statement.word(0)) && (index == 1 || (index == 2 && before.equals("INTO"))));
    }
}

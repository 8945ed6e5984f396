package dev.abapformats.toolkit.abap;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the blocks of an ABAP source, to find what a bad merge or a broken copy leaves behind. */
final class BlockCheck {
    private static final Set<String> UNITS = Set.of("CLASS", "INTERFACE", "METHOD", "FORM", "FUNCTION", "MODULE");
    private static final Set<String> CONTROLS = Set.of("IF", "CASE", "DO", "WHILE", "LOOP", "TRY");
    private static final Set<String> MERE_MENTIONS = Set.of("DEFERRED", "LOAD", "LOCAL");

    private final Deque<Statement> open = new ArrayDeque<>();
    private final Map<String, Statement> methods = new HashMap<>();
    private final Deque<Statement> all = new ArrayDeque<>();
    private final List<Statement> outermost = new ArrayList<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private final Optional<Diagnostic> unfinished;
    private boolean isInMacro;
    private boolean hasMacros;

    BlockCheck(String source) {
        int end = 0;
        AbapScanner scanner = new AbapScanner(source);
        for (Statement next = scanner.next(); next != null; next = scanner.next()) {
            all.add(next);
            accept(next);
            end = next.end();
        }
        // A macro may close what its caller opened.
        open.removeIf(block -> hasMacros && CONTROLS.contains(block.word(0)));
        unfinished = source.startsWith(",", end - 1) || hasCode(source.substring(end))
                ? Optional.of(cutOff(lastLine(source), "in a statement that has no period"))
                : Optional.empty();
        if (!open.isEmpty()) {
            faults.add(cutOff(lastLine(source), "inside " + describe(open.getFirst())));
        } else {
            unfinished.ifPresent(faults::add);
        }
    }

    /** The source's statements in order, so that nobody need scan it again. */
    Deque<Statement> statements() {
        return new ArrayDeque<>(all);
    }

    /** The last line that has text. */
    static int lastLine(String source) {
        return TextFiles.lineAt(source, source.stripTrailing().length());
    }

    /** The statements that are in no block, with those that open one. */
    List<Statement> outermost() {
        return outermost;
    }

    List<Diagnostic> faults() {
        return faults;
    }

    static int lineOf(Statement statement) {
        return statement
                .tokens()
                .get(Math.min(1, statement.tokens().size() - 1))
                .line();
    }

    static Diagnostic fault(String code, Statement place, String message) {
        return Diagnostic.error(code, message).in("", lineOf(place));
    }

    private void accept(Statement statement) {
        List<Token> tokens = statement.tokens();
        String word = tokens.size() > 1 && tokens.get(1).text().endsWith("=") ? "" : statement.word(0);
        if (isInMacro || word.equals("DEFINE")) {
            isInMacro = !word.equals("END-OF-DEFINITION");
            hasMacros = true;
            return;
        }
        if (open.isEmpty()) {
            outermost.add(statement);
        }
        if (word.equals("METHOD") || word.equals("METHODS") || word.equals("CLASS-METHODS")) {
            noteMethod(statement, word.equals("METHOD") ? "implemented" : "declared");
        }
        if (CONTROLS.contains(word)) {
            open.push(statement);
        } else if (UNITS.contains(word) && !isMention(statement)) {
            openUnit(statement, word);
        } else if (word.startsWith("END")) {
            close(word.substring("END".length()));
        }
    }

    private void openUnit(Statement statement, String kind) {
        // No unit holds another of its kind, so the one before has lost its end.
        Statement unclosed = innermost(kind);
        if (unclosed != null) {
            lacksEnd(unclosed);
            close(kind);
        }
        if (kind.equals("CLASS") || kind.equals("INTERFACE")) {
            methods.clear();
        }
        open.push(statement);
    }

    private void noteMethod(Statement statement, String how) {
        Statement first = methods.putIfAbsent(statement.word(1), statement);
        if (first != null) {
            faults.add(fault(
                    Codes.MALFORMED,
                    statement,
                    "The method " + statement.word(1) + " is " + how + " twice. Merge the two, or remove one."));
        }
    }

    private void close(String kind) {
        if (innermost(kind) != null) {
            for (Statement inner = open.pop(); !inner.word(0).equals(kind); inner = open.pop()) {
                if (UNITS.contains(inner.word(0))) {
                    lacksEnd(inner);
                }
            }
        }
    }

    private @Nullable Statement innermost(String kind) {
        for (Statement block : open) {
            if (block.startsWith(kind)) {
                return block;
            }
        }
        return null;
    }

    private void lacksEnd(Statement unit) {
        faults.add(fault(Codes.MALFORMED, unit, describe(unit) + " has no END" + unit.word(0) + ". Add it."));
    }

    /** The fault of a source that ends within a statement, whichever blocks are open. */
    Optional<Diagnostic> unfinished() {
        return unfinished;
    }

    static Diagnostic cutOff(int line, String where) {
        return Diagnostic.error(Codes.MALFORMED, "The source is cut off: it ends " + where + ". Restore the rest.")
                .in("", line);
    }

    private static String describe(Statement block) {
        return UNITS.contains(block.word(0)) ? block.word(0) + " " + block.word(1) : "an unfinished " + block.word(0);
    }

    private static boolean isMention(Statement statement) {
        return MERE_MENTIONS.contains(statement.word(statement.startsWith("CLASS") ? 3 : 2));
    }

    private static boolean hasCode(String rest) {
        Lexer lexer = new Lexer(rest);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.kind() == Token.Kind.LITERAL
                    || (token.kind() == Token.Kind.WORD && !token.text().startsWith("##"))) {
                return true;
            }
        }
        return false;
    }
}

package dev.abapformats.engine.compare;

import com.github.difflib.patch.AbstractDelta;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.abap.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Tells what the pretty printer may change in ABAP from what it leaves alone. It changes the case of words and the
 * blanks between them. It keeps literals, comments, line breaks, and code in another language.
 */
public final class SourceLayout {
    private static final Pattern BETWEEN_TOKENS = Pattern.compile("(?:[\\s.,:]++|##[^\\s.,:]++)*+");

    private SourceLayout() {}

    /** An object whose ABAP sources are {@linkplain #spelledLike(String, String) spelled like} another version's. */
    public static AbapObject spelledLike(AbapObject object, AbapObject model) {
        if (Syntax.ofType(object.key().type()) != Syntax.ABAP) {
            return object;
        }
        Map<String, String> sources = new HashMap<>(object.sources());
        sources.replaceAll((role, text) -> spelledLike(text, model.sources().getOrDefault(role, text)));
        return object.withSources(sources);
    }

    /**
     * A source in which each line that differs from its counterpart only in layout is that counterpart. So what still
     * differs is a real edit. The source means what it meant, however the lines are paired.
     */
    public static String spelledLike(String source, String model) {
        if (source.equals(model)) {
            return source;
        }
        List<String> own = contentOfLines(source);
        List<String> other = contentOfLines(model);
        String[] lines = source.split("\n", -1);
        String[] spellings = model.split("\n", -1);
        BitSet unpaired = new BitSet();
        Map<String, Deque<String>> spare = new HashMap<>();
        BitSet removed = new BitSet();
        for (AbstractDelta<String> delta : LineDiff.between(other, own).getDeltas()) {
            removed.set(delta.getSource().getPosition(), delta.getSource().last() + 1);
            unpaired.set(delta.getTarget().getPosition(), delta.getTarget().last() + 1);
        }
        removed.stream()
                .forEach(at -> spare.computeIfAbsent(other.get(at), _ -> new ArrayDeque<>())
                        .add(spellings[at]));
        int next = removed.nextClearBit(0);
        for (int at = 0; at < lines.length; at++) {
            if (!unpaired.get(at)) {
                lines[at] = spellings[next];
                next = removed.nextClearBit(next + 1);
            } else {
                Deque<String> moved = spare.get(own.get(at));
                if (moved != null && !moved.isEmpty()) {
                    lines[at] = moved.remove();
                }
            }
        }
        String spelled = String.join("\n", lines);
        // One text may be code in one version, and part of a database method in the other.
        return contentOfLines(spelled).equals(own) ? spelled : source;
    }

    /** One text for each line of a source. Two lines that differ in layout alone have the same. */
    private static List<String> contentOfLines(String source) {
        BitSet code = codeIn(source);
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        boolean isApart = false;
        for (int at = 0; at < source.length(); at++) {
            char next = source.charAt(at);
            if (next == '\n') {
                lines.add(line.toString());
                line.setLength(0);
                isApart = false;
            } else if (code.get(at) && next <= ' ') {
                isApart = true;
            } else {
                // An asterisk starts a comment only in the first column.
                boolean needsBlank = line.isEmpty() ? next == '*' : !(code.get(at) && ".,\"".indexOf(next) >= 0);
                boolean isComment = next == '"' && !code.get(at) && (at == 0 || code.get(at - 1));
                line.append(isApart && needsBlank && !isComment ? " " : "");
                line.append(code.get(at) && next < 128 ? Character.toUpperCase(next) : next);
                isApart = false;
            }
        }
        lines.add(line.toString());
        return lines;
    }

    /** The expressions inside a string template, with blanks in place of its text; all blank for another literal. */
    public static String expressionsIn(String literal) {
        BitSet code = new BitSet();
        markExpressions(literal, 0, code);
        char[] characters = literal.toCharArray();
        for (int at = code.nextClearBit(0); at < characters.length; at = code.nextClearBit(at + 1)) {
            characters[at] = ' ';
        }
        return new String(characters);
    }

    /** What the scanner skips without being a blank is native SQL or the body of a database method. */
    private static BitSet codeIn(String source) {
        // The scanner hands over comments only with a statement that follows them.
        String closed = source + "\nx.";
        List<Token> tokens = new ArrayList<>();
        for (Statement statement : AbapScanner.statements(closed)) {
            tokens.addAll(statement.tokens());
            tokens.addAll(statement.comments());
        }
        tokens.sort(Comparator.comparingInt(Token::offset));
        BitSet code = new BitSet();
        int end = 0;
        for (Token token : tokens) {
            if (token.offset() < end) {
                continue;
            }
            if (BETWEEN_TOKENS.matcher(closed).region(end, token.offset()).matches()) {
                code.set(end, token.offset());
            } else {
                code.set(Math.max(end, closed.lastIndexOf('\n', token.offset()) + 1), token.offset());
            }
            if (token.kind() == Token.Kind.WORD) {
                code.set(token.offset(), token.end());
            } else if (token.kind() == Token.Kind.LITERAL) {
                markExpressions(token.text(), token.offset(), code);
            }
            end = token.end();
        }
        return code;
    }

    /** Text and embedded expressions alternate, so an odd depth is text and an even one is code. */
    private static void markExpressions(String literal, int offset, BitSet code) {
        int depth = 1;
        for (int at = 1; literal.startsWith("|") && at < literal.length(); at++) {
            char next = literal.charAt(at);
            if (depth % 2 == 1) {
                at += next == '\\' ? 1 : 0;
                depth += next == '{' ? 1 : next == '|' ? -1 : 0;
            } else if (next == '\'' || next == '`' || next == '"' || (next == '*' && literal.charAt(at - 1) == '\n')) {
                int close = literal.indexOf(next == '\'' || next == '`' ? next : '\n', at + 1);
                at = close < 0 ? literal.length() : close;
            } else if (next == '|' || next == '}') {
                depth += next == '|' ? 1 : -1;
            } else {
                code.set(offset + at);
            }
        }
    }
}

package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.toolkit.abap.Token;
import java.util.List;

/** The tokens of an ABAP statement or a CDS source in upper case, with the means to mark one as a reference. */
final class Words {
    private final List<Token> tokens;
    private final String[] upper;
    private final int base;
    private final Found found;

    /** @param base what to add to a token's offset to get its offset in the source */
    Words(List<Token> tokens, int base, Found found) {
        this.tokens = tokens;
        this.base = base;
        this.found = found;
        this.upper = new String[tokens.size()];
        for (int i = 0; i < upper.length; i++) {
            Token token = tokens.get(i);
            upper[i] = token.kind() == Token.Kind.LITERAL ? "'" : NameSyntax.upper(token.text());
        }
    }

    int size() {
        return upper.length;
    }

    /** The word at an index; a quote for any literal, and empty beyond either end. */
    String at(int index) {
        return index >= 0 && index < upper.length ? upper[index] : "";
    }

    Token token(int index) {
        return tokens.get(index);
    }

    int offset(int index) {
        return base + tokens.get(index).offset();
    }

    Found found() {
        return found;
    }

    boolean isLiteral(int index) {
        return at(index).equals("'");
    }

    /** What the literal at an index holds, in upper case; empty if there is none. */
    String literal(int index) {
        return isLiteral(index) ? Found.contentOf(tokens.get(index)) : "";
    }

    /** Whether these words stand from an index on. */
    boolean are(int index, String... words) {
        for (int i = 0; i < words.length; i++) {
            if (!at(index + i).equals(words[i])) {
                return false;
            }
        }
        return true;
    }

    /** The index behind the first place where these words follow each other; beyond the end if they do not. */
    int behind(String... words) {
        for (int i = 0; i < upper.length; i++) {
            if (are(i, words)) {
                return i + words.length;
            }
        }
        return upper.length + 1;
    }

    boolean has(String... words) {
        return behind(words) <= upper.length;
    }

    /** The name that the word at an index starts with; empty if a macro's parameter goes on with it. */
    String name(int index) {
        return name(index, 0);
    }

    /** The name that starts within the word at an index. */
    String name(int index, int from) {
        String word = at(index);
        int end = NameSyntax.end(word, from);
        boolean isName = end > from && !Character.isDigit(word.charAt(from)) && !word.startsWith("&", end);
        return isName ? word.substring(from, end) : "";
    }

    /** Marks the name that a word starts with. */
    void mark(int index, SymbolKind kind, Role role) {
        mark(index, 0, kind, role);
    }

    /** Marks the name that starts within a word. */
    void mark(int index, int from, SymbolKind kind, Role role) {
        String name = name(index, from);
        if (!name.isEmpty()) {
            found.add(kind, role, name, offset(index) + from);
        }
    }

    /** Marks the name in the parentheses of a word such as {@code e001(zmessages)}. */
    void markEnclosed(int index, SymbolKind kind, Role role) {
        int open = at(index).indexOf('(');
        if (open > 0 && at(index).endsWith(")")) {
            mark(index, open + 1, kind, role);
        }
    }

    /** Marks the content of a literal. A variable in its place names nothing that can be known. */
    void markLiteral(int index, SymbolKind kind, Role role) {
        String content = literal(index);
        if (!content.isEmpty() && NameSyntax.end(content, 0) == content.length()) {
            found.add(kind, role, content, offset(index) + 1);
        }
    }

    /** Marks a word as an entity that must have a behavior. */
    void markBehavior(int index, Role role) {
        mark(index, SymbolKind.ENTITY, role);
        if (index < size()) {
            found.addSecond(SymbolKind.BEHAVIOR, role, name(index), offset(index));
        }
    }

    /** Says that a word does not start with a reference. */
    void claim(int index) {
        if (index < size()) {
            found.claim(offset(index));
        }
    }
}

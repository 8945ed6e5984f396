package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.toolkit.abap.Token;
import java.util.BitSet;
import java.util.function.Consumer;

/** Takes the references of one source. The first rule that claims a place has it, so special rules run first. */
final class Found {
    private final String sourceRole;
    private final Consumer<Reference> receiver;
    private final BitSet claimed = new BitSet();

    Found(String sourceRole, Consumer<Reference> receiver) {
        this.sourceRole = sourceRole;
        this.receiver = receiver;
    }

    /** Adds a reference, unless its place is claimed. */
    void add(SymbolKind kind, Role role, String name, int offset) {
        if (!name.isEmpty() && !claimed.get(offset)) {
            claimed.set(offset);
            addSecond(kind, role, name, offset);
        }
    }

    /** Adds a further meaning of a place. */
    void addSecond(SymbolKind kind, Role role, String name, int offset) {
        if (!name.isEmpty()) {
            receiver.accept(new Reference(new Symbol(kind, name), role, new Place.InSource(sourceRole, offset)));
        }
    }

    /** Says that what stands at a place is no reference. */
    void claim(int offset) {
        claimed.set(offset);
    }

    boolean isClaimed(int offset) {
        return claimed.get(offset);
    }

    /** What stands between a literal's quotes, in upper case; empty if the token is no plain literal. */
    static String contentOf(Token token) {
        String text = token.text();
        boolean isClosed = token.kind() == Token.Kind.LITERAL
                && text.length() > 2
                && text.charAt(0) == text.charAt(text.length() - 1);
        return isClosed ? NameSyntax.upper(text.substring(1, text.length() - 1).stripTrailing()) : "";
    }

    /** Adds a literal as a possible reference if it has the form of a name, perhaps with a component behind it. */
    void addPossible(String content, int offset) {
        int end = NameSyntax.end(content, 0);
        boolean isWhole = end == content.length()
                || content.startsWith("=>", end)
                || ((content.charAt(end) == '-' || content.charAt(end) == '~')
                        && NameSyntax.end(content, end + 1) == content.length());
        if (isWhole && NameSyntax.isPlausible(content.substring(0, end))) {
            add(SymbolKind.ANY, Role.POSSIBLE, content.substring(0, end), offset);
        }
    }
}

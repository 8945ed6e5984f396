package dev.abapformats.engine.references.symbol;

import java.util.Comparator;

/**
 * A global name, whether or not anything defines it.
 *
 * @param kind what it stands for
 * @param name in upper case
 */
public record Symbol(SymbolKind kind, String name) implements Comparable<Symbol> {
    private static final Comparator<Symbol> ORDER =
            Comparator.comparing(Symbol::name).thenComparing(symbol -> symbol.kind.code());

    /** A text that is equal for two symbols if they can only mean the same thing. */
    public String identity() {
        return kind.space() + " " + name;
    }

    @Override
    public int compareTo(Symbol other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return kind + " " + name;
    }
}

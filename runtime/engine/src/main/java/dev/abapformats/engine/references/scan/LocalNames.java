package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The names that ABAP code declares in one scope. Each hides a global name that is spelled alike. */
public final class LocalNames {
    private static final char TYPE = 'T';
    private static final char DATA = 'D';

    private final Set<String> names = new HashSet<>();
    private final Set<String> superclasses = new TreeSet<>();

    void addType(String name) {
        names.add(TYPE + name);
    }

    void addData(String name) {
        names.add(DATA + name);
    }

    void addSuperclass(String name) {
        superclasses.add(name);
    }

    /** Moves the names of another scope here. */
    void takeFrom(LocalNames other) {
        names.addAll(other.names);
        other.names.clear();
    }

    void clear() {
        names.clear();
    }

    boolean hides(Symbol symbol) {
        return canBeHidden(symbol.kind()) && names.contains(entryFor(symbol));
    }

    /** Whether ABAP looks for a name of this kind among the local ones first. */
    public static boolean canBeHidden(SymbolKind kind) {
        return isData(kind) || kind.equals(SymbolKind.TYPE) || kind.equals(SymbolKind.CLASS);
    }

    private static boolean isData(SymbolKind kind) {
        return kind.equals(SymbolKind.DATA) || kind.equals(SymbolKind.STRUCTURE);
    }

    private static String entryFor(Symbol symbol) {
        return (isData(symbol.kind()) ? DATA : TYPE) + symbol.name();
    }

    /** These names in little memory, since an index keeps those of every object. */
    public Packed packed() {
        StringBuilder text = new StringBuilder(" ");
        for (String name : names) {
            if (name.charAt(0) == TYPE || NameSyntax.mayBeCustomers(name.substring(1))) {
                text.append(name).append(' ');
            }
        }
        return text.length() == 1 && superclasses.isEmpty()
                ? Packed.NONE
                : new Packed(text.toString(), List.copyOf(superclasses));
    }

    /**
     * The types of a scope, and those of its variables that have a customer's name.
     *
     * @param superclasses the classes whose declarations it sees too
     */
    public record Packed(String names, List<String> superclasses) {
        public static final Packed NONE = new Packed("", List.of());

        public boolean hides(Symbol symbol) {
            return !names.isEmpty() && canBeHidden(symbol.kind()) && names.contains(" " + entryFor(symbol) + " ");
        }
    }
}

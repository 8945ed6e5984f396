package dev.abapformats.engine.rename.object;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.references.scan.LocalNames;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NameDeclarations;
import dev.abapformats.engine.rename.names.NewNames;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What all parts of renaming one object share. */
final class Scope {
    private final AbapObject object;
    private final NewNames names;
    private final Predicate<Symbol> hidden;
    private final boolean includesLiterals;
    private final Doubts doubts;
    private final LocalNames.Packed declared;
    private final Map<String, String> used = new HashMap<>();
    private final Set<String> staying = new HashSet<>();

    Scope(
            AbapObject object,
            LocalNames.Packed declared,
            NewNames names,
            Predicate<Symbol> hidden,
            boolean includesLiterals,
            Doubts doubts) {
        this.object = object;
        this.declared = declared;
        this.names = names;
        this.hidden = hidden;
        this.includesLiterals = includesLiterals;
        this.doubts = doubts;
        used.putAll(own());
    }

    AbapObject object() {
        return object;
    }

    NewNames names() {
        return names;
    }

    Doubts doubts() {
        return doubts;
    }

    NameDeclarations declarations() {
        return NameDeclarations.of(object.key().type());
    }

    boolean isClass() {
        return SymbolKind.CLASS.named().contains(object.key().type());
    }

    /** Whether another include of the program, or a superclass, declares a name. */
    boolean isHidden(Symbol symbol) {
        return hidden.test(symbol);
    }

    /** A screen's field is bound to the variable of its name, which may be one that the program declares. */
    boolean isScreenVariable(Reference reference) {
        SymbolKind kind = reference.symbol().kind();
        return (kind.equals(SymbolKind.DATA) || kind.equals(SymbolKind.STRUCTURE))
                && (declared.hides(reference.symbol()) || isHidden(reference.symbol()));
    }

    /** The names that the object defines, with their new ones. */
    Map<String, String> own() {
        return names.definedBy(object.key());
    }

    /** These, and the names that its references have turned out to have. */
    Map<String, String> used() {
        return used;
    }

    /** The old names that its properties keep for something else, such as a field. */
    Set<String> staying() {
        return staying;
    }

    Optional<String> newNameOf(Reference reference) {
        Symbol symbol = reference.symbol();
        boolean isLocal =
                reference.role() != Role.DEFINES && reference.place() instanceof Place.InSource && isHidden(symbol);
        Optional<String> name = isLocal ? Optional.empty() : names.of(symbol);
        name.filter(to -> !to.equals(symbol.name())).ifPresent(to -> used.putIfAbsent(symbol.name(), to));
        return name;
    }

    Optional<String> newNameOfLiteral(String word) {
        return includesLiterals ? names.ofWord(word) : Optional.empty();
    }

    /** Renames what a key starts with, if the object defines that: a message's class, or a parameter's module. */
    void renameOwn(Edits edits) {
        String text = NameSyntax.upper(edits.text());
        own().keySet().stream()
                .filter(name -> text.startsWith(name)
                        && (name.length() == Edits.FILLED_WIDTH
                                || text.substring(name.length()).matches("\\d{3,4}|(?:[ =].*)?")))
                .max(Comparator.comparingInt(String::length))
                .ifPresent(old -> edits.renameInKey(0, old, own().getOrDefault(old, old)));
    }
}

package dev.abapformats.engine.rename.names;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NameDeclarations.Line;
import java.util.List;

/**
 * A name that a repository defines.
 *
 * @param owner the object that has the name, or that holds the part
 * @param isPart whether it is a part's name, such as a function module's
 */
record Definition(Symbol symbol, ObjectKey owner, boolean isPart) {
    NameDeclarations declarations() {
        return NameDeclarations.of(owner.type());
    }

    /** What a declaration calls this kind of part; empty for an object. */
    String part() {
        return isPart ? symbol.kind().code() : "";
    }

    List<Line> declared(String verb) {
        return declarations().all(verb, part());
    }

    /** The type that a rule names to be for this. */
    String ruleType() {
        SymbolKind kind = symbol.kind();
        if (kind.equals(SymbolKind.FUNCTION) || kind.equals(SymbolKind.CONVERSION)) {
            return RenameRule.FUNCTION;
        }
        return kind.equals(SymbolKind.INCLUDE) ? SymbolKind.PROGRAM.code() : owner.type();
    }

    @Override
    public String toString() {
        return isPart ? symbol.kind().words() + " " + symbol.name() + " of " + owner : owner.toString();
    }
}

package dev.abapformats.engine.references;

import dev.abapformats.engine.references.scan.LocalNames;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import java.util.List;

/**
 * What an index keeps of one object: each name once, without its places.
 *
 * @param isInclude whether it is a program that only others run
 * @param isRead false if the object is broken or has no mapping. Its mentions are then the words in its files.
 */
public record Summary(List<Mention> mentions, LocalNames.Packed localNames, boolean isInclude, boolean isRead) {

    /** A name that an object has in a role. */
    public record Mention(Symbol symbol, Role role) {}
}

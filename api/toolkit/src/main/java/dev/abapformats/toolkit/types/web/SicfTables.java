package dev.abapformats.toolkit.types.web;

import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.mapping.Mapping;
import java.util.function.Supplier;

/** What an ICF service has beyond its declared tables. */
public final class SicfTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(WebTree.binding());
    }
}

package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a type group. */
public final class TypeTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(Headers.descriptions("DDTYPET", "TYPEGROUP", "DDLANGUAGE", "DDTEXT"));
    }
}

package dev.abapformats.toolkit.types.communication;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** The description of a web service definition. */
public final class WebiTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(Table.of("VEPTEXT", "").columns("VEPTEXT header.description"));
    }
}

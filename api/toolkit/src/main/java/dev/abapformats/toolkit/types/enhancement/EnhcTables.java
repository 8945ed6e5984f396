package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** The tables of a composite enhancement implementation. */
public final class EnhcTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("ENHCOMPCHILDENH", "ENHCOMPOSITE").each("implementations[CHILDENH]"),
                Table.of("ENHCOMPCHILDCOMP", "ENHCOMPOSITE").each("composites[CHILDCOMPOSITE]"),
                new Descriptions());
    }
}

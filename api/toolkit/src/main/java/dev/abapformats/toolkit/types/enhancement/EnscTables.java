package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** The tables of a composite enhancement spot. */
public final class EnscTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("ENHSPOTCOMPSPOT", "ENHSPOTCOMPOSITE").each("spots[CHILDSPOT]"),
                Table.of("ENHSPOTCOMPCOMP", "ENHSPOTCOMPOSITE").each("composites[CHILDCOMPOSITE]"),
                new Descriptions());
    }
}

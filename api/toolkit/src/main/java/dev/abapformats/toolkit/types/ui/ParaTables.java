package dev.abapformats.toolkit.types.ui;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a SET/GET parameter. */
public final class ParaTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("TPARA", "PARAMID"), Headers.descriptions("TPARAT", "PARAMID", "SPRACHE", "PARTEXT"));
    }
}

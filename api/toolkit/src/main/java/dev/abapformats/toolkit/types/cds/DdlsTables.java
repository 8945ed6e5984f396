package dev.abapformats.toolkit.types.cds;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a data definition. */
public final class DdlsTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DDDDLSRC", "DDLNAME")
                        .columns(Headers.VERSION)
                        .columns("SOURCE_ORIGIN sourceOrigin, SOURCE_TYPE sourceType, PARENTNAME parentName")
                        .columns("BASEINFO baseInfo"),
                Headers.descriptions("DDDDLSRCT", "DDLNAME", "DDLANGUAGE", "DDTEXT"));
    }
}

package dev.abapformats.toolkit.types.cds;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.abap.CdsOutline;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Objects;
import java.util.function.Supplier;

/** The tables of a data definition. */
public final class DdlsTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DDDDLSRC", "DDLNAME")
                        .columns(Headers.VERSION)
                        .columns("SOURCE_ORIGIN sourceOrigin, SOURCE_TYPE sourceType, PARENTNAME parentName")
                        .columns("BASEINFO baseInfo")
                        .onRead((reading, row, item) -> {
                            if (!row.has("SOURCE_TYPE")) {
                                item.set("sourceType", kindOf(reading.bare()));
                            }
                        })
                        .onWrite((writing, item, row) -> {
                            if (!row.has("SOURCE_TYPE")) {
                                row.set("SOURCE_TYPE", letterOf(writing.object()));
                            }
                        }),
                Headers.descriptions("DDDDLSRCT", "DDLNAME", "DDLANGUAGE", "DDTEXT"));
    }

    /** Older releases, and files written by hand, do not say what kind of definition it is. Its source does. */
    private static String letterOf(AbapObject object) {
        return CdsOutline.of(object.sources().getOrDefault(AbapObject.MAIN, "")).sourceType();
    }

    private static Value kindOf(AbapObject object) {
        Property kind = Vocabulary.of("DDLS").orElseThrow().find("sourceType").orElseThrow();
        return Objects.requireNonNull(Cells.decode(kind, letterOf(object)));
    }
}

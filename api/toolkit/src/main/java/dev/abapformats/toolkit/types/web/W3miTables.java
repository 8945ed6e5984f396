package dev.abapformats.toolkit.types.web;

import dev.abapformats.toolkit.dictionary.Payload;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** What a MIME object has beyond its declared tables. */
public final class W3miTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Payload.binding(), Table.of("UPLOAD", "").about("upload").columns("FOLDER folder, VERSION version"));
    }
}

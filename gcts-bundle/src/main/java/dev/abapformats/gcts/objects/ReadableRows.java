package dev.abapformats.gcts.objects;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Dialect;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The rows of a file without users, time stamps and empty cells. */
public final class ReadableRows {
    private ReadableRows() {}

    /** The rows by table; empty unless it is a file of rows. */
    public static Optional<Struct> of(String filename, Bytes content) {
        return Dialect.ofFile(filename).map(dialect -> {
            Map<String, Value> tables =
                    new LinkedHashMap<>(dialect.parse(filename, content).members());
            tables.replaceAll((table, rows) -> ValueList.of(((ValueList) rows)
                    .structs().stream().map(Administrative::without).toList()));
            return Struct.of(tables);
        });
    }
}

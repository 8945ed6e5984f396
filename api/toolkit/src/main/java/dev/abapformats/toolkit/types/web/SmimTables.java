package dev.abapformats.toolkit.types.web;

import dev.abapformats.toolkit.dictionary.Payload;
import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** What an object of the MIME repository has beyond its declared tables. */
public final class SmimTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                WebTree.binding(),
                Payload.binding(),
                property("KW_POSITION", "position"),
                property("MIME_CACHE_EXPIRY", "cacheExpiry"));
    }

    /** A value stands at the right of its cell. */
    private static Table property(String name, String path) {
        return Table.of("SMIMLOPR", "OBJECT_ID")
                .where("PROP_NAME", name)
                .columns("PROP_VALUE " + path)
                .onRead((reading, row, item) ->
                        item.set(path, row.get("PROP_VALUE").strip()))
                .onWrite((writing, item, row) -> row.set(
                                "IO_CLASS", writing.tables().first("SMIMLOIO").get("LO_CLASS"))
                        .set("PROP_VALUE", rightAligned(row.get("PROP_VALUE"))));
    }

    /** A number that is not negative leaves the last place free, for its sign. */
    private static String rightAligned(String number) {
        return number.isEmpty()
                ? ""
                : " ".repeat(Math.max((number.endsWith("-") ? 64 : 63) - number.length(), 0)) + number;
    }
}

package dev.abapformats.toolkit.types.communication;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** An HTTP service whose row has the cell {@code INHERITS_VERSION} is in the language version of its handler class. */
public final class HttpTables implements Supplier<Mapping> {
    private static final String VERSION = "header.abapLanguageVersion";

    @Override
    public Mapping get() {
        return Mapping.of(Table.of("UCONHTTPSERVHAND", "")
                .sparse()
                .when((reading, row) -> row.has("INHERITS_VERSION")
                        && !row.get("SERVICEHANDLER").isBlank())
                .onRead((reading, row, service) -> reading.context()
                        .find(new ObjectKey("CLAS", row.get("SERVICEHANDLER")))
                        .map(handler -> handler.properties().text(VERSION))
                        .filter("cloudDevelopment"::equals)
                        .ifPresent(version -> service.set(VERSION, version))));
    }
}

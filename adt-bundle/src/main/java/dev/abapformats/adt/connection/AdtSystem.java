package dev.abapformats.adt.connection;

import dev.abapformats.adt.pull.FetchScope;
import dev.abapformats.adt.pull.SystemFetch;
import dev.abapformats.adt.session.Workers;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import java.util.concurrent.CancellationException;

/** Reads from a system over a connection that the caller has logged on to. */
public final class AdtSystem {
    private AdtSystem() {}

    /**
     * Fetches objects, as a source for any operation.
     *
     * @param what {@code package/NAME}, {@code object/TYPE/NAME} or {@code transport/NUMBER}
     * @param selection the objects that are worth fetching; the source has this selection
     * @param requests how many requests may run at once
     * @throws FormatException if the log-on is refused, or what was asked for does not exist
     * @throws CancellationException if the monitor asks for it, or the thread is interrupted
     */
    public static Source fetch(
            AdtConnection connection, String what, Selection selection, int requests, Monitor monitor) {
        SystemFetch pull =
                new SystemFetch(connection, FetchScope.parse(what), selection, new Workers(requests, monitor));
        return Source.of(pull.fetch()).withSelection(selection);
    }
}

package dev.abapformats.adt;

import dev.abapformats.adt.http.HttpConnection;
import dev.abapformats.adt.http.SystemAddress;
import dev.abapformats.adt.pull.FetchScope;
import dev.abapformats.adt.pull.SystemFetch;
import dev.abapformats.adt.pull.Workers;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.source.SourceKind;
import java.util.Set;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** Systems as sources: {@code adt+https://USER@HOST:PORT/package/NAME?client=100}. */
@Component(service = SourceKind.class)
public final class AdtSources implements SourceKind {
    private static final String INSECURE = "insecure-connection";

    @Override
    public Set<String> schemes() {
        return Set.of("adt+https", "adt+http");
    }

    @Override
    public FileTree fetch(Source source, Monitor monitor) {
        return pull(source, monitor, SystemFetch::fetch);
    }

    @Override
    public FileTree list(Source source, Monitor monitor) {
        return pull(source, monitor, SystemFetch::list);
    }

    private FileTree pull(Source source, Monitor monitor, Function<SystemFetch, FileTree> work) {
        SystemAddress address = SystemAddress.parse(source.address().orElseThrow(), source.options());
        FetchScope scope = FetchScope.parse(address.path());
        try (HttpConnection connection = HttpConnection.to(address, source.password(), source.environment())) {
            SystemFetch pull =
                    new SystemFetch(connection, scope, source.selection(), new Workers(address.requests(), monitor));
            if (!address.isEncrypted()) {
                pull.warn(
                        INSECURE,
                        "adt+http is not encrypted: the log-on and all code can be read on the network. Use adt+https.");
            }
            return work.apply(pull);
        }
    }
}

package dev.abapformats.adt;

import dev.abapformats.adt.http.HttpConnection;
import dev.abapformats.adt.http.SystemAddress;
import dev.abapformats.adt.pull.FetchScope;
import dev.abapformats.adt.pull.SystemFetch;
import dev.abapformats.adt.session.Workers;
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
    @Override
    public Set<String> schemes() {
        return SystemAddress.SCHEMES;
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
            pull.warnUnless(address.isEncrypted());
            return work.apply(pull);
        }
    }
}

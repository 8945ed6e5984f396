package dev.abapformats.engine.sync;

import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Opens and indexes each version of a repository once, however many merges read it. */
public final class Versions implements AutoCloseable {
    private final FormatRegistry registry;
    private final Fetcher fetcher;
    private final Map<Source, RepositoryOpener> openers = new HashMap<>();
    private final Map<Source, OpenRepository> indexed = new HashMap<>();

    /** Gets the files of a source that is an address. */
    public interface Fetcher {
        Source fetch(Source source) throws IOException;
    }

    public Versions(FormatRegistry registry, Fetcher fetcher) {
        this.registry = registry;
        this.fetcher = fetcher;
    }

    FormatRegistry registry() {
        return registry;
    }

    RepositoryOpener opener(Source source) throws IOException {
        RepositoryOpener opener = openers.get(source);
        if (opener == null) {
            opener = RepositoryOpener.of(registry, fetcher.fetch(source.withSelection(Selection.ALL)));
            openers.put(source, opener);
        }
        return opener;
    }

    OpenRepository index(Source source) throws IOException {
        OpenRepository repository = indexed.get(source);
        if (repository == null) {
            repository = opener(source).index();
            indexed.put(source, repository);
        }
        return repository;
    }

    @Override
    public void close() throws IOException {
        for (RepositoryOpener opener : openers.values()) {
            opener.close();
        }
    }
}

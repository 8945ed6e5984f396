package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.push.Snapshot;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.update.UnknownExporter;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A snapshot of a system as a repository, and the terms in which other versions are compared with it. */
record SystemView(Snapshot snapshot, OpenRepository repository) {
    static SystemView of(FormatRegistry registry, Snapshot snapshot) throws IOException {
        return new SystemView(snapshot, RepositoryOpener.open(registry, Source.of(snapshot.files())));
    }

    /** The active version; empty if there is none. One that could not be read is a {@link FormatException}. */
    Optional<AbapObject> active(ObjectKey key) {
        try {
            return repository.has(key) ? Optional.of(repository.versionOf(key).object()) : Optional.empty();
        } catch (FormatException e) {
            throw new FormatException(Diagnostic.error(
                    e.diagnostic().code(),
                    "The system's version cannot be read. " + e.diagnostic().message()));
        }
    }

    Optional<Snapshot.Draft> draft(ObjectKey key) {
        return Optional.ofNullable(snapshot.drafts().get(key));
    }

    /** The object that some of the system's files hold. */
    AbapObject read(ObjectFiles files, FormatContext context) {
        return repository.format().read(files, context);
    }

    /** A version without what the system does not show of its own, if it has one. */
    AbapObject shown(AbapObject version, OpenRepository home) {
        return Projection.of(version, home, repository.versionOf(version.key())).orElseThrow();
    }

    /** The system's version with the word of another repository on all that its format can express. */
    AbapObject overlaid(AbapObject active, AbapObject incoming, OpenRepository home) {
        AbapObject result = new UnknownExporter(home, repository).overlay(active, incoming, new Findings());
        // A source is sent as it is written, so that the system's lines are those of the files.
        Map<String, String> sources = new TreeMap<>(result.sources());
        sources.putAll(incoming.sources());
        return result.withSources(sources);
    }
}

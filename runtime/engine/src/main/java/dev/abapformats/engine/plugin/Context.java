package dev.abapformats.engine.plugin;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a format is given for one call.
 *
 * @param format the format's id
 * @param options the user's options for it
 * @param repository the repository at hand
 * @param lookup its other objects
 * @param needsRemainder whether the remainder will be used
 * @param findings where reports go
 * @param isWayBack whether an object is restored from the carry folder of an earlier release
 */
public record Context(
        String format,
        Map<String, String> options,
        Repository repository,
        Lookup lookup,
        boolean needsRemainder,
        Findings findings,
        boolean isWayBack)
        implements FormatContext {
    public Context(
            String format,
            Map<String, String> options,
            Repository repository,
            Lookup lookup,
            boolean needsRemainder,
            Findings findings) {
        this(format, options, repository, lookup, needsRemainder, findings, false);
    }

    public Context withRepository(Repository other) {
        return new Context(format, options, other, lookup, needsRemainder, findings, isWayBack);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        findings.add(diagnostic);
    }

    @Override
    public System.Logger log() {
        return System.getLogger("dev.abapformats.format." + format);
    }

    @Override
    public Optional<String> option(String key) {
        return Optional.ofNullable(options.get(key));
    }

    @Override
    public Optional<AbapObject> find(ObjectKey key) {
        return lookup.find(key);
    }

    @Override
    public List<ObjectKey> keysOf(String type) {
        return lookup.keysOf(type);
    }
}

package dev.abapformats.engine.validate;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.engine.read.OpenRepository;
import java.util.Optional;
import java.util.Set;

/** Tells a broken object from one that a format merely has no form for. */
public final class Damage {
    private static final Set<String> CODES =
            Set.of(Codes.MALFORMED, Codes.MISSING_METADATA, Codes.MISSING_SOURCE, Codes.DUPLICATE);

    private Damage() {}

    /** The first error that keeps an object from being understood, with its file and line. */
    public static Optional<Diagnostic> of(OpenRepository repository, ObjectEntry entry) {
        return new ObjectCheck(repository, repository.lookup(), Schemas.NONE)
                .run(entry).stream()
                        .filter(finding -> finding.severity() == Severity.ERROR && CODES.contains(finding.code()))
                        .findFirst();
    }
}

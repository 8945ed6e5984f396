package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.Optional;
import java.util.Set;

/** Tells a broken object from one that a format merely has no form for. */
public final class BrokenObjectCheck {
    private static final Set<String> CODES =
            Set.of(Codes.MALFORMED, Codes.MISSING_METADATA, Codes.MISSING_SOURCE, Codes.DUPLICATE);

    private BrokenObjectCheck() {}

    /** The first error that keeps an object from being understood, with its file and line. */
    public static Optional<Diagnostic> of(OpenRepository repository, ObjectEntry entry) {
        return new ObjectValidator(repository, repository.lookup(), Schemas.NONE)
                .run(entry).stream()
                        .filter(finding -> finding.severity() == Severity.ERROR && CODES.contains(finding.code()))
                        .findFirst();
    }
}

package dev.abapformats.api.push;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Standing;
import java.util.List;

/**
 * What a system did with an object.
 *
 * @param key type and name
 * @param standing where it stands
 * @param diagnostics what the system said, and why it stopped
 */
public record Receipt(ObjectKey key, Standing standing, List<Diagnostic> diagnostics) {
    /** Copies the diagnostics. */
    public Receipt {
        diagnostics = List.copyOf(diagnostics);
    }

    /** Whether something failed. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }
}

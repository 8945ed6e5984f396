package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What is wrong with a repository.
 *
 * @param format the id of its format
 * @param objects the number of objects checked
 * @param diagnostics errors for what would break an import and warnings for convention, sorted by file and line
 */
@ProviderType
public record Validation(String format, int objects, List<Diagnostic> diagnostics) {
    /** Copies the list. */
    public Validation {
        diagnostics = List.copyOf(diagnostics);
    }

    /** The number of findings of a severity. */
    public int count(Severity severity) {
        return (int) diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == severity)
                .count();
    }
}

package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The files of a repository that are not as its format's own tool writes them.
 *
 * @param format the id of its format
 * @param applied whether they were rewritten
 * @param files their paths, sorted
 * @param diagnostics what was left alone, and why
 */
@ProviderType
public record Normalization(String format, boolean applied, List<String> files, List<Diagnostic> diagnostics) {
    /** Copies the lists. */
    public Normalization {
        files = List.copyOf(files);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Whether something could not be read. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }
}

package dev.abapformats.api.usage;

import dev.abapformats.api.diagnostics.Diagnostic;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What one object uses, or what uses it.
 *
 * @param format the id of the repository's format
 * @param subject what was asked about
 * @param uses nearest first
 * @param diagnostics what may make the answer incomplete
 */
@ProviderType
public record Usage(String format, Named subject, List<Use> uses, List<Diagnostic> diagnostics) {
    /** Copies the lists. */
    public Usage {
        uses = List.copyOf(uses);
        diagnostics = List.copyOf(diagnostics);
    }
}

package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Repository;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The objects of a repository.
 *
 * @param format the id of its format
 * @param repository what is true of it as a whole
 * @param objects where its objects are, sorted by key
 * @param diagnostics what was noticed on the way
 */
@ProviderType
public record Listing(String format, Repository repository, List<ObjectEntry> objects, List<Diagnostic> diagnostics) {
    /** Copies the lists. */
    public Listing {
        objects = List.copyOf(objects);
        diagnostics = List.copyOf(diagnostics);
    }
}

package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Repository;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Objects read from a repository.
 *
 * @param format the id of its format
 * @param repository what is true of it as a whole
 * @param objects the objects that could be read, sorted by key
 * @param diagnostics an error for each that could not, and what else was noticed
 */
@ProviderType
public record Reading(String format, Repository repository, List<AbapObject> objects, List<Diagnostic> diagnostics) {
    /** Copies the lists. */
    public Reading {
        objects = List.copyOf(objects);
        diagnostics = List.copyOf(diagnostics);
    }
}

package dev.abapformats.api.operations;

import java.util.List;
import java.util.Optional;

/** What a validation checks beyond the usual. Immutable; each method that sets something returns a copy. */
public final class ValidationOptions {
    /** No schemas and no other repositories, and a missing object is a note. */
    public static final ValidationOptions PLAIN = new ValidationOptions(Optional.empty(), List.of(), false);

    private final Optional<Source> schemas;
    private final List<Source> installed;
    private final boolean isSelfContained;

    private ValidationOptions(Optional<Source> schemas, List<Source> installed, boolean isSelfContained) {
        this.schemas = schemas;
        this.installed = List.copyOf(installed);
        this.isSelfContained = isSelfContained;
    }

    /** A copy that checks AFF files against JSON schemas, named {@code <type>-v<n>.json} at any depth. */
    public ValidationOptions withSchemas(Source files) {
        return new ValidationOptions(Optional.of(files), installed, isSelfContained);
    }

    /** A copy in which the objects of these repositories count as present. They may be in any format. */
    public ValidationOptions withInstalled(List<Source> repositories) {
        return new ValidationOptions(schemas, repositories, isSelfContained);
    }

    /** A copy in which a missing object is an error. */
    public ValidationOptions selfContained() {
        return new ValidationOptions(schemas, installed, true);
    }

    /** See {@link #withSchemas}. */
    public Optional<Source> schemas() {
        return schemas;
    }

    /** See {@link #withInstalled}. */
    public List<Source> installed() {
        return installed;
    }

    /** See {@link #selfContained()}. */
    public boolean isSelfContained() {
        return isSelfContained;
    }
}

package dev.abapformats.api.format;

import dev.abapformats.api.diagnostics.FormatException;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides how a repository is laid out. */
@ConsumerType
@FunctionalInterface
public interface RepositoryWriter {

    /**
     * The layout for the context's repository. If that has a remainder of this format, its layout is kept.
     *
     * @throws FormatException if the repository or an option does not fit the format
     */
    RepositoryLayout layout(FormatContext context);
}

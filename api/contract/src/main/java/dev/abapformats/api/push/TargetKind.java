package dev.abapformats.api.push;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Source;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reaches the systems whose addresses have certain schemes, for a push. Publish one as an OSGi service, or list it for
 * {@code ServiceLoader}. Several threads may call it at once.
 */
@ConsumerType
public interface TargetKind {
    /** The {@linkplain dev.abapformats.api.operations.Address#scheme() schemes} that it takes, in lower case. */
    Set<String> schemes();

    /**
     * Prepares one push. Nothing is sent yet.
     *
     * @param system the address, with its password
     * @param transport the request that records the changes; may be empty
     * @param mayDelete whether parts that are objects in their own right, such as function modules, may be deleted
     * @throws FormatException if the address names no package
     */
    TargetSystem open(Source system, String transport, boolean mayDelete);
}

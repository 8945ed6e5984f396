package dev.abapformats.api.registry;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatPlugin;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The formats at hand, by id. Plug-ins arrive as OSGi services or by a direct call, under the same rules:
 *
 * <ul>
 *   <li>An id has 3 to 50 characters and matches {@code (?:@[a-z0-9._-]+/)?[a-z][a-z0-9._-]*}.
 *   <li>The first plug-in with an id holds it until its last registration goes. Another plug-in with that id is
 *       refused. A refused service waits, and the one that has waited longest takes over when the holder leaves.
 *   <li>A plug-in must be built against this major version of the API, and this minor version or an older one.
 * </ul>
 *
 * <p>All methods are safe for use by several threads.
 */
@ProviderType
public interface FormatRegistry {

    /**
     * Adds a format. Registering an instance again changes nothing, except that it stays until both registrations are
     * closed.
     *
     * @throws IllegalArgumentException if the id or the API version is not acceptable
     * @throws IllegalStateException if another instance holds the id
     */
    Registration registerFormatPlugin(FormatPlugin plugin);

    /** The format with an id, if there is one. */
    Optional<FormatPlugin> getFormatPlugin(String id);

    /**
     * The format with an id.
     *
     * @throws FormatException with the code {@link Codes#UNKNOWN_FORMAT} and the available ids, if there is none
     */
    FormatPlugin requireFormatPlugin(String id);

    /** The formats at this moment, sorted by id. */
    List<FormatPlugin> listFormatPlugins();

    /** The formats at this moment with their origins, and the plug-ins that were refused. */
    RegistryStatus status();

    /** Tells a listener of all later arrivals and departures, until the registration is closed. */
    Registration addListener(FormatListener listener);
}

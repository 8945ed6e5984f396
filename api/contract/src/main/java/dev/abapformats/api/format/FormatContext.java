package dev.abapformats.api.format;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What the host gives a format for one call. */
@ProviderType
public interface FormatContext {

    /** Records a finding. The host adds the object at hand. */
    void report(Diagnostic diagnostic);

    /** A log named after the format. */
    System.Logger log();

    /** The value of one of the format's {@linkplain FormatPlugin#options() options}, if the user gave one. */
    Optional<String> option(String key);

    /**
     * The repository at hand. While it is being indexed, this holds only what the user said: the root package, if any.
     */
    Repository repository();

    /** Another object of the repository, read on demand and without remainder; empty if absent or broken. */
    Optional<AbapObject> find(ObjectKey key);

    /** The keys of the repository's objects of one type, sorted; {@link #find} reads them. None if the host has no list. */
    default List<ObjectKey> keysOf(String type) {
        return List.of();
    }

    /**
     * Whether the object goes back to where the release 1.0 or 1.1 converted it from. Their carry folders rely on the
     * format writing all that it has a place for, even what its importer would discard.
     */
    default boolean isWayBack() {
        return false;
    }

    /** False when the host will only look at the model, so that a handler may skip working out the remainder. */
    boolean needsRemainder();
}

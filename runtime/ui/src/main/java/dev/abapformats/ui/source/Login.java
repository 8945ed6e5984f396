package dev.abapformats.ui.source;

import dev.abapformats.api.operations.Address;
import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;

/** The password for an address. It is kept in Eclipse's secure storage, or nowhere. */
final class Login {
    private static final String NODE = "dev.abapformats";

    private final String typed;
    private final boolean isToKeep;

    Login(String typed, boolean isToKeep) {
        this.typed = typed;
        this.isToKeep = isToKeep;
    }

    /** The typed password, or else the one that was kept. Empty if there is neither. */
    String passwordFor(Address address) throws CoreException {
        ISecurePreferences storage = typed.isEmpty() ? SecurePreferencesFactory.getDefault() : null;
        try {
            return storage != null && storage.nodeExists(NODE)
                    ? storage.node(NODE).get(keyOf(address), "")
                    : typed;
        } catch (StorageException e) {
            throw failure("read from", e);
        }
    }

    /** Called once the system has accepted it, so that a mistyped password cannot lock the user later. */
    void accepted(Address address) throws CoreException {
        if (!isToKeep || typed.isEmpty()) {
            return;
        }
        try {
            ISecurePreferences storage = SecurePreferencesFactory.getDefault();
            if (storage == null) {
                throw new IOException("This Eclipse has none.");
            }
            storage.node(NODE).put(keyOf(address), typed, true);
            storage.flush();
        } catch (StorageException | IOException e) {
            throw failure("kept in", e);
        }
    }

    /** Scheme, user, host, port and query, which names the client: all but what is fetched there. */
    static String keyOf(Address address) {
        return address.text().replaceFirst("(://[^/?]*)[^?]*", "$1");
    }

    private static CoreException failure(String verb, Exception cause) {
        return new CoreException(
                Status.error("The password cannot be " + verb + " the secure storage. " + cause.getMessage(), cause));
    }
}

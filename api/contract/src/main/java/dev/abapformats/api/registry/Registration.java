package dev.abapformats.api.registry;

import org.osgi.annotation.versioning.ProviderType;

/** Something added to the {@link FormatRegistry}. */
@ProviderType
public interface Registration extends AutoCloseable {

    /** Undoes the registration. Closing it again does nothing. */
    @Override
    void close();
}

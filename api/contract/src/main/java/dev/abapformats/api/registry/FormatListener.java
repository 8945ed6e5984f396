package dev.abapformats.api.registry;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears of formats as they come and go. Events arrive one at a time and in order, on a thread that changed the
 * registry, so a listener should be quick. It may call the registry. What it throws is logged.
 */
@ConsumerType
public interface FormatListener {

    /** A format has become available. */
    default void arrived(RegisteredFormat format) {}

    /** A format has gone. Drop all references to its plug-in, so that its classes can be unloaded. */
    default void departed(RegisteredFormat format) {}
}

package dev.abapformats.api.registry;

import java.util.List;

/**
 * The registry at one moment.
 *
 * @param formats the formats in use, sorted by id
 * @param refused the plug-ins that are not, also those whose bundle could not be resolved or activated
 */
public record RegistryStatus(List<RegisteredFormat> formats, List<Refusal> refused) {

    /** Copies the lists. */
    public RegistryStatus {
        formats = List.copyOf(formats);
        refused = List.copyOf(refused);
    }
}

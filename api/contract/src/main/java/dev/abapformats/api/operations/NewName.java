package dev.abapformats.api.operations;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One line of the table of old and new names.
 *
 * @param kind an object type, or for a part of an object a word such as {@code function} or {@code entity}
 * @param from the name in the source
 * @param to the name in the target
 * @param isOutside whether the source only uses the name, and does not define it
 */
@ProviderType
public record NewName(String kind, String from, String to, boolean isOutside) {}

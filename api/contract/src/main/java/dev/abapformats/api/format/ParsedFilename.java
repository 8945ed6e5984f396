package dev.abapformats.api.format;

import dev.abapformats.api.model.ObjectKey;
import org.jspecify.annotations.Nullable;

/**
 * What a file's name says. Parts that it does not have are empty.
 *
 * @param key the object that the file belongs to
 * @param subObject the part of that object, such as a function module; null for the object itself
 * @param content which of the object's files it is, such as {@code testclasses} or {@code texts}
 * @param language the BCP 47 tag of the file's language
 * @param extension the last part of the name, without its dot
 */
public record ParsedFilename(
        ObjectKey key, @Nullable ObjectKey subObject, String content, String language, String extension) {}

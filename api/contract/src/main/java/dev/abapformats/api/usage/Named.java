package dev.abapformats.api.usage;

import dev.abapformats.api.model.ObjectKey;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something that objects name: an object, or a part of one such as a function module.
 *
 * @param kind its object type; or a word in lower case, such as {@code function}, or {@code type} for an absent name
 *     whose uses do not tell more
 * @param title the kind as a person calls it, such as "function module"
 * @param name in upper case
 * @param object the object of the repository that is it or holds it; empty if it is absent
 * @param isMissing whether it is absent although it has a customer's name: Z, Y, or a namespace of the repository
 */
@ProviderType
public record Named(String kind, String title, String name, Optional<ObjectKey> object, boolean isMissing) {

    /** Whether it is a part of an object. */
    public boolean isPart() {
        return object.filter(key -> !key.type().equals(kind) || !key.name().equals(name))
                .isPresent();
    }
}

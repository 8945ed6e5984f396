package dev.abapformats.engine.compare;

import dev.abapformats.api.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * One way in which two versions of an object differ.
 *
 * @param kind what happened
 * @param area where
 * @param scope the role of a source, or the language of a translation; empty for a property
 * @param path a property's path, such as {@code fields[AMOUNT].length}, or a source's part, such as {@code method RUN};
 *     the root for a whole source or language
 * @param before the first version's value, if it has one
 * @param after the second version's value, if it has one
 * @param derived whether the value follows from other content, so that this is neither a loss nor a change
 */
public record Difference(
        Kind kind,
        Area area,
        String scope,
        ModelPath path,
        @Nullable Value before,
        @Nullable Value after,
        boolean derived) {

    /** What can happen to a value. One that is absent is at its default. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED,
        /** The items of a list whose order has meaning; the values are lists of their identities. */
        REORDERED
    }

    /** The parts of an object. */
    public enum Area {
        PROPERTY,
        SOURCE,
        TRANSLATION
    }

    /** The place within the whole object, such as {@code translations[de].header.description}. */
    public ModelPath place() {
        return switch (area) {
            case PROPERTY -> path;
            case SOURCE -> ModelPath.ROOT.member("sources").item(scope).resolve(path);
            case TRANSLATION ->
                ModelPath.ROOT.member("translations").item(scope).resolve(path);
        };
    }

    /** What kind of source it is about, such as {@code function} for the role {@code function/Z_READ}. */
    public String sourceKind() {
        return scope.split("/", 2)[0];
    }
}

package dev.abapformats.api.operations;

import dev.abapformats.api.model.Value;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One difference within an object. It has either values or a patch.
 *
 * @param kind what differs
 * @param path where, such as {@code fields[AMOUNT].length} or {@code main: method RUN}
 * @param before the old value; empty if there was none, and for a text of several lines
 * @param after the new value; empty if there is none, and for a text of several lines
 * @param patch for a text of several lines, the hunks of a unified diff; otherwise empty
 * @param oldText the old version of a source, if there is one and the comparison {@linkplain DiffOptions#locates() locates}
 * @param newText the same for the new version
 */
@ProviderType
public record Change(
        Kind kind,
        String path,
        Optional<Value> before,
        Optional<Value> after,
        String patch,
        Optional<SourceText> oldText,
        Optional<SourceText> newText) {
    /** A change without the texts of a source. */
    public Change(Kind kind, String path, Optional<Value> before, Optional<Value> after, String patch) {
        this(kind, path, before, after, patch, Optional.empty(), Optional.empty());
    }

    /** The parts of an object. */
    public enum Kind {
        /** The package that holds it. */
        PACKAGE,
        /** A property. */
        PROPERTY,
        /** A text in another language than the original. */
        TRANSLATION,
        /** A source, or a part of one. */
        SOURCE,
        /** Content that the model has no place for, named in its format's own terms. */
        REMAINDER
    }
}

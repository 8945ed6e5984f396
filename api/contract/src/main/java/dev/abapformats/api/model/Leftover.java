package dev.abapformats.api.model;

/**
 * One piece of a {@link Remainder}, described for reports and comparisons.
 *
 * @param kind whether a person wrote it
 * @param file the name of the file that holds it, without folders
 * @param path where it is, in the format's own terms, such as {@code DYNPROS} or {@code DD02L.AS4USER}
 * @param what what it is, in words that are the same for every object, such as "screens"; reports group by this
 * @param value the content, without administrative values; may be an empty structure for an omitted leftover
 */
public record Leftover(Kind kind, String file, String path, String what, Value value) {

    /** What leaving a leftover behind means. */
    public enum Kind {
        /** Authored, or not known to be anything else. It is listed as lost. */
        AUTHORED,
        /** Follows from other content, or records users and dates. It is counted as omitted. */
        DERIVED
    }
}

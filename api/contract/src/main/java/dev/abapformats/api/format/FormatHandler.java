package dev.abapformats.api.format;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads and writes the objects of one type.
 *
 * <p>In a format that can be read, {@link #write} need not report what it cannot hold: the host reads the files back
 * and reports every difference from the object. A write-only format reports its losses itself.
 */
@ConsumerType
public interface FormatHandler {

    /**
     * The object that some files hold. Whatever the model has no place for goes into its remainder. A write-only
     * format leaves this out.
     *
     * @throws FormatException if the files are broken
     */
    default AbapObject read(ObjectFiles files, FormatContext context) {
        throw new FormatException(Diagnostic.error(Codes.UNSUPPORTED_TYPE, "This format cannot be read."));
    }

    /**
     * An object's files, by name without folders. A remainder of this format goes back in its place; one of another
     * format is ignored. Equal input gives equal bytes. A read-only format leaves this out.
     *
     * @throws FormatException if this object has no form in the format; with the code {@link Codes#UNSUPPORTED_TYPE}
     *     the object is reported as lost rather than as broken
     */
    default Map<String, Bytes> write(AbapObject object, FormatContext context) {
        throw new FormatException(Diagnostic.error(Codes.UNSUPPORTED_TYPE, "This format cannot be written."));
    }

    /**
     * Whether a file that {@link #write} gives is only the object's share of a file that others add to as well. The host
     * reads it back with the object's other files, and {@linkplain #join joins} it with what else has its path. If that
     * is the file of another object, the other's key must sort after this one's.
     */
    default boolean isShare(String filename) {
        return false;
    }

    /** A file with an object's {@linkplain #isShare share} in it. A share alone is a whole file too. */
    default Bytes join(String filename, Bytes whole, Bytes share) {
        return share;
    }

    /** Reports, for {@code validate}, the faults that {@link #read} puts up with. Called only on readable files. */
    default void check(ObjectFiles files, FormatContext context) {}

    /**
     * Does for {@code validate} what {@link #read}, {@link #check} and {@link #write} would do in turn, where that is
     * quicker in one go. If it is empty, nothing was reported, and the host calls those three.
     *
     * @throws FormatException if the files are broken
     */
    default Optional<Inspection> inspect(ObjectFiles files, FormatContext context) {
        return Optional.empty();
    }

    /**
     * The JSON schema of the ABAP file formats that a file must satisfy, without version and extension: {@code func}
     * stands for {@code func-v1.json}.
     */
    default Optional<String> schemaOf(String filename) {
        return Optional.empty();
    }

    /**
     * The object of the same repository that a system generates this one from, or that holds its content. An object
     * that has one needs no files in another format, and is no loss there. One whose origin is absent has none.
     *
     * @param objects all objects of the repository, sorted by key; {@link FormatContext#find} reads them
     */
    default Optional<ObjectKey> generatedFrom(ObjectFiles files, List<ObjectEntry> objects, FormatContext context) {
        return Optional.empty();
    }
}

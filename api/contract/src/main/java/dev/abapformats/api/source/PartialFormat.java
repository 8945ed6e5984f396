package dev.abapformats.api.source;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A read-only format whose files show only some objects of an application, and only some parts of each. What they do
 * not show is unknown, not absent: an update keeps it, and a comparison leaves it out.
 *
 * <p>An object that could not be had at all is listed, and fails when it is read. A part that could not be had is
 * reported with the code {@link #NOT_READ}. The format keeps what it needs for the answers here in the remainders of
 * the repository and of each object.
 */
@ConsumerType
public interface PartialFormat extends FormatPlugin {
    /** The code of a diagnostic about something that a source may have, and that was not read. */
    String NOT_READ = "not-read";

    /**
     * Whether the index would list an object if it existed, so that its absence means that it was deleted.
     *
     * @param read the repository that this format indexed
     * @param packages where another repository has the object, from its top package down; empty if that is unknown
     */
    boolean wouldList(Repository read, ObjectKey key, List<String> packages);

    /**
     * What reading would have shown of another version of an object: that version without all that was not read.
     *
     * @param other a version from any format
     * @param read the version that this format read
     * @param context the repository of the other version
     */
    AbapObject visiblePart(AbapObject other, AbapObject read, FormatContext context);
}

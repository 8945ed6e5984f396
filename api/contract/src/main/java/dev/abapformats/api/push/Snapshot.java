package dev.abapformats.api.push;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.ObjectKey;
import java.util.Map;

/**
 * What a system holds.
 *
 * @param files the active versions below the root package, in a {@link dev.abapformats.api.source.PartialFormat}
 * @param drafts the inactive versions among the objects that were read
 * @param elsewhere the package of each object that was asked for, and that lies outside the root package
 */
public record Snapshot(FileTree files, Map<ObjectKey, Draft> drafts, Map<ObjectKey, String> elsewhere) {
    /** Copies the maps. */
    public Snapshot {
        drafts = Map.copyOf(drafts);
        elsewhere = Map.copyOf(elsewhere);
    }

    /**
     * A version that is saved and not active.
     *
     * @param files all of the object as it was last saved, less any empty part that a broken-off push has created
     * @param user who saved it; empty if that is unknown
     * @param isOwn whether that is the user who pushes
     */
    public record Draft(ObjectFiles files, String user, boolean isOwn) {}
}

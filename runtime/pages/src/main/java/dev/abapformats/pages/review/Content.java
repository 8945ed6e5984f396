package dev.abapformats.pages.review;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.pages.Wording;
import java.util.List;

/**
 * What a card says: in its header, and inside.
 *
 * @param hasBefore whether there is a column for the old version
 * @param hasAfter whether there is one for the new version
 */
public record Content(boolean hasBefore, boolean hasAfter, List<Topic> topics, List<Part> parts) {

    /** Unless it is {@code highlighted}, whole sources are plain text and screens are not drawn. */
    public static Content of(ObjectDiff object, boolean highlighted) {
        List<Part> parts = new Sorter(object, highlighted).sort(Wording.shown(object));
        boolean isWhole = object.status() != ObjectDiff.Status.CHANGED;
        return new Content(
                object.status() != ObjectDiff.Status.ADDED,
                object.status() != ObjectDiff.Status.REMOVED,
                // That a new object has a description and a source is no news.
                Topic.of(parts.stream()
                        .flatMap(Part::mentions)
                        .filter(mention -> !isWhole || !mention.noun().isEmpty())),
                parts);
    }

    /** A repository's settings are shown like the properties of an object of no type. */
    public static Content ofSettings(List<Change> changes) {
        return of(new ObjectDiff(new ObjectKey("-", "-"), ObjectDiff.Status.CHANGED, changes), true);
    }

    public boolean hasTopics() {
        return !topics.isEmpty();
    }
}

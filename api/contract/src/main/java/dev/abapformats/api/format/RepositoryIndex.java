package dev.abapformats.api.format;

import dev.abapformats.api.model.Repository;
import java.util.Comparator;
import java.util.List;

/**
 * The contents of a repository. Files that it does not name belong to no object, and a conversion copies them.
 *
 * @param repository what is true of it as a whole
 * @param objects its objects, sorted by key; an object found in two places has two entries
 * @param descriptors the paths of the format's own files, which {@link RepositoryLayout#descriptors} writes anew
 */
public record RepositoryIndex(Repository repository, List<ObjectEntry> objects, List<String> descriptors) {

    /** Copies and sorts the lists. */
    public RepositoryIndex {
        objects =
                objects.stream().sorted(Comparator.comparing(ObjectEntry::key)).toList();
        descriptors = descriptors.stream().sorted().toList();
    }
}

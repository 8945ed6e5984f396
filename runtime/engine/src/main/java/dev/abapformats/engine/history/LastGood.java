package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.OpenRepository;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;

/**
 * Finds the version that stands in for a broken object: that of the first parent commit which has one. It goes by the
 * target's trees alone, so a run that goes on from another finds the same.
 */
final class LastGood {

    private final ObjectStore store;
    private final GuardedFormat format;
    private final String rootPackage;

    /** What some trees have of the objects that were broken there. An object often stays broken for a while. */
    private final RecentlyUsed<ObjectId, Map<ObjectKey, Version>> known = new RecentlyUsed<>(64);

    private final RecentlyUsed<ObjectId, Optional<OpenRepository>> indexed = new RecentlyUsed<>(2);

    /** Where an object's files are. Without entries, there is no version. */
    record Version(List<ObjectEntry> entries, StoredFiles files) {}

    LastGood(ObjectStore store, GuardedFormat format, String rootPackage) {
        this.store = store;
        this.format = format;
        this.rootPackage = rootPackage;
    }

    /** The version in the first of some trees that has one. */
    Version of(ObjectKey key, List<ObjectId> trees) throws IOException {
        for (ObjectId tree : trees) {
            Optional<Version> noted = known.get(tree).map(versions -> versions.get(key));
            Version version = noted.isPresent() ? noted.get() : lookUp(key, tree);
            if (!version.entries().isEmpty()) {
                return version;
            }
        }
        return none();
    }

    /** Notes the versions that went into a tree. */
    void note(ObjectId tree, Map<ObjectKey, Version> versions) {
        if (!versions.isEmpty()) {
            known.put(tree, versions);
        }
    }

    private Version lookUp(ObjectKey key, ObjectId tree) throws IOException {
        Optional<Optional<OpenRepository>> earlier = indexed.get(tree);
        Optional<OpenRepository> repository = earlier.isPresent() ? earlier.get() : indexed.put(tree, index(tree));
        if (repository.isEmpty() || !(repository.get().files().all() instanceof StoredFiles all)) {
            return none();
        }
        List<ObjectEntry> entries = List.copyOf(repository.get().entriesOf(key));
        Map<String, ObjectId> blobs = new HashMap<>();
        for (ObjectEntry entry : entries) {
            for (String path : entry.files()) {
                blobs.put(path, all.blobAt(path));
            }
        }
        return new Version(entries, new StoredFiles(store, blobs));
    }

    private Optional<OpenRepository> index(ObjectId tree) throws IOException {
        try {
            return Optional.of(OpenRepository.index(format, store.filesOf(tree), Map.of(), rootPackage));
        } catch (FormatException e) {
            CommitConverter.requireFaultOfTheFiles(e);
            return Optional.empty();
        }
    }

    private Version none() {
        return new Version(List.of(), new StoredFiles(store, Map.of()));
    }
}

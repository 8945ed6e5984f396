package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import java.io.IOException;
import java.util.ArrayList;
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
    private final Map<String, String> options;
    private final RecentlyUsed<Parent, Optional<OpenRepository>> indexed = new RecentlyUsed<>(2);

    private record Parent(ObjectId tree, String rootPackage) {}

    /**
     * Where an object's files are. Without entries, there is no version.
     *
     * @param shares what it has in files that several objects share, by path
     */
    record Version(List<ObjectEntry> entries, StoredFiles files, Map<String, Bytes> shares, List<Diagnostic> losses) {}

    /** For a target's format and its options. */
    LastGood(ObjectStore store, GuardedFormat format, Map<String, String> options) {
        this.store = store;
        this.format = format;
        this.options = options;
    }

    /** The version in the first of some trees that has one, fitted into the commit whose source has it broken. */
    Version of(ObjectKey key, List<ObjectId> trees, ObjectVersion broken) throws IOException {
        for (ObjectId tree : trees) {
            Parent parent = new Parent(tree, broken.repository().facts().rootPackage());
            Optional<Optional<OpenRepository>> earlier = indexed.get(parent);
            Optional<OpenRepository> repository =
                    earlier.isPresent() ? earlier.get() : indexed.put(parent, index(parent));
            if (repository.isPresent() && repository.get().has(key)) {
                return fitted(repository.get().versionOf(key), broken);
            }
        }
        return new Version(List.of(), new StoredFiles(store, Map.of()), Map.of(), List.of());
    }

    private Version fitted(ObjectVersion earlier, ObjectVersion broken) throws IOException {
        StoredFiles all = (StoredFiles) earlier.repository().files().all();
        List<ObjectEntry> entries = new ArrayList<>();
        Map<String, ObjectId> blobs = new HashMap<>();
        Map<String, Bytes> shares = new HashMap<>();
        List<Diagnostic> losses = new ArrayList<>();
        for (ObjectVersion place : earlier.places()) {
            Fit fit;
            try {
                fit = fit(place, broken);
            } catch (FormatException e) {
                CommitConverter.requireFaultOfTheFiles(e);
                Map<String, String> same = new HashMap<>();
                place.entry().files().forEach(path -> same.put(path, path));
                fit = new Fit(place.packageName(), same, Map.of());
                losses.add(Diagnostic.warning(
                                Codes.LAST_GOOD,
                                "The last good version stays in its old place, and lacks what it has in shared files.")
                        .withDetail(e.diagnostic().message())
                        .about(place.key()));
            }
            for (Map.Entry<String, String> path : fit.origins().entrySet()) {
                blobs.put(path.getKey(), all.blobAt(path.getValue()));
            }
            shares.putAll(fit.shares());
            List<String> paths = new ArrayList<>(fit.origins().keySet());
            paths.addAll(fit.shares().keySet());
            entries.add(new ObjectEntry(place.key(), fit.packageName(), paths));
        }
        return new Version(entries, new StoredFiles(store, blobs), shares, losses);
    }

    /** @param origins the former path of each of the object's own files, by the new one */
    private record Fit(String packageName, Map<String, String> origins, Map<String, Bytes> shares) {}

    /** The files keep their content. They follow if folders or packages have changed, and shares are written anew. */
    private Fit fit(ObjectVersion earlier, ObjectVersion broken) {
        OpenRepository source = broken.repository();
        OpenRepository parent = earlier.repository();
        Repository facts = source.facts();
        Findings unheard = new Findings();
        Lookup others = parent.lookup();
        ObjectWriter writer = new ObjectWriter(
                format, new Context(format.id(), options, facts, others, false, unheard), parent.facts(), others);
        AbapObject old = earlier.object();
        AbapObject object = facts.packages().containsKey(old.packageName()) || !broken.exists()
                ? old
                : old.withPackage(broken.packageName());
        Map<String, String> origins = new HashMap<>();
        for (String path : earlier.entry().files()) {
            String name = FileTree.nameOf(path);
            origins.put(
                    writer.moves(old, object, name)
                            ? writer.place(object, Map.of(name, Bytes.utf8(""))).firstKey()
                            : path,
                    path);
        }
        // Within one format, a shared file comes from the source as an object of its own.
        Map<String, Bytes> shares = new HashMap<>();
        if (!writer.hasFormatOf(source)) {
            shares.putAll(writer.write(object, others, unheard));
            shares.keySet().removeIf(name -> !format.isShare(object.key().type(), name));
        }
        return new Fit(object.packageName(), origins, writer.place(object, shares));
    }

    private Optional<OpenRepository> index(Parent parent) throws IOException {
        try {
            return Optional.of(
                    OpenRepository.index(format, store.filesOf(parent.tree()), Map.of(), parent.rootPackage()));
        } catch (FormatException e) {
            CommitConverter.requireFaultOfTheFiles(e);
            return Optional.empty();
        }
    }
}

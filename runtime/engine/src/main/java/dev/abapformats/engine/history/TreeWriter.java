package dev.abapformats.engine.history;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.files.GitTree;
import dev.abapformats.engine.files.GitTree.Blob;
import dev.abapformats.engine.output.Destination;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.TreeFormatter;
import org.jspecify.annotations.Nullable;

/** Makes git trees of the files of one commit after another. What the commit before had too is not written again. */
final class TreeWriter {

    private final ObjectStore store;

    /** The files of the source that the store has too. */
    private final Set<ObjectId> copied = new HashSet<>();

    /** The commit that was written last: its folders, its files, and those of them that were given by content. */
    private final Folder top = new Folder();

    private Map<String, Blob> earlierFiles = Map.of();
    private Map<String, Written> earlierContents = Map.of();

    private record Entry(String name, FileMode mode, ObjectId id) {}

    private record Written(Bytes content, ObjectId id) {}

    TreeWriter(ObjectStore store) {
        this.store = store;
    }

    /** Takes the files of one commit. */
    final class Draft implements Destination {

        private final Map<String, Blob> files = HashMap.newHashMap(earlierFiles.size());
        private final Map<String, Written> written = new HashMap<>();

        @Override
        public FileTree existing() {
            return new MemoryTree(Map.of());
        }

        @Override
        public void put(String path, Bytes content) throws IOException {
            Written earlier = earlierContents.get(path);
            Written file = earlier != null && earlier.content().equals(content)
                    ? earlier
                    : new Written(content, store.insert(content));
            written.put(path, file);
            files.put(path, new Blob(file.id(), false));
        }

        @Override
        public boolean link(String path, FileTree from) throws IOException {
            if (from instanceof StoredFiles stored) {
                files.put(path, new Blob(stored.blobAt(path), false));
            } else if (from instanceof GitTree source) {
                ObjectId id = source.blobAt(path).orElseThrow().id();
                if (!copied.contains(id)) {
                    copied.add(store.insert(source.read(path)));
                }
                files.put(path, new Blob(id, false));
            } else {
                return false;
            }
            return true;
        }

        @Override
        public void makeExecutable(String path) {
            files.computeIfPresent(path, (_, blob) -> new Blob(blob.id(), true));
        }

        @Override
        public Bytes staged(String path) throws IOException {
            Blob blob = files.get(path);
            if (blob == null) {
                throw new NoSuchFileException(path);
            }
            return store.read(blob.id());
        }

        /** Writes the trees, and gives the id of the top one. */
        ObjectId write() throws IOException {
            for (String path : earlierFiles.keySet()) {
                if (!files.containsKey(path)) {
                    top.set(path, null);
                }
            }
            files.forEach((path, blob) -> {
                if (!blob.equals(earlierFiles.get(path))) {
                    top.set(path, blob);
                }
            });
            earlierFiles = files;
            earlierContents = written;
            return top.write();
        }
    }

    /** A folder, which keeps its id until something below it changes. */
    private final class Folder {

        private final Map<String, Blob> files = new HashMap<>();
        private final Map<String, Folder> folders = new HashMap<>();
        private @Nullable ObjectId id;

        /** Puts a file at a path below, or with none, removes the one that is there. */
        void set(String path, @Nullable Blob blob) {
            id = null;
            int slash = path.indexOf('/');
            if (slash < 0) {
                files.compute(path, (_, _) -> blob);
                return;
            }
            String name = path.substring(0, slash);
            Folder folder = folders.computeIfAbsent(name, _ -> new Folder());
            folder.set(path.substring(slash + 1), blob);
            if (folder.files.isEmpty() && folder.folders.isEmpty()) {
                folders.remove(name);
            }
        }

        ObjectId write() throws IOException {
            if (id == null) {
                // Git sorts by bytes, and a folder as if its name ended in a slash.
                Map<byte[], Entry> entries = new TreeMap<>(Arrays::compareUnsigned);
                files.forEach((name, blob) -> entries.put(
                        name.getBytes(StandardCharsets.UTF_8),
                        new Entry(
                                name,
                                blob.isExecutable() ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE,
                                blob.id())));
                for (Map.Entry<String, Folder> folder : folders.entrySet()) {
                    entries.put(
                            (folder.getKey() + "/").getBytes(StandardCharsets.UTF_8),
                            new Entry(
                                    folder.getKey(),
                                    FileMode.TREE,
                                    folder.getValue().write()));
                }
                TreeFormatter tree = new TreeFormatter();
                entries.values().forEach(entry -> tree.append(entry.name(), entry.mode(), entry.id()));
                id = store.insert(Constants.OBJ_TREE, tree.toByteArray());
            }
            return id;
        }
    }
}

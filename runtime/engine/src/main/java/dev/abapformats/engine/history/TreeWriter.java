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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.TreeFormatter;

/** Makes git trees of the files of one commit after another. What the commit before had too is not written again. */
final class TreeWriter {

    private final ObjectStore store;

    /** The files of the source that the store has too. */
    private final Set<ObjectId> copied = new HashSet<>();

    private Map<List<Entry>, ObjectId> earlierTrees = Map.of();
    private Map<String, Written> earlierFiles = Map.of();

    private record Entry(String name, FileMode mode, ObjectId id) {

        /** Git sorts by bytes, and a folder as if its name ended in a slash. */
        byte[] sortKey() {
            return (mode.equals(FileMode.TREE) ? name + "/" : name).getBytes(StandardCharsets.UTF_8);
        }
    }

    private record Written(Bytes content, ObjectId id) {}

    TreeWriter(ObjectStore store) {
        this.store = store;
    }

    /** Takes the files of one commit. */
    final class Draft implements Destination {

        private final Map<String, Blob> files = new LinkedHashMap<>();
        private final Map<String, Written> written = new HashMap<>();
        private final Map<List<Entry>, ObjectId> trees = new HashMap<>();

        @Override
        public FileTree existing() {
            return new MemoryTree(Map.of());
        }

        @Override
        public void put(String path, Bytes content) throws IOException {
            Written earlier = earlierFiles.get(path);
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
            List<Map.Entry<String, Blob>> sorted = new ArrayList<>(files.entrySet());
            sorted.sort(Map.Entry.comparingByKey());
            ObjectId top = write(sorted, 0);
            earlierTrees = trees;
            earlierFiles = written;
            return top;
        }

        /** Writes a folder, given all files below it and the length of its path. */
        private ObjectId write(List<Map.Entry<String, Blob>> below, int start) throws IOException {
            List<Entry> entries = new ArrayList<>();
            int next = 0;
            while (next < below.size()) {
                int first = next++;
                String path = below.get(first).getKey();
                int slash = path.indexOf('/', start);
                if (slash < 0) {
                    Blob blob = below.get(first).getValue();
                    FileMode mode = blob.isExecutable() ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE;
                    entries.add(new Entry(path.substring(start), mode, blob.id()));
                } else {
                    String folder = path.substring(0, slash + 1);
                    while (next < below.size() && below.get(next).getKey().startsWith(folder)) {
                        next++;
                    }
                    ObjectId tree = write(below.subList(first, next), slash + 1);
                    entries.add(new Entry(path.substring(start, slash), FileMode.TREE, tree));
                }
            }
            ObjectId earlier = earlierTrees.get(entries);
            ObjectId id = earlier != null ? earlier : insert(entries);
            trees.put(entries, id);
            return id;
        }
    }

    private ObjectId insert(List<Entry> entries) throws IOException {
        TreeFormatter tree = new TreeFormatter();
        entries.stream()
                .sorted(Comparator.comparing(Entry::sortKey, Arrays::compareUnsigned))
                .forEach(entry -> tree.append(entry.name(), entry.mode(), entry.id()));
        return store.insert(Constants.OBJ_TREE, tree.toByteArray());
    }
}

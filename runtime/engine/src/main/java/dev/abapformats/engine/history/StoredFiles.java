package dev.abapformats.engine.history;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.ObjectId;

/** Files that are in the store already, by path. */
record StoredFiles(ObjectStore store, Map<String, ObjectId> blobs) implements FileTree {

    @Override
    public List<String> paths() {
        return blobs.keySet().stream().sorted().toList();
    }

    @Override
    public Bytes read(String path) throws IOException {
        return store.read(blobAt(path));
    }

    ObjectId blobAt(String path) throws NoSuchFileException {
        ObjectId blob = blobs.get(path);
        if (blob == null) {
            throw new NoSuchFileException(path);
        }
        return blob;
    }
}

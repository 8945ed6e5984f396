package dev.abapformats.api.files;

import dev.abapformats.api.model.Bytes;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Files held in memory.
 *
 * @param files content by path
 */
public record MemoryTree(Map<String, Bytes> files) implements FileTree {

    /** Copies the files, sorting them by path. */
    public MemoryTree {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    @Override
    public List<String> paths() {
        return List.copyOf(files.keySet());
    }

    @Override
    public Bytes read(String path) throws NoSuchFileException {
        Bytes content = files.get(path);
        if (content == null) {
            throw new NoSuchFileException(path);
        }
        return content;
    }
}

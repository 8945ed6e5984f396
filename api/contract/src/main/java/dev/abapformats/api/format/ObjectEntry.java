package dev.abapformats.api.format;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where one object is in a repository.
 *
 * @param key type and name
 * @param packageName its package, or empty if unknown
 * @param files the paths of its files, sorted; no two have the same name
 */
public record ObjectEntry(ObjectKey key, String packageName, List<String> files) {

    /** Copies and sorts the paths. */
    public ObjectEntry {
        files = files.stream().sorted().toList();
    }

    /** Reads the files. */
    public ObjectFiles load(FileTree tree) throws IOException {
        Map<String, Bytes> contents = new TreeMap<>();
        for (String path : files) {
            contents.put(FileTree.nameOf(path), tree.read(path));
        }
        return new ObjectFiles(key, packageName, contents);
    }
}

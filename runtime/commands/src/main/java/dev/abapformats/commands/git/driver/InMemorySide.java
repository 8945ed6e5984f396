package dev.abapformats.commands.git.driver;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.git.process.TreeListing;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One side of a merge as a small repository in memory.
 *
 * @param path the file that git asked about
 */
record InMemorySide(String format, MemoryTree files, List<ObjectEntry> objects, String path) {
    /** Loads the objects of a tree, and of its other files only those that their format reads. */
    static InMemorySide of(Operations operations, TreeListing tree, String path) throws IOException {
        Map<String, Bytes> loaded = new ConcurrentHashMap<>();
        List<String> paths = tree.paths();
        if (paths.isEmpty()) {
            return new InMemorySide("", new MemoryTree(loaded), List.of(), path);
        }
        FileTree watched = new FileTree() {
            @Override
            public List<String> paths() {
                return paths;
            }

            @Override
            public Bytes read(String file) throws IOException {
                Bytes content = tree.read(file);
                loaded.put(file, content);
                return content;
            }
        };
        Listing listing = operations.list(Source.of(watched));
        for (ObjectEntry entry : listing.objects()) {
            entry.load(watched);
        }
        return new InMemorySide(listing.format(), new MemoryTree(loaded), listing.objects(), path);
    }

    Source source() {
        return Source.of(files).withFormat(format);
    }

    /** The file that git asked about. */
    Bytes content() {
        return files.files().getOrDefault(path, Bytes.utf8(""));
    }

    List<ObjectKey> keys() {
        return objects.stream().map(ObjectEntry::key).toList();
    }

    /** The object that the file belongs to. */
    Optional<ObjectKey> owner() {
        return objects.stream()
                .filter(entry -> entry.files().contains(path))
                .map(ObjectEntry::key)
                .findFirst();
    }

    /** An object's files, by name. */
    Map<String, Bytes> filesOf(ObjectKey key) {
        Map<String, Bytes> byName = new HashMap<>();
        pathsOf(key)
                .forEach(file -> byName.put(FileTree.nameOf(file), files.files().get(file)));
        return byName;
    }

    Map<String, String> pathsByName(ObjectKey key) {
        Map<String, String> byName = new TreeMap<>();
        pathsOf(key).forEach(file -> byName.put(FileTree.nameOf(file), file));
        return byName;
    }

    /** This repository with other files for the object, in the folder of its own. */
    Source with(ObjectKey key, Map<String, Bytes> byName) {
        Map<String, Bytes> changed = new HashMap<>(files.files());
        pathsOf(key).forEach(changed::remove);
        byName.forEach((name, content) -> changed.put(FileTree.folderOf(path) + name, content));
        return Source.of(new MemoryTree(changed)).withFormat(format);
    }

    private List<String> pathsOf(ObjectKey key) {
        return objects.stream()
                .filter(entry -> entry.key().equals(key))
                .flatMap(entry -> entry.files().stream())
                .toList();
    }
}

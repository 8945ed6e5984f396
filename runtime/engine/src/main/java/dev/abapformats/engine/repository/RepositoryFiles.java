package dev.abapformats.engine.repository;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.files.SafePaths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files of a repository.
 *
 * @param all every one of them
 * @param visible those that a format sees: all but the carry folder and what editors leave behind
 */
public record RepositoryFiles(FileTree all, FileTree visible) {
    public static RepositoryFiles of(FileTree files) throws IOException {
        List<String> all = files.paths();
        List<String> visible = new ArrayList<>(all.size());
        for (String path : all) {
            if (!path.startsWith(SafePaths.CARRY) && !EditorFiles.isStray(path, all)) {
                visible.add(path);
            }
        }
        return new RepositoryFiles(files, visible.size() == all.size() ? files : new PartialTree(files, visible));
    }

    /** The paths that a format does not see. */
    public List<String> hidden() throws IOException {
        List<String> seen = visible.paths();
        return all.paths().stream()
                .filter(path -> Collections.binarySearch(seen, path) < 0)
                .toList();
    }

    /** The visible paths that an index does not name, sorted. */
    List<String> notIn(RepositoryIndex index) throws IOException {
        List<String> paths = visible.paths();
        BitSet taken = new BitSet(paths.size());
        Stream.concat(index.descriptors().stream(), index.objects().stream().flatMap(entry -> entry.files().stream()))
                .mapToInt(path -> Collections.binarySearch(paths, path))
                .filter(at -> at >= 0)
                .forEach(taken::set);
        taken.flip(0, paths.size());
        return taken.stream().mapToObj(paths::get).toList();
    }
}

package dev.abapformats.commands.git.process;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The files of a commit or of the index.
 *
 * @param ids git's id of each file's content, by path
 */
public record TreeListing(NavigableMap<String, String> ids, Blobs blobs) implements FileTree {
    private static final String REGULAR_FILE = "100";

    /** The parent of a first commit does not exist, and has no files. */
    public static TreeListing ofCommit(Git git, String commit, Blobs blobs) throws IOException {
        String entries = git.ask("ls-tree", "-r", "-z", "--full-tree", commit).orElse("");
        return parse(List.of(entries.split("\0")), 2, blobs);
    }

    /** The files of a commit that must be readable, since no files would mean that all were deleted. */
    public static TreeListing ofKnownCommit(Git git, String commit, Blobs blobs) throws IOException {
        return parse(git.items("ls-tree", "-r", "-z", "--full-tree", commit), 2, blobs);
    }

    public static TreeListing ofIndex(Git git, Blobs blobs) throws IOException {
        return parse(git.items("ls-files", "--stage", "-z"), 1, blobs);
    }

    private static TreeListing parse(List<String> entries, int idColumn, Blobs blobs) {
        NavigableMap<String, String> ids = new TreeMap<>();
        for (String entry : entries) {
            int tab = entry.indexOf('\t');
            if (entry.startsWith(REGULAR_FILE)) {
                ids.put(entry.substring(tab + 1), entry.substring(0, tab).split(" ")[idColumn]);
            }
        }
        return new TreeListing(ids, blobs);
    }

    /** Where a file with this content is: at its path, or else under its name in another package's folder. */
    public Optional<String> find(String path, String id) {
        if (id.equals(ids.get(path))) {
            return Optional.of(path);
        }
        return ids.entrySet().stream()
                .filter(file -> file.getValue().equals(id)
                        && FileTree.nameOf(file.getKey()).equals(FileTree.nameOf(path)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public TreeListing with(String path, String id) {
        NavigableMap<String, String> changed = new TreeMap<>(ids);
        changed.put(path, id);
        return new TreeListing(changed, blobs);
    }

    public TreeListing only(Predicate<String> wanted) {
        NavigableMap<String, String> kept = new TreeMap<>(ids);
        kept.keySet().removeIf(wanted.negate());
        return new TreeListing(kept, blobs);
    }

    /** The files of a folder, with paths that start there. */
    public TreeListing below(String folder) {
        NavigableMap<String, String> inside = new TreeMap<>();
        ids.subMap(folder, folder + Character.MAX_VALUE)
                .forEach((path, id) -> inside.put(path.substring(folder.length()), id));
        return new TreeListing(inside, blobs);
    }

    @Override
    public List<String> paths() {
        return List.copyOf(ids.keySet());
    }

    @Override
    public Bytes read(String path) throws IOException {
        String id = ids.get(path);
        if (id == null) {
            throw new NoSuchFileException(path);
        }
        return blobs.read(id);
    }
}

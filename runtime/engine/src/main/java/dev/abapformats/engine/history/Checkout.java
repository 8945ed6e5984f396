package dev.abapformats.engine.history;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.files.FileNames;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.files.WindowsName;
import dev.abapformats.engine.output.WorkFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEditor;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/**
 * Brings a work tree and its index to another tree. Unlike JGit's own, it can be repeated after a kill, runs no filter
 * of the user's, and writes names in any locale. As in git, an edit to a file that does not change is left alone.
 */
final class Checkout {

    private final Path root;
    private final Repository git;
    private final ObjectStore store;
    private final Map<String, Change> changes = new TreeMap<>();

    /** What a path is to have, which may be nothing, and the contents that may be overwritten there. */
    private record Change(FileMode mode, ObjectId id, Set<ObjectId> known) {
        boolean isRemoval() {
            return mode.equals(FileMode.MISSING);
        }
    }

    /** Plans the way to a tree from any of some others: HEAD's or else the zero id, and those of checkouts that were killed. */
    Checkout(Path root, Repository git, ObjectStore store, List<ObjectId> earlier, ObjectId wanted) throws IOException {
        this.root = root;
        this.git = git;
        this.store = store;
        try (TreeWalk walk = store.newWalk()) {
            walk.addTree(wanted);
            for (ObjectId tree : earlier) {
                if (tree.equals(ObjectId.zeroId())) {
                    walk.addTree(new EmptyTreeIterator());
                } else {
                    walk.addTree(tree);
                }
            }
            walk.setRecursive(true);
            walk.setFilter(TreeFilter.ANY_DIFF);
            while (walk.next()) {
                Set<ObjectId> known = new HashSet<>();
                for (int tree = 0; tree < walk.getTreeCount(); tree++) {
                    known.add(walk.getObjectId(tree));
                }
                changes.put(
                        SafePaths.require(walk.getPathString()),
                        new Change(walk.getFileMode(0), walk.getObjectId(0), known));
            }
        }
    }

    /** The first path at which work that is not committed would be overwritten. */
    Optional<String> obstacle() throws IOException {
        DirCache index = git.readDirCache();
        for (Map.Entry<String, Change> change : changes.entrySet()) {
            String path = change.getKey();
            DirCacheEntry staged = index.getEntry(path);
            if ((staged != null && !change.getValue().known().contains(staged.getObjectId()))
                    || !isFree(path, change.getValue())) {
                return Optional.of(path);
            }
            for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
                String folder = path.substring(0, slash);
                if (!changes.containsKey(folder) && isOtherThanFolder(FileNames.resolve(root, folder))) {
                    return Optional.of(folder);
                }
            }
        }
        return Optional.empty();
    }

    private boolean isFree(String path, Change change) throws IOException {
        Path file = FileNames.resolve(root, path);
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            // Git may have checked the file out with other line ends.
            String content = withLineFeeds(Bytes.of(Files.readAllBytes(file)));
            for (ObjectId known : change.known()) {
                if (!known.equals(ObjectId.zeroId())
                        && withLineFeeds(store.read(known)).equals(content)) {
                    return true;
                }
            }
            // Where case does not count, this is the file of a path that goes.
            return changes.entrySet().stream()
                    .anyMatch(other -> !change.isRemoval()
                            && other.getValue().isRemoval()
                            && other.getKey().equalsIgnoreCase(path)
                            && isSameFile(file, FileNames.resolve(root, other.getKey())));
        }
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            return change.isRemoval()
                    || FolderTree.of(file).paths().stream().allMatch(below -> changes.containsKey(path + "/" + below));
        }
        return !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** Changes the files, each by one rename from a folder on the same file system, and then the index. */
    void apply(Path scratch) throws IOException {
        DirCache index = git.lockDirCache();
        try {
            DirCacheEditor editor = index.editor();
            for (Map.Entry<String, Change> change : changes.entrySet()) {
                if (change.getValue().isRemoval()) {
                    Path file = FileNames.resolve(root, change.getKey());
                    if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && Files.exists(file)) {
                        Files.delete(file);
                    }
                    WorkFolder.removeWhileEmpty(Objects.requireNonNull(file.getParent()), root);
                    editor.add(new DirCacheEditor.DeletePath(change.getKey()));
                }
            }
            editor.finish();
            editor = index.editor();
            for (Map.Entry<String, Change> change : changes.entrySet()) {
                if (!change.getValue().isRemoval()) {
                    editor.add(write(change.getKey(), change.getValue(), scratch.resolve("file")));
                }
            }
            editor.finish();
            index.write();
            if (!index.commit()) {
                throw new IOException("The index of " + root + " cannot be written.");
            }
        } finally {
            index.unlock();
        }
    }

    private DirCacheEditor.PathEdit write(String path, Change change, Path temporary) throws IOException {
        if (root.getFileSystem().getSeparator().equals("\\")) {
            WindowsName.require(path);
        }
        Bytes content = store.read(change.id());
        Files.write(temporary, content.toArray());
        if (change.mode().equals(FileMode.EXECUTABLE_FILE)) {
            temporary.toFile().setExecutable(true, false);
        }
        Instant modified = Files.getLastModifiedTime(temporary).toInstant();
        Path file = FileNames.resolve(root, path);
        Files.createDirectories(file.getParent());
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.delete(file);
        }
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        return new DirCacheEditor.PathEdit(path) {
            @Override
            public void apply(DirCacheEntry entry) {
                entry.setFileMode(change.mode());
                entry.setObjectId(change.id());
                entry.setLength(content.size());
                entry.setLastModified(modified);
            }
        };
    }

    private static boolean isOtherThanFolder(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsAbsent) {
            return false;
        }
    }

    private static String withLineFeeds(Bytes content) {
        return content.decode(StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
    }
}

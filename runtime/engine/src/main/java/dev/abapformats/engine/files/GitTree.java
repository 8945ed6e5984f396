package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.support.LargestFileTracker;
import dev.abapformats.toolkit.text.Limit;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * The files of a folder at a git revision, read from the repository's objects with no checkout. JGit is loaded only
 * with this class.
 */
final class GitTree implements OpenTree {
    private final Repository git;
    private final Map<String, ObjectId> blobs;
    private final List<String> paths;

    private GitTree(Repository git, Map<String, ObjectId> blobs) {
        this.git = git;
        this.blobs = blobs;
        this.paths = List.copyOf(blobs.keySet());
    }

    /** The folder is a bare repository, a work tree, or a folder inside one; {@code below} leads on from there. */
    static OpenTree open(Path folder, String below, String revision) throws IOException {
        GitIsolation.applyIfAsked();
        String source = folder.resolve(below) + "@" + revision;
        if (!folder.toAbsolutePath().getFileSystem().equals(FileSystems.getDefault())) {
            throw unusable(source, "Revisions are read only from the machine's own file system.");
        }
        Path real = folder.toRealPath();
        FileRepositoryBuilder builder = new FileRepositoryBuilder().findGitDir(real.toFile());
        if (builder.getGitDir() == null) {
            throw unusable(source, "The folder is not in a git repository, so it has no revisions.");
        }
        Repository git = builder.setMustExist(true).build();
        try {
            ObjectId tree = subtree(git, source, new Revisions(git, source).treeOf(revision), inside(git, real));
            return new GitTree(git, list(git, source, subtree(git, source, tree, below)));
        } catch (IOException | RuntimeException e) {
            git.close();
            throw e;
        }
    }

    /** The folder's path within the work tree. */
    private static String inside(Repository git, Path folder) throws IOException {
        if (git.isBare() || folder.startsWith(git.getDirectory().toPath().toRealPath())) {
            return "";
        }
        StringJoiner path = new StringJoiner("/");
        git.getWorkTree().toPath().toRealPath().relativize(folder).forEach(segment -> path.add(segment.toString()));
        return path.toString();
    }

    private static ObjectId subtree(Repository git, String source, ObjectId root, String path) throws IOException {
        if (path.isEmpty()) {
            return root;
        }
        try (TreeWalk walk = TreeWalk.forPath(git, path, root)) {
            if (walk == null || !walk.isSubtree()) {
                throw unusable(source, "The folder " + path + " does not exist at that revision.");
            }
            return walk.getObjectId(0);
        }
    }

    /** Symbolic links and submodules are no files of this repository. */
    private static Map<String, ObjectId> list(Repository git, String source, ObjectId tree) throws IOException {
        Map<String, ObjectId> blobs = new TreeMap<>();
        try (TreeWalk walk = new TreeWalk(git)) {
            walk.addTree(tree);
            walk.setRecursive(true);
            while (walk.next()) {
                String path = walk.getPathString();
                SafePaths.requireInside(source, path);
                if ((walk.getRawMode(0) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE
                        && !SafePaths.hasReservedName(path)) {
                    blobs.put(path, walk.getObjectId(0));
                }
            }
        }
        return blobs;
    }

    @Override
    public List<String> paths() {
        return paths;
    }

    @Override
    public Bytes read(String path) throws IOException {
        ObjectId blob = blobs.get(path);
        if (blob == null) {
            throw new NoSuchFileException(path);
        }
        try (ObjectReader reader = git.newObjectReader()) {
            long size = reader.getObjectSize(blob, Constants.OBJ_BLOB);
            LargestFileTracker.reading(path, size);
            if (size > Limit.FILE_SIZE.value()) {
                throw Limit.FILE_SIZE.exceeded(path, 0, "The file's size");
            }
            return Bytes.of(reader.open(blob, Constants.OBJ_BLOB).getCachedBytes(Integer.MAX_VALUE));
        } catch (MissingObjectException e) {
            throw unusable(
                    path,
                    "The clone lacks this file's content. Clone without --filter, or check the revision out once.");
        }
    }

    @Override
    public void close() {
        git.close();
    }

    static FormatException unusable(String source, String message) {
        return new FormatException(Diagnostic.error(Codes.NOT_FOUND, message).in(source));
    }
}

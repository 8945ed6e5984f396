package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.LargestFileTracker;
import dev.abapformats.toolkit.text.Limit;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * The files of a folder at a git revision, read from the repository's objects with no checkout. JGit is loaded only
 * with this class.
 */
public final class GitTree implements OpenTree {

    private final Repository git;
    private final Map<String, Blob> blobs;
    private final List<String> paths;
    private final List<String> links;
    private final Runnable closer;
    private volatile @Nullable FormatException failure;

    /** A file as git knows it. Equal ids mean equal content. */
    public record Blob(ObjectId id, boolean isExecutable) {}

    GitTree(Repository git, Map<String, Blob> blobs, List<String> links, Runnable closer) {
        this.git = git;
        this.blobs = blobs;
        this.paths = blobs.keySet().stream().sorted().toList();
        this.links = links;
        this.closer = closer;
    }

    /** The folder is a bare repository, a work tree, or a folder inside one; {@code below} leads on from there. */
    static OpenTree open(Path folder, String below, String revision) throws IOException {
        String source = folder.resolve(below) + "@" + revision;
        GitFolder opened = GitFolder.open(folder, source);
        try {
            ObjectId tree = new Revisions(opened.git(), source).treeOf(revision);
            for (String path : List.of(opened.inside(), below)) {
                tree = opened.subtree(tree, path)
                        .orElseThrow(
                                () -> unusable(source, "The folder " + path + " does not exist at that revision."));
            }
            return opened.filesOf(tree, opened::close);
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** The file at a path, without reading it. */
    public Optional<Blob> blobAt(String path) {
        return Optional.ofNullable(blobs.get(path));
    }

    /** Fails if a read has failed through a fault of the clone, which another clone of the revision would not have. */
    public void requireIntact() {
        FormatException known = failure;
        if (known != null) {
            throw known;
        }
    }

    @Override
    public boolean isExecutable(String path) {
        return blobAt(path).filter(Blob::isExecutable).isPresent();
    }

    @Override
    public List<String> links() {
        return links;
    }

    @Override
    public List<String> paths() {
        return paths;
    }

    @Override
    public Bytes read(String path) throws IOException {
        ObjectId blob =
                blobAt(path).orElseThrow(() -> new NoSuchFileException(path)).id();
        try (ObjectReader reader = git.newObjectReader()) {
            long size = reader.getObjectSize(blob, Constants.OBJ_BLOB);
            LargestFileTracker.reading(path, size);
            if (size > Limit.FILE_SIZE.value()) {
                throw Limit.FILE_SIZE.exceeded(path, 0, "The file's size");
            }
            return Bytes.of(reader.open(blob, Constants.OBJ_BLOB).getCachedBytes(Integer.MAX_VALUE));
        } catch (MissingObjectException e) {
            FormatException lack = unusable(
                    path,
                    "The clone lacks this file's content. Clone without --filter, or check the revision out once.");
            failure = lack;
            throw lack;
        } catch (IOException e) {
            failure = unusable(path, "The clone is damaged: " + IoFailures.reason(e) + ".");
            throw e;
        }
    }

    @Override
    public void close() {
        closer.run();
    }

    static FormatException unusable(String source, String message) {
        return new FormatException(Diagnostic.error(Codes.NOT_FOUND, message).in(source));
    }
}

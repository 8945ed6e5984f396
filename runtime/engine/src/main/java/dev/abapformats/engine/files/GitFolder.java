package dev.abapformats.engine.files;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.eclipse.jgit.treewalk.TreeWalk;

/** A folder of a git repository, which can be read at any revision. It stays open, and serves one thread. */
public final class GitFolder implements AutoCloseable {

    private final Repository git;
    private final String source;
    private final String inside;

    /** The folders of the revision that was listed last. The next has mostly the same. */
    private Map<Place, Listing> listed = Map.of();

    private record Place(ObjectId tree, String prefix) {}

    private record Listing(Map<String, GitTree.Blob> files, List<Place> folders, List<String> links) {}

    private GitFolder(Repository git, String source, String inside) {
        this.git = git;
        this.source = source;
        this.inside = inside;
    }

    /** Opens a bare repository, a work tree, or a folder inside one. Messages call it {@code source}. */
    public static GitFolder open(Path folder, String source) throws IOException {
        if (!folder.toAbsolutePath().getFileSystem().equals(FileSystems.getDefault())) {
            throw GitTree.unusable(source, "Revisions are read only from the machine's own file system.");
        }
        Path real = folder.toRealPath();
        FileRepositoryBuilder builder = builder().findGitDir(real.toFile());
        if (builder.getGitDir() == null) {
            throw GitTree.unusable(source, "The folder is not in a git repository, so it has no revisions.");
        }
        Repository git = builder.setMustExist(true).build();
        try {
            if ("sha256".equalsIgnoreCase(git.getConfig().getString("extensions", null, "objectformat"))) {
                throw GitTree.unusable(
                        source,
                        "The git repository names its objects by SHA-256, and revisions are read only from those that use SHA-1."
                                + " Check the revision out, or export it with git archive --format=zip.");
            }
            return new GitFolder(git, source, inside(git, real));
        } catch (IOException | RuntimeException e) {
            git.close();
            throw e;
        }
    }

    /** The one way to a JGit repository, since JGit must be isolated before its first. */
    public static FileRepositoryBuilder builder() {
        GitIsolation.applyIfAsked();
        return new FileRepositoryBuilder();
    }

    private static String inside(Repository git, Path folder) throws IOException {
        if (git.isBare() || folder.startsWith(git.getDirectory().toPath().toRealPath())) {
            return "";
        }
        StringJoiner path = new StringJoiner("/");
        git.getWorkTree().toPath().toRealPath().relativize(folder).forEach(segment -> path.add(segment.toString()));
        return path.toString();
    }

    public Repository git() {
        return git;
    }

    /** The folder's path within the work tree; empty at its top. */
    public String inside() {
        return inside;
    }

    /** The tree at a path below another, if there is one. */
    public Optional<ObjectId> subtree(ObjectId root, String path) throws IOException {
        if (path.isEmpty()) {
            return Optional.of(root);
        }
        try (TreeWalk walk = TreeWalk.forPath(git, path, root)) {
            return walk == null || !walk.isSubtree() ? Optional.empty() : Optional.of(walk.getObjectId(0));
        }
    }

    /** The files of a tree. Closing them leaves this open. */
    public GitTree filesOf(ObjectId tree) throws IOException {
        return filesOf(tree, () -> {});
    }

    GitTree filesOf(ObjectId tree, Runnable closer) throws IOException {
        Map<Place, Listing> now = new HashMap<>();
        Map<String, GitTree.Blob> blobs = new LinkedHashMap<>();
        List<String> links = new ArrayList<>();
        Deque<Place> waiting = new ArrayDeque<>(List.of(new Place(tree.copy(), "")));
        try (ObjectReader reader = git.newObjectReader()) {
            while (!waiting.isEmpty()) {
                Place place = waiting.pop();
                Listing known = listed.get(place);
                Listing listing = known != null ? known : list(reader, place);
                now.put(place, listing);
                blobs.putAll(listing.files());
                links.addAll(listing.links());
                listing.folders().reversed().forEach(waiting::push);
            }
        }
        listed = now;
        return new GitTree(git, blobs, links, closer);
    }

    private Listing list(ObjectReader reader, Place place) throws IOException {
        Listing listing = new Listing(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        for (CanonicalTreeParser entry = new CanonicalTreeParser(null, reader, place.tree());
                !entry.eof();
                entry.next()) {
            String path = place.prefix() + entry.getEntryPathString();
            SafePaths.requireInside(source, path);
            if (SafePaths.hasReservedName(path)) {
                continue;
            }
            switch (entry.getEntryRawMode() & FileMode.TYPE_MASK) {
                case FileMode.TYPE_TREE -> listing.folders().add(new Place(entry.getEntryObjectId(), path + "/"));
                case FileMode.TYPE_FILE ->
                    listing.files()
                            .put(
                                    path,
                                    new GitTree.Blob(
                                            entry.getEntryObjectId(),
                                            FileMode.EXECUTABLE_FILE.equals(entry.getEntryRawMode())));
                default -> listing.links().add(path);
            }
        }
        return listing;
    }

    @Override
    public void close() {
        git.close();
    }
}

package dev.abapformats.engine.history;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.files.GitFolder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.eclipse.jgit.internal.storage.file.ObjectDirectory;
import org.eclipse.jgit.internal.storage.file.PackInserter;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * Writes git objects into a pack that lies apart from the target, until {@link #moveTo} puts it there. It reads both
 * these and the target's.
 */
final class ObjectStore implements AutoCloseable {

    private final Path scratch;
    private Repository git;
    private PackInserter inserter;
    private ObjectReader reader;

    /** A store in an empty folder, over the target's folder of objects if it has one. */
    ObjectStore(Path scratch, Optional<Path> objects) throws IOException {
        this.scratch = scratch;
        Files.createDirectories(scratch.resolve("objects/pack"));
        git = open(scratch, objects);
        inserter = inserterOf(git);
        reader = inserter.newReader();
    }

    private static Repository open(Path scratch, Optional<Path> objects) throws IOException {
        FileRepositoryBuilder builder =
                GitFolder.builder().setGitDir(scratch.toFile()).setBare();
        objects.ifPresent(folder -> builder.addAlternateObjectDirectory(folder.toFile()));
        return builder.build();
    }

    /** JGit's public inserter writes a file for each object, and a history has hundreds of thousands. */
    private static PackInserter inserterOf(Repository git) {
        PackInserter inserter = ((ObjectDirectory) git.getObjectDatabase()).newPackInserter();
        inserter.setCompressionLevel(Deflater.BEST_SPEED);
        return inserter;
    }

    synchronized ObjectId insert(int type, byte[] content) throws IOException {
        return inserter.insert(type, content).copy();
    }

    ObjectId insert(Bytes file) throws IOException {
        return insert(Constants.OBJ_BLOB, file.toArray());
    }

    synchronized Bytes read(ObjectId id) throws IOException {
        return Bytes.of(reader.open(id).getCachedBytes(Integer.MAX_VALUE));
    }

    synchronized ObjectId treeOf(ObjectId commit) throws IOException {
        return ObjectId.fromString(reader.open(commit).getCachedBytes(Integer.MAX_VALUE), "tree ".length());
    }

    synchronized StoredFiles filesOf(ObjectId tree) throws IOException {
        Map<String, ObjectId> blobs = new HashMap<>();
        try (TreeWalk walk = new TreeWalk(reader)) {
            walk.addTree(tree);
            walk.setRecursive(true);
            while (walk.next()) {
                blobs.put(walk.getPathString(), walk.getObjectId(0));
            }
        }
        return new StoredFiles(this, blobs);
    }

    /** A walk for a time when no other thread uses the store. */
    synchronized TreeWalk newWalk() {
        return new TreeWalk(reader);
    }

    synchronized boolean isAncestor(ObjectId older, ObjectId newer) throws IOException {
        try (RevWalk walk = new RevWalk(reader)) {
            return walk.isMergedInto(walk.parseCommit(older), walk.parseCommit(newer));
        }
    }

    /** Moves what was written into a repository's folder of objects. */
    synchronized void moveTo(Path objects) throws IOException {
        inserter.flush();
        close();
        Path packs = Files.createDirectories(objects.resolve("pack"));
        try (Stream<Path> files = Files.list(scratch.resolve("objects/pack"))) {
            // Git sees a pack by its index, so that comes last.
            for (Path file : files.sorted(
                            Comparator.comparing(file -> file.toString().endsWith(".idx")))
                    .toList()) {
                try (FileChannel written = FileChannel.open(writable(file), StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(file, packs.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        git = open(scratch, Optional.of(objects));
        inserter = inserterOf(git);
        reader = inserter.newReader();
    }

    private static Path writable(Path file) {
        file.toFile().setWritable(true);
        return file;
    }

    @Override
    public synchronized void close() {
        reader.close();
        inserter.close();
        git.close();
    }
}

package dev.abapformats.engine.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.engine.files.JournalGuard;
import dev.abapformats.engine.files.SafePaths;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The folder in which one run prepares a target. Its name follows from the target's, so that a later run clears what a
 * killed one left; a lock tells the two apart.
 */
public final class WorkFolder implements AutoCloseable {

    static final String NEW_FILES = "new";
    private static final String LOCK = "lock";

    /** Git would show the staged files of a killed run as new ones, and commit them. */
    private static final String IGNORE_ALL = ".gitignore";

    /** The folders that runs in this process hold. To close a second channel on a lock file would free the lock. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final Path existingAncestor;
    private @Nullable FileChannel lock;
    private @Nullable RecoveredRun finished;

    private WorkFolder(Path path) {
        this.path = path;
        Path ancestor = parentOf(path);
        while (!Files.exists(ancestor)) {
            ancestor = parentOf(ancestor);
        }
        this.existingAncestor = ancestor;
    }

    /** For a target that does not exist yet. */
    static WorkFolder beside(Path target) throws IOException {
        String name = target.getFileName().toString();
        String tag =
                UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
        return new WorkFolder(target.resolveSibling(SafePaths.STAGING + "-" + tag)).claim(target);
    }

    /** For a target that exists, and may be a file system of its own. */
    public static WorkFolder inside(Path target) throws IOException {
        return new WorkFolder(target.resolve(SafePaths.STAGING)).claim(target);
    }

    Path path() {
        return path;
    }

    Optional<RecoveredRun> finished() {
        return Optional.ofNullable(finished);
    }

    public Path newFiles() {
        return path.resolve(NEW_FILES);
    }

    /** Removes the folder, and the parents that were made for it and are empty. An unfinished journal stays. */
    @Override
    public void close() throws IOException {
        try (FileChannel held = lock) {
            if (held != null && !hasJournal()) {
                clear();
                Files.deleteIfExists(path.resolve(IGNORE_ALL));
                Files.deleteIfExists(path.resolve(LOCK));
            }
        } finally {
            if (lock != null) {
                HELD.remove(path);
            }
        }
        removeWhileEmpty(path, existingAncestor);
    }

    /** Removes a folder and its parents below {@code root}, as far as they are empty. */
    public static void removeWhileEmpty(Path folder, Path root) throws IOException {
        try {
            for (Path next = folder; !next.equals(root); next = parentOf(next)) {
                if (Files.isDirectory(next, LinkOption.NOFOLLOW_LINKS)) {
                    Files.delete(next);
                }
            }
        } catch (DirectoryNotEmptyException stillInUse) {
            // So are its parents.
        }
    }

    static Path parentOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    private WorkFolder claim(Path target) throws IOException {
        try {
            if (Files.isSymbolicLink(path)) {
                throw new FormatException(
                        Diagnostic.error(Codes.UNSAFE_PATH, path + " is a symbolic link. Remove it."));
            }
            Files.createDirectories(path);
            lock(target);
            if (hasJournal() && path.startsWith(target)) {
                finished = new FolderChange(target, path).finish().orElse(null);
            }
            clear();
            Files.writeString(
                    path.resolve(IGNORE_ALL),
                    "*\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            Files.createDirectory(newFiles());
            return this;
        } catch (IOException | RuntimeException e) {
            try {
                close();
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    private boolean hasJournal() {
        return Files.isRegularFile(path.resolve(JournalGuard.JOURNAL), LinkOption.NOFOLLOW_LINKS);
    }

    private void lock(Path target) throws IOException {
        if (HELD.add(path)) {
            try {
                lock = openLocked(path.resolve(LOCK));
            } finally {
                if (lock == null) {
                    HELD.remove(path);
                }
            }
        }
        if (lock == null) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_TARGET, "Another run is writing " + target + ". Wait for it to end."));
        }
    }

    private static @Nullable FileChannel openLocked(Path file) throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        // A run removes the file before it lets go, and the lock on a removed file keeps nobody out.
        if (tryLock(channel) && Files.exists(file)) {
            return channel;
        }
        channel.close();
        return null;
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    private void clear() throws IOException {
        for (Path child : childrenOf(path)) {
            if (!child.endsWith(LOCK) && !child.endsWith(IGNORE_ALL)) {
                delete(child);
            }
        }
    }

    private static void delete(Path file) throws IOException {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : childrenOf(file)) {
                delete(child);
            }
        }
        Files.delete(file);
    }

    private static List<Path> childrenOf(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(children::add);
        }
        return children;
    }
}

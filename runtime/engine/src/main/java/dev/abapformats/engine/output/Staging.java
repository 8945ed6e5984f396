package dev.abapformats.engine.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.engine.files.FileNames;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.files.WindowsName;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects a folder's new files in a {@link WorkFolder}. A folder that does not exist then appears by one rename; one
 * that does is changed by a {@link FolderChange}.
 */
public final class Staging implements Destination {

    private final Path target;
    private final WorkFolder work;
    private final String command;

    /** The folder as it was when this run got its lock; null if it did not exist. */
    private final @Nullable FolderTree listed;

    private final Set<String> folders = new HashSet<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> deleted = new ArrayList<>();

    private Staging(Path target, WorkFolder work, String command, @Nullable FolderTree listed) {
        this.target = target;
        this.work = work;
        this.command = command;
        this.listed = listed;
    }

    /**
     * Starts to change a folder, which need not exist. If an earlier run was killed, its work is finished first.
     *
     * @param command what the user must run again if this run is killed
     */
    public static Staging over(Path folder, String command) throws IOException {
        boolean isNew = !Files.exists(folder);
        Path target;
        WorkFolder work;
        try {
            target = realPathOf(folder);
            work = isNew ? WorkFolder.beside(target) : WorkFolder.inside(target);
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
        try {
            return new Staging(target, work, command, isNew ? null : FolderTree.of(target));
        } catch (IOException | RuntimeException e) {
            work.close();
            throw e;
        }
    }

    /** Whoever saves one of these from now on keeps it from being overwritten. */
    @Override
    public FileTree existing() {
        return listed != null ? listed : new MemoryTree(Map.of());
    }

    /** The place that a path leads to, whether or not it exists. */
    public static Path realPathOf(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        if (parent == null || Files.exists(absolute)) {
            return absolute.toRealPath();
        }
        Path resolved = realPathOf(parent).resolve(absolute.getFileName()).normalize();
        return Files.exists(resolved) ? resolved.toRealPath() : resolved;
    }

    @Override
    public void put(String path, Bytes content) throws IOException {
        try {
            if (target.getFileSystem().getSeparator().equals("\\")) {
                WindowsName.require(path);
            }
            Path file = FileNames.resolve(work.newFiles(), SafePaths.require(path));
            if (folders.add(FileTree.folderOf(path))) {
                Files.createDirectories(file.getParent());
            }
            Files.write(file, content.toArray(), StandardOpenOption.CREATE_NEW);
        } catch (InvalidPathException e) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNSAFE_PATH,
                    "The path \"" + path + "\" cannot exist on this system: " + e.getReason() + "."));
        } catch (IOException e) {
            throw cannotWrite(FileNames.resolve(target, path), e);
        }
        if (listed != null) {
            added.add(path);
        }
    }

    @Override
    public void makeExecutable(String path) throws IOException {
        Path file = FileNames.resolve(work.newFiles(), path);
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(file));
            permissions.add(PosixFilePermission.OWNER_EXECUTE);
            if (permissions.contains(PosixFilePermission.GROUP_READ)) {
                permissions.add(PosixFilePermission.GROUP_EXECUTE);
            }
            if (permissions.contains(PosixFilePermission.OTHERS_READ)) {
                permissions.add(PosixFilePermission.OTHERS_EXECUTE);
            }
            Files.setPosixFilePermissions(file, permissions);
        }
    }

    @Override
    public void delete(String path) {
        deleted.add(SafePaths.require(path));
    }

    @Override
    public Bytes staged(String path) throws IOException {
        return Bytes.of(Files.readAllBytes(FileNames.resolve(work.newFiles(), path)));
    }

    @Override
    public Optional<RecoveredRun> finished() {
        return work.finished();
    }

    @Override
    public void remember(List<Outcome> changes) throws IOException {
        if (listed != null) {
            RecoveredRun.save(changes, work.path());
        }
    }

    @Override
    public void commit() throws IOException {
        try {
            if (listed == null) {
                Files.move(work.newFiles(), target, StandardCopyOption.ATOMIC_MOVE);
            } else if (!added.isEmpty() || !deleted.isEmpty()) {
                new FolderChange(target, work.path()).commit(command, listed, deleted, added);
            }
        } catch (IOException e) {
            throw cannotWrite(placeOf(e), e);
        }
    }

    /** The file that a failure is about, such as one that another program holds open. */
    private Path placeOf(IOException failure) {
        if (!(failure instanceof FileSystemException named)) {
            return target;
        }
        return Stream.of(named.getFile(), named.getOtherFile())
                .filter(name -> name != null && !name.contains(SafePaths.STAGING))
                .findFirst()
                .map(target::resolve)
                .orElse(target);
    }

    @Override
    public void close() throws IOException {
        work.close();
    }

    private static IOException cannotWrite(Path place, IOException cause) {
        return new IOException("Cannot write " + place + ": " + IoFailures.reason(cause) + ".", cause);
    }
}

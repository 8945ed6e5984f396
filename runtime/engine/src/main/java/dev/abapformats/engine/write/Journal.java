package dev.abapformats.engine.write;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.engine.open.FileNames;
import dev.abapformats.engine.open.SafePaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The changes to an existing folder. It is saved before the first of them, and each is one rename. So a killed run
 * leaves every file wholly old or wholly new, and the next run does the rest. A change that fails undoes those before.
 */
final class Journal {

    private static final String FILE = "journal";
    private static final String DELETE = "- ";
    private static final String PUT = "+ ";

    private final Path target;
    private final Path work;
    private final List<String> deleted;
    private final List<String> added;

    /** A change that was made, and where the file that it displaced is kept. */
    private record Done(Path file, @Nullable Path backup) {}

    Journal(Path target, Path work, List<String> deleted, List<String> added) {
        this.target = target;
        this.work = work;
        this.deleted = deleted;
        this.added = added;
    }

    static boolean existsIn(Path work) {
        return Files.isRegularFile(work.resolve(FILE), LinkOption.NOFOLLOW_LINKS);
    }

    static Journal read(Path target, Path work) throws IOException {
        List<String> deleted = new ArrayList<>();
        List<String> added = new ArrayList<>();
        for (String line : Files.readAllLines(work.resolve(FILE), StandardCharsets.UTF_8)) {
            if (!line.startsWith(DELETE) && !line.startsWith(PUT)) {
                throw new FormatException(Diagnostic.error(
                        Codes.INVALID_TARGET, "The record of an unfinished update is damaged. Remove " + work + "."));
            }
            (line.startsWith(PUT) ? added : deleted).add(SafePaths.require(line.substring(PUT.length())));
        }
        return new Journal(target, work, deleted, added);
    }

    /** Makes all changes, or none. */
    void commit() throws IOException {
        List<String> lines = new ArrayList<>();
        deleted.forEach(path -> lines.add(DELETE + path));
        added.forEach(path -> lines.add(PUT + path));
        Path draft = Files.write(work.resolve(FILE + ".draft"), lines, StandardCharsets.UTF_8);
        Path backups = Files.createDirectory(work.resolve("old"));
        Files.move(draft, work.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
        Deque<Done> done = new ArrayDeque<>();
        try {
            for (String path : deleted) {
                done.push(backUp(inTarget(path), backups, done.size()));
                delete(path);
            }
            for (String path : added) {
                done.push(backUp(inTarget(path), backups, done.size()));
                put(path);
            }
        } catch (IOException | RuntimeException e) {
            Files.delete(work.resolve(FILE));
            undo(done, e);
            throw e;
        }
        Files.delete(work.resolve(FILE));
    }

    /** Makes the changes that a killed run did not get to. */
    Interrupted finish() throws IOException {
        Path newFiles = work.resolve(WorkFolder.NEW_FILES);
        List<String> open = new ArrayList<>();
        for (String path : added) {
            if (Files.isRegularFile(below(work, FileNames.resolve(newFiles, path)), LinkOption.NOFOLLOW_LINKS)) {
                open.add(path);
            }
        }
        // Deletions come first. To repeat one later could hit a new file whose name differs only in case.
        if (open.size() == added.size()) {
            for (String path : deleted) {
                delete(path);
            }
        }
        for (String path : open) {
            put(path);
        }
        Interrupted run = new Interrupted(Set.copyOf(added), deleted.size(), Interrupted.load(work));
        Files.delete(work.resolve(FILE));
        return run;
    }

    private void delete(String path) throws IOException {
        Path file = inTarget(path);
        Files.deleteIfExists(file);
        WorkFolder.removeWhileEmpty(WorkFolder.parentOf(file), target);
    }

    private void put(String path) throws IOException {
        Path file = inTarget(path);
        Path staged = FileNames.resolve(work.resolve(WorkFolder.NEW_FILES), path);
        Files.createDirectories(WorkFolder.parentOf(file));
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(file));
        }
        Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Done backUp(Path file, Path backups, int number) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return new Done(file, null);
        }
        Path backup = backups.resolve(Integer.toString(number));
        // On Windows, a link to a file that another program holds open could not be removed again.
        boolean mayLink = !Files.isSymbolicLink(file)
                && file.getFileSystem().getSeparator().equals("/");
        if (!mayLink || !link(backup, file)) {
            Files.copy(file, backup, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return new Done(file, backup);
    }

    private static boolean link(Path link, Path existing) {
        try {
            Files.createLink(link, existing);
            return true;
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            return false;
        }
    }

    private void undo(Deque<Done> done, Exception cause) {
        for (Done change : done) {
            try {
                Path folder = WorkFolder.parentOf(change.file());
                Path backup = change.backup();
                if (backup == null) {
                    Files.deleteIfExists(change.file());
                    WorkFolder.removeWhileEmpty(folder, target);
                } else {
                    Files.createDirectories(folder);
                    Files.move(backup, change.file(), StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                cause.addSuppressed(e);
            }
        }
    }

    private Path inTarget(String path) {
        return below(target, FileNames.resolve(target, path));
    }

    /** The file, unless a folder on the way to it is a link. */
    private static Path below(Path root, Path file) {
        for (Path folder = WorkFolder.parentOf(file); !folder.equals(root); folder = WorkFolder.parentOf(folder)) {
            if (Files.isSymbolicLink(folder)) {
                throw new FormatException(Diagnostic.error(
                        Codes.UNSAFE_PATH, folder + " is a symbolic link. Nothing is written through one."));
            }
        }
        return file;
    }
}

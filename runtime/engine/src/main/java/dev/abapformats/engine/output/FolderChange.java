package dev.abapformats.engine.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.engine.files.FileNames;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.JournalGuard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Changes an existing folder by one rename for each file, after saving a {@link Journal}. So a killed run leaves every
 * file wholly old or wholly new, and the next run does the rest. A file that somebody else has saved meanwhile is never
 * overwritten.
 */
record FolderChange(Path target, Path work) {
    private static final int MOST_NAMED = 5;

    /** A change that was made, and where the file that it displaced is kept. */
    private record Done(Journal.Step step, @Nullable Path backup) {}

    /**
     * Makes all changes, or none.
     *
     * @param listed the folder as it was before the run read any of it
     */
    void commit(String command, FolderTree listed, List<String> deleted, List<String> added) throws IOException {
        List<Journal.Step> steps = new ArrayList<>();
        for (String path : deleted) {
            steps.add(new Journal.Step(path, digestAsListed(path, listed), Journal.ABSENT));
        }
        for (String path : added) {
            steps.add(new Journal.Step(path, digestAsListed(path, listed), digestOf(staged(path))));
        }
        Path backups = Files.createDirectory(work.resolve("old"));
        new Journal(command, steps).save(journal());
        Deque<Done> done = new ArrayDeque<>();
        try {
            for (Journal.Step step : steps) {
                requireAsListed(step.path(), listed);
                done.push(new Done(step, backUp(inTarget(step.path()), backups.resolve("" + done.size()))));
                apply(step);
            }
        } catch (IOException | RuntimeException e) {
            Files.delete(journal());
            undo(done, e);
            throw e;
        }
        Files.delete(journal());
    }

    /** Makes the changes that a killed run did not get to; empty if every file is as it was before that run. */
    Optional<RecoveredRun> finish() throws IOException {
        Journal journal = Journal.read(journal());
        Map<Journal.Step, String> states = new LinkedHashMap<>();
        boolean isPastDeletions = false;
        for (Journal.Step step : journal.steps()) {
            states.put(step, digestOf(inTarget(step.path())));
            isPastDeletions |= !step.isDeletion() && !isWaiting(step);
        }
        if (states.keySet().stream().allMatch(step -> step.before().equals(states.get(step)))) {
            Files.delete(journal());
            return Optional.empty();
        }
        requireOldOrNew(states, isPastDeletions);
        for (Journal.Step step : journal.steps()) {
            // To repeat a deletion later could hit a new file whose name differs only in case.
            if (step.isDeletion() ? !isPastDeletions : isWaiting(step)) {
                apply(step);
            }
        }
        RecoveredRun run = RecoveredRun.of(journal, work);
        Files.delete(journal());
        return Optional.of(run);
    }

    private void requireOldOrNew(Map<Journal.Step, String> states, boolean isPastDeletions) throws IOException {
        Map<String, List<Journal.Step>> namesakes = states.keySet().stream()
                .collect(Collectors.groupingBy(step -> step.path().toLowerCase(Locale.ROOT)));
        List<Journal.Step> doubtful = new ArrayList<>();
        for (Map.Entry<Journal.Step, String> entry : states.entrySet()) {
            Journal.Step step = entry.getKey();
            String state = entry.getValue();
            // Where case does not count, a deleted file and its successor are one file.
            List<Journal.Step> same = namesakes.getOrDefault(step.path().toLowerCase(Locale.ROOT), List.of());
            boolean isExpected;
            if (step.isDeletion()) {
                isExpected = state.equals(Journal.ABSENT)
                        || (isPastDeletions ? same.size() > 1 : state.equals(step.before()));
            } else if (isWaiting(step)) {
                isExpected = same.stream().anyMatch(other -> state.equals(other.before()))
                        || state.equals(digestOf(staged(step.path())))
                        || (step.before().equals(Journal.UNKNOWN) && state.equals(Journal.ABSENT));
            } else {
                isExpected = state.equals(step.after()) || step.after().equals(Journal.UNKNOWN);
            }
            if (!isExpected) {
                doubtful.add(step);
            }
        }
        if (!doubtful.isEmpty()) {
            throw changedSince(doubtful);
        }
    }

    private FormatException changedSince(List<Journal.Step> steps) {
        String files = steps.stream().limit(MOST_NAMED).map(Journal.Step::path).collect(Collectors.joining(", "))
                + (steps.size() > MOST_NAMED ? " and " + (steps.size() - MOST_NAMED) + " more" : "");
        String doubt = steps.getFirst().before().equals(Journal.UNKNOWN)
                ? "An earlier release left no record of what these files held, so they may have been edited since: "
                : "These files were changed since, and finishing it could undo that: ";
        return new FormatException(Diagnostic.error(
                Codes.UNFINISHED_UPDATE,
                "A run that wrote " + target + " was interrupted. " + doubt + files + ". Nothing was changed."
                        + " To keep a file as it is, remove its line from " + journal()
                        + ". To take that run's version,"
                        + " copy it from " + work.resolve(WorkFolder.NEW_FILES)
                        + ", or delete a file that it was to delete."
                        + " Then run the command again. To give up that run, restore the folder from git and remove "
                        + work + "."));
    }

    private String digestAsListed(String path, FolderTree listed) throws IOException {
        if (Collections.binarySearch(listed.paths(), path) < 0) {
            return Journal.ABSENT;
        }
        String digest = digestOf(inTarget(path));
        requireAsListed(path, listed);
        return digest;
    }

    private void requireAsListed(String path, FolderTree listed) throws IOException {
        if (!listed.isAsListed(path)) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_TARGET,
                    inTarget(path)
                            + " was changed while this command ran. Nothing was written. Run the command again."));
        }
    }

    private void apply(Journal.Step step) throws IOException {
        Path file = inTarget(step.path());
        if (step.isDeletion()) {
            remove(file);
            return;
        }
        Path staged = staged(step.path());
        Files.createDirectories(WorkFolder.parentOf(file));
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(file));
        }
        Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private void remove(Path file) throws IOException {
        Files.deleteIfExists(file);
        WorkFolder.removeWhileEmpty(WorkFolder.parentOf(file), target);
    }

    private static @Nullable Path backUp(Path file, Path backup) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return null;
        }
        // On Windows, a link to a file that another program holds open could not be removed again.
        boolean mayLink = !Files.isSymbolicLink(file)
                && file.getFileSystem().getSeparator().equals("/");
        if (!mayLink || !link(backup, file)) {
            Files.copy(file, backup, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return backup;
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
                Path file = inTarget(change.step().path());
                if (!digestOf(file).equals(change.step().after())) {
                    continue;
                }
                if (change.backup() == null) {
                    remove(file);
                } else {
                    Files.createDirectories(WorkFolder.parentOf(file));
                    Files.move(change.backup(), file, StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                cause.addSuppressed(e);
            }
        }
    }

    private static String digestOf(Path file) throws IOException {
        return Files.isRegularFile(file) ? Sha256.hex(Bytes.of(Files.readAllBytes(file))) : Journal.ABSENT;
    }

    private boolean isWaiting(Journal.Step step) {
        return Files.isRegularFile(staged(step.path()), LinkOption.NOFOLLOW_LINKS);
    }

    private Path journal() {
        return work.resolve(JournalGuard.JOURNAL);
    }

    private Path staged(String path) {
        return below(work, FileNames.resolve(work.resolve(WorkFolder.NEW_FILES), path));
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

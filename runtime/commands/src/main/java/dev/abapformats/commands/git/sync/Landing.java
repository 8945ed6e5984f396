package dev.abapformats.commands.git.sync;

import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves one side to a sync's commit: first the files, then the branch and the record together. In that order, what a
 * kill leaves behind looks like the synced changes, and never like an edit that takes them back. It is noted in git's
 * folder beforehand, so that the next run can finish it.
 *
 * @param from the branch's commit
 * @param to the commit that it moves to, or the same
 * @param formerRecord what the record's ref names now; empty if it does not exist
 */
record Landing(String branch, String folder, String from, String to, String ref, String formerRecord, String record) {
    private static final String NOTE = "abap-formats-sync.pending";

    static boolean isPendingIn(Clone side) {
        return Files.exists(side.gitFolder().resolve(NOTE));
    }

    /** Finishes the landing of a run that was killed. If the branch has gone another way since, the merge makes up for it. */
    static void finishPending(Clone side) throws IOException {
        List<String> lines = Files.readAllLines(side.gitFolder().resolve(NOTE));
        if (lines.size() == Landing.class.getRecordComponents().length) {
            new Landing(
                            lines.get(0),
                            lines.get(1),
                            lines.get(2),
                            lines.get(3),
                            lines.get(4),
                            lines.get(5),
                            lines.get(6))
                    .resume(side);
        }
        Files.delete(side.gitFolder().resolve(NOTE));
    }

    /** Fails where {@link #land} would, as far as that can be told without a change. */
    void rehearse(Clone side) throws IOException {
        if (!side.git().ask("symbolic-ref", "--quiet", "HEAD").equals(Optional.of(branch))
                || !side.commitOf(branch).equals(Optional.of(from))) {
            throw new CommandException(
                    "The branch of " + side.name() + " has changed during the sync. Nothing was changed; sync again.");
        }
        if (!to.equals(from)) {
            side.git().feed("", List.of("read-tree", "--dry-run", "-m", "-u", from, to));
        }
        side.git()
                .feed(
                        "start\n" + moveOfBranch() + moveOfRecord() + "prepare\nabort\n",
                        List.of("update-ref", "--stdin"));
    }

    void announce(Clone side) throws IOException {
        Path draft = Files.write(
                side.gitFolder().resolve(NOTE + ".new"), List.of(branch, folder, from, to, ref, formerRecord, record));
        Files.move(draft, side.gitFolder().resolve(NOTE), StandardCopyOption.ATOMIC_MOVE);
    }

    void land(Clone side) throws IOException {
        if (!to.equals(from)) {
            side.git().feed("", List.of("read-tree", "-m", "-u", from, to));
        }
        update(side, moveOfBranch() + moveOfRecord());
        side.movedTo(to);
        Files.delete(side.gitFolder().resolve(NOTE));
    }

    private void resume(Clone side) throws IOException {
        if (!side.branch().equals(branch)
                || side.commitOf(to).isEmpty()
                || side.commitOf(record).isEmpty()) {
            return;
        }
        String moves = side.commitOf(ref).orElse("").equals(formerRecord) ? moveOfRecord() : "";
        if (side.hasInHistory(to)) {
            update(side, moves);
        } else if (side.head().equals(from) && side.prefix().equals(folder)) {
            Set<String> changed = changedFiles(side);
            WorkTree files = new WorkTree(side);
            files.refuse(Stream.concat(
                            files.uncommitted().stream().filter(path -> !changed.contains(path)),
                            editedAmong(changed, side).stream())
                    .toList());
            restore(changed, side);
            update(side, moveOfBranch() + moves);
            side.movedTo(to);
        }
    }

    private Set<String> changedFiles(Clone side) throws IOException {
        Map<String, String> before = side.filesAt(from).ids();
        Map<String, String> after = side.filesAt(to).ids();
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * A file is the landing's own doing if it is as before, as after, or between the two and so absent. Its content tells,
     * since git's status leaves out a file that is ignored or assumed to be unchanged.
     */
    private List<String> editedAmong(Set<String> changed, Clone side) throws IOException {
        Map<String, String> before = side.filesAt(from).ids();
        Map<String, String> after = side.filesAt(to).ids();
        List<String> present = changed.stream()
                .filter(path -> Files.exists(side.git().folder().resolve(path)))
                .toList();
        List<String> ids = side.git()
                .feed(
                        present.stream().map(path -> folder + path + "\n").collect(Collectors.joining()),
                        List.of("hash-object", "--stdin-paths"))
                .lines()
                .toList();
        return IntStream.range(0, present.size())
                .filter(i -> !ids.get(i).equals(before.get(present.get(i)))
                        && !ids.get(i).equals(after.get(present.get(i))))
                .mapToObj(present::get)
                .toList();
    }

    /** Touches no other file. Git refuses a path that neither the commit nor the index has. */
    private void restore(Set<String> changed, Clone side) throws IOException {
        Set<String> known = new HashSet<>(side.git().items("ls-files", "-z"));
        known.addAll(side.filesAt(to).ids().keySet());
        String paths = changed.stream()
                .filter(known::contains)
                .map(path -> path + "\0")
                .collect(Collectors.joining());
        if (!paths.isEmpty()) {
            side.git()
                    .feed(
                            paths,
                            List.of(
                                    "restore",
                                    "--source=" + to,
                                    "--staged",
                                    "--worktree",
                                    "--ignore-skip-worktree-bits",
                                    "--pathspec-from-file=-",
                                    "--pathspec-file-nul"));
        }
    }

    private String moveOfBranch() {
        return to.equals(from) ? "" : "update " + branch + " " + to + " " + from + "\n";
    }

    private String moveOfRecord() {
        return formerRecord.isEmpty()
                ? "create " + ref + " " + record + "\n"
                : "update " + ref + " " + record + " " + formerRecord + "\n";
    }

    private static void update(Clone side, String moves) throws IOException {
        side.git().feed(moves, List.of("update-ref", "-m", "abap-formats sync", "--stdin"));
    }
}

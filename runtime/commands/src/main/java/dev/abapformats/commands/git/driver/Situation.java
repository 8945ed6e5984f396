package dev.abapformats.commands.git.driver;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.commands.git.Git;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The three trees that git is merging. It does not tell a driver, so they are inferred, and believed only if they hold
 * the very files that the driver was given.
 *
 * @param sides the base's, ours and theirs, in this order
 * @param isKnown false if no commits fit. Each side is then the index, with that side's version of the one file
 * @param label what conflict markers call their side
 */
record Situation(List<Side> sides, boolean isKnown, String label) {
    private static final String MERGED_HEAD = "GITHEAD_";
    private static final Pattern PICK = Pattern.compile("(?m)^[a-z]+ (?:-[Cc] )?([0-9a-f]{7,64})\\b.*\\s*\\z");

    /**
     * One tree.
     *
     * @param path where it has the file, or would have it
     */
    record Side(Snapshot files, String path) {}

    /** A guess at the commits; {@code base} is empty for a commit without a parent. */
    private record Commits(String base, String theirs, String label) {}

    /** Takes the base's, our and their version of the file at a path. */
    static Situation find(Git git, Blobs blobs, String path, List<Path> versions) throws IOException {
        List<String> ids = git.require(
                        "hash-object", "--no-filters", "--", name(versions, 0), name(versions, 1), name(versions, 2))
                .lines()
                .toList();
        for (int i = 0; i < ids.size(); i++) {
            blobs.put(ids.get(i), Bytes.of(Files.readAllBytes(versions.get(i))));
        }
        Search search = new Search(git, blobs, path, ids, Snapshot.ofIndex(git, blobs));
        Optional<Situation> found = search.among(underWay(git));
        if (found.isEmpty()) {
            found = search.among(inHistory(git, path, ids.get(0), ids.get(2)));
        }
        return found.orElseGet(() -> new Situation(
                ids.stream()
                        .map(id -> new Side(search.index().with(path, id), path))
                        .toList(),
                false,
                "theirs"));
    }

    private static String name(List<Path> versions, int index) {
        return versions.get(index).toString();
    }

    /** A merge names its head in the environment, and a rebase lists the commit at hand last among those done. */
    private static List<Commits> underWay(Git git) throws IOException {
        List<Commits> guesses = new ArrayList<>();
        for (String variable : System.getenv().keySet()) {
            if (variable.matches(MERGED_HEAD + "[0-9a-f]+")) {
                String head = variable.substring(MERGED_HEAD.length());
                for (String base :
                        git.ask("merge-base", "--all", "HEAD", head).orElse("").split("\n")) {
                    guesses.add(new Commits(base, head, System.getenv(variable)));
                }
            }
        }
        Path done = git.ownFile("rebase-merge/done");
        Matcher pick = PICK.matcher(Files.exists(done) ? Files.readString(done, StandardCharsets.ISO_8859_1) : "");
        if (guesses.isEmpty() && pick.find()) {
            String commit = pick.group(1);
            guesses.add(new Commits(
                    git.ask("rev-parse", "--verify", "-q", commit + "^").orElse(""), commit, abbreviated(commit)));
        }
        return guesses;
    }

    /** A cherry-pick, a revert and a stash leave no word, but some commit made this very change, or its reverse. */
    private static List<Commits> inHistory(Git git, String path, String before, String after) throws IOException {
        List<Commits> guesses = new ArrayList<>();
        String[] commits = {};
        String log = git.ask(
                        "log",
                        "--all",
                        "--reflog",
                        "--ignore-missing",
                        "FETCH_HEAD",
                        "--full-history",
                        "-m",
                        "--raw",
                        "--no-abbrev",
                        "--no-renames",
                        "--no-follow",
                        "--no-show-signature",
                        "--no-color",
                        "--format=%H %P",
                        "--",
                        path)
                .orElse("");
        for (String line : log.lines().filter(line -> !line.isEmpty()).toList()) {
            if (!line.startsWith(":")) {
                commits = line.split(" ");
            }
            for (int parent = 1; parent < commits.length; parent++) {
                if (line.contains(" " + before + " " + after + " ") || line.contains("0".repeat(40) + " " + after)) {
                    guesses.add(new Commits(commits[parent], commits[0], abbreviated(commits[0])));
                } else if (line.contains(" " + after + " " + before + " ")) {
                    guesses.add(new Commits(commits[0], commits[parent], "parent of " + abbreviated(commits[0])));
                }
            }
        }
        return guesses;
    }

    private static String abbreviated(String commit) {
        return commit.substring(0, 7);
    }

    private record Search(Git git, Blobs blobs, String path, List<String> ids, Snapshot index) {
        /** Several guesses may fit, as a commit and its rebased copy do. Then they must tell the same story. */
        Optional<Situation> among(List<Commits> guesses) throws IOException {
            List<Situation> fitting = new ArrayList<>();
            for (Commits guess : guesses.stream().distinct().toList()) {
                fit(guess).ifPresent(fitting::add);
            }
            return fitting.stream().map(this::changesBeside).distinct().count() == 1
                    ? Optional.of(fitting.get(0))
                    : Optional.empty();
        }

        private Optional<Situation> fit(Commits guess) throws IOException {
            Snapshot base =
                    guess.base().isEmpty() ? index.only(any -> false) : Snapshot.ofCommit(git, guess.base(), blobs);
            List<Snapshot> trees = List.of(base, index, Snapshot.ofCommit(git, guess.theirs(), blobs));
            List<Side> sides = new ArrayList<>();
            for (int i = 0; i < trees.size(); i++) {
                Snapshot tree = trees.get(i);
                boolean isAdded = i == 0
                        && !tree.ids().containsKey(path)
                        && blobs.read(ids.get(0)).size() == 0;
                (isAdded ? Optional.of(path) : tree.find(path, ids.get(i)))
                        .ifPresent(at -> sides.add(new Side(tree, at)));
            }
            return sides.size() == trees.size()
                    ? Optional.of(new Situation(sides, true, guess.label()))
                    : Optional.empty();
        }

        /** What their side does in the folder of the file, where the rest of its object is. */
        private Set<String> changesBeside(Situation situation) {
            Side theirs = situation.sides().get(2);
            Snapshot base = situation.sides().get(0).files();
            String folder = FileTree.folderOf(theirs.path());
            Snapshot before = base.below(folder);
            Snapshot after = theirs.files().below(folder);
            return Stream.concat(before.paths().stream(), after.paths().stream())
                    .filter(name ->
                            !Objects.equals(before.ids().get(name), after.ids().get(name)))
                    .map(name -> name + before.ids().get(name) + after.ids().get(name))
                    .collect(Collectors.toSet());
        }
    }
}

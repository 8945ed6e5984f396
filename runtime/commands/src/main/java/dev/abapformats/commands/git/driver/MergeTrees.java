package dev.abapformats.commands.git.driver;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.commands.git.driver.CallingGit.Commits;
import dev.abapformats.commands.git.process.Blobs;
import dev.abapformats.commands.git.process.Git;
import dev.abapformats.commands.git.process.TreeListing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
record MergeTrees(List<Side> sides, boolean isKnown, String label) {
    /**
     * One tree.
     *
     * @param path where it has the file, or would have it
     */
    record Side(TreeListing files, String path) {}

    /** Takes the base's, our and their version of the file at a path. */
    static MergeTrees find(Git git, CallingGit caller, Blobs blobs, String path, List<Path> versions)
            throws IOException {
        Stream<String> words = Stream.concat(
                Stream.of("hash-object", "--no-filters", "--"),
                versions.stream().map(Path::toString));
        List<String> ids = git.require(words.toArray(String[]::new)).lines().toList();
        for (int i = 0; i < ids.size(); i++) {
            blobs.put(ids.get(i), Bytes.of(Files.readAllBytes(versions.get(i))));
        }
        Search search = new Search(git, blobs, path, ids, TreeListing.ofIndex(git, blobs));
        Optional<MergeTrees> found = search.among(caller.commits(path, ids.get(0), ids.get(2)));
        if (found.isEmpty()) {
            found = search.among(caller.anyCommits(path, ids.get(0), ids.get(2)));
        }
        return found.orElseGet(() -> new MergeTrees(
                ids.stream()
                        .map(id -> new Side(search.index().with(path, id), path))
                        .toList(),
                false,
                "theirs"));
    }

    private record Search(Git git, Blobs blobs, String path, List<String> ids, TreeListing index) {
        /** Several guesses may fit, as a commit and its rebased copy do. Then they must tell the same story. */
        Optional<MergeTrees> among(List<Commits> guesses) throws IOException {
            List<MergeTrees> fitting = new ArrayList<>();
            for (Commits guess : guesses.stream().distinct().toList()) {
                fit(guess).ifPresent(fitting::add);
            }
            return fitting.stream().map(this::changesBeside).distinct().count() == 1
                    ? Optional.of(fitting.get(0))
                    : Optional.empty();
        }

        private Optional<MergeTrees> fit(Commits guess) throws IOException {
            TreeListing base = TreeListing.ofCommit(git, guess.base(), blobs);
            List<TreeListing> trees = List.of(base, index, TreeListing.ofCommit(git, guess.theirs(), blobs));
            List<Side> sides = new ArrayList<>();
            for (int i = 0; i < trees.size(); i++) {
                TreeListing tree = trees.get(i);
                boolean isAdded = i == 0
                        && !tree.ids().containsKey(path)
                        && blobs.read(ids.get(0)).size() == 0;
                (isAdded ? Optional.of(path) : tree.find(path, ids.get(i)))
                        .ifPresent(at -> sides.add(new Side(tree, at)));
            }
            return sides.size() == trees.size()
                    ? Optional.of(new MergeTrees(sides, true, guess.label()))
                    : Optional.empty();
        }

        /** What their side does in the folder of the file, where the rest of its object is. */
        private Set<String> changesBeside(MergeTrees trees) {
            Side theirs = trees.sides().get(2);
            TreeListing base = trees.sides().get(0).files();
            String folder = FileTree.folderOf(theirs.path());
            TreeListing before = base.below(folder);
            TreeListing after = theirs.files().below(folder);
            return Stream.concat(before.paths().stream(), after.paths().stream())
                    .filter(name ->
                            !Objects.equals(before.ids().get(name), after.ids().get(name)))
                    .map(name -> name + before.ids().get(name) + after.ids().get(name))
                    .collect(Collectors.toSet());
        }
    }
}

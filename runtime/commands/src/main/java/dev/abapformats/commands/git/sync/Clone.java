package dev.abapformats.commands.git.sync;

import dev.abapformats.api.operations.Environment;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.git.process.Blobs;
import dev.abapformats.commands.git.process.Git;
import dev.abapformats.commands.git.process.TreeListing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One side of a sync: a folder in a git work tree, on its current branch. */
final class Clone implements AutoCloseable {
    /** Git sets these for a hook. They would make both sides the hook's repository. */
    private static final Set<String> OF_ONE_REPOSITORY = Set.of(
            "GIT_DIR",
            "GIT_WORK_TREE",
            "GIT_INDEX_FILE",
            "GIT_COMMON_DIR",
            "GIT_OBJECT_DIRECTORY",
            "GIT_PREFIX",
            "GIT_ALTERNATE_OBJECT_DIRECTORIES",
            "GIT_QUARANTINE_PATH");

    private static final Map<String, String> UNFINISHED = Map.of(
            "MERGE_HEAD",
            "merge",
            "rebase-merge",
            "rebase",
            "rebase-apply",
            "rebase",
            "CHERRY_PICK_HEAD",
            "cherry-pick",
            "REVERT_HEAD",
            "revert");

    private final String name;
    private final Git git;
    private final Path gitFolder;
    private final String prefix;
    private final String branch;
    private final Blobs blobs;
    private final Map<String, TreeListing> trees = new HashMap<>();
    private String head;

    private Clone(String name, Git git, Path gitFolder, String prefix) throws IOException {
        this.name = name;
        this.git = git;
        this.gitFolder = gitFolder;
        this.prefix = prefix;
        UNFINISHED.forEach((file, command) -> {
            if (Files.exists(gitFolder.resolve(file))) {
                throw new CommandException("A " + command + " is in progress in " + name + ". Finish it, or abort it.");
            }
        });
        this.branch = question("symbolic-ref", "--quiet", "HEAD")
                .orElseThrow(() -> new CommandException(
                        name + " is on no branch (a detached HEAD). Check out the branch to sync."));
        this.head = commitOf(branch).orElseThrow(() -> uncommitted(name));
        this.blobs = new Blobs(git);
    }

    static Clone at(Path folder, Environment caller) throws IOException {
        String name = folder.toString();
        if (!Files.isDirectory(folder)) {
            throw new CommandException(name + (Files.exists(folder) ? " is not a folder." : " does not exist.")
                    + " Name the folders of two git clones.");
        }
        Map<String, String> variables = new HashMap<>(caller.variables());
        variables.keySet().removeAll(OF_ONE_REPOSITORY);
        // Otherwise "git status" writes the index, which a dry run must not.
        variables.put("GIT_OPTIONAL_LOCKS", "0");
        Git git = new Git(Environment.of(variables, folder.toRealPath()));
        List<String> question = List.of("rev-parse", "--is-inside-work-tree", "--git-dir", "--show-prefix");
        if (Stream.iterate(git.folder(), Objects::nonNull, Path::getParent)
                        .noneMatch(above -> Files.exists(above.resolve(".git")))
                && git.run("rev-parse").status() != 0) {
            throw new CommandException(
                    name + " is not in a git repository. Run \"git init\" there, and commit its files.");
        }
        String[] answers = git.feed("", question).split("\n", -1);
        if (!answers[0].equals("true")) {
            throw new CommandException(name + " has no work tree. Clone it, and name the clone.");
        }
        return new Clone(name, git, git.folder().resolve(answers[1]).toRealPath(), answers[2]);
    }

    static CommandException uncommitted(String name) {
        return new CommandException(
                name + " has no committed files. Commit them with \"git add --all\" and \"git commit\";"
                        + " if it has none yet, make them with convert.");
    }

    /** The folder as the user typed it. */
    String name() {
        return name;
    }

    /** Git, running in the folder. */
    Git git() {
        return git;
    }

    /** Git's own folder for this work tree. */
    Path gitFolder() {
        return gitFolder;
    }

    /** The folder's path in the work tree: empty, or ending in a slash. */
    String prefix() {
        return prefix;
    }

    /** The branch's full name. */
    String branch() {
        return branch;
    }

    /** The branch's commit, as it was when the run began or as the run has moved it. */
    String head() {
        return head;
    }

    void movedTo(String commit) {
        head = commit;
    }

    Optional<String> commitOf(String revision) throws IOException {
        return question("rev-parse", "--quiet", "--verify", "--end-of-options", revision + "^{commit}");
    }

    boolean hasInHistory(String commit) throws IOException {
        return commit.equals(head)
                || (commitOf(commit).isPresent()
                        && question("merge-base", "--is-ancestor", commit, head).isPresent());
    }

    /** Git says no with the status 1. Any other failure must not be taken for that. */
    private Optional<String> question(String... arguments) throws IOException {
        Git.Answer answer = git.run(arguments);
        return switch (answer.status()) {
            case 0 -> Optional.of(answer.out().strip());
            case 1 -> Optional.empty();
            default -> Optional.of(git.feed("", List.of(arguments)).strip());
        };
    }

    /** Refuses a clone that may lack a commit only because it is shallow. */
    void requireWholeHistory() throws IOException {
        if (git.require("rev-parse", "--is-shallow-repository").equals("true")) {
            throw new CommandException(name + " is a shallow clone, which lacks the last synced commit."
                    + " Run \"git fetch --unshallow\" there; in GitHub Actions, check out with fetch-depth: 0.");
        }
    }

    /** The folder's files at a commit. */
    TreeListing filesAt(String commit) throws IOException {
        TreeListing tree = trees.get(commit);
        if (tree == null) {
            tree = TreeListing.ofKnownCommit(git, commit, blobs).below(prefix);
            trees.put(commit, tree);
        }
        return tree;
    }

    @Override
    public void close() throws IOException {
        blobs.close();
    }
}

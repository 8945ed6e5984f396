package dev.abapformats.commands.git.driver;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.commands.git.process.Git;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the git that calls the driver is doing, as far as it leaves traces. It tells a driver none of this.
 *
 * @param arguments its command line; empty where the system does not show it, as on Windows
 * @param rebase the folder in which a rebase keeps its state
 */
record CallingGit(Git git, List<String> arguments, Path rebase) {
    private static final String MERGED_HEAD = "GITHEAD_";
    private static final Pattern PROGRAM = Pattern.compile("(?:.*/)?git(?:-[a-z-]+)?");
    private static final Pattern LAST_PICK = Pattern.compile("(?m)^[a-z]+ (?:-[Cc] )?([0-9a-f]{7,64})\\b.*\\s*\\z");

    private static final Pattern STORED_SIDE = Pattern.compile("(?:^|[ '\"])(?:--)?(ours|theirs)\\b");

    /** Whatever the user's settings are, this gives a line for each commit and one for its change to a file. */
    private static final String LOG = "log --ignore-missing --full-history --diff-merges=separate --raw --no-abbrev"
            + " --no-renames --no-follow --no-show-signature --no-color --no-notes --format=%H%x20%P";

    /** A guess at what is being merged into the index; {@code label} is for conflict markers. */
    record Commits(String base, String theirs, String label) {}

    static CallingGit of(Git git) throws IOException {
        List<String> arguments = Stream.iterate(
                        git.environment().process().flatMap(ProcessHandle::parent),
                        Optional::isPresent,
                        child -> child.flatMap(ProcessHandle::parent))
                .flatMap(Optional::stream)
                .map(ProcessHandle::info)
                .filter(process ->
                        process.command().filter(PROGRAM.asMatchPredicate()).isPresent())
                .findFirst()
                .flatMap(ProcessHandle.Info::arguments)
                .map(List::of)
                .orElse(List.of());
        return new CallingGit(git, arguments, git.ownFile("rebase-merge"));
    }

    /** The side that {@code -X ours} or {@code -X theirs} names. Git applies these only to its own merge. */
    Preference favoured() throws IOException {
        Matcher stored = STORED_SIDE.matcher(stateOfRebase("strategy_opts"));
        String side = stored.find() ? stored.group(1) : "none";
        for (GitOptions options : List.of(optionsOfBranch(), new GitOptions(arguments))) {
            side = options.side().orElse(side);
        }
        return Preference.valueOf(side.toUpperCase(Locale.ROOT));
    }

    /** The style of markers that {@code checkout --conflict} names. A configured one reaches git by itself. */
    Optional<String> markerStyle() {
        return new GitOptions(arguments).markerStyle();
    }

    /** Only {@code git merge} reads these, and only it names a head in the environment. */
    private GitOptions optionsOfBranch() throws IOException {
        boolean isMerge =
                git.environment().variables().keySet().stream().anyMatch(name -> name.startsWith(MERGED_HEAD));
        Optional<String> branch = isMerge ? git.ask("symbolic-ref", "--quiet", "--short", "HEAD") : Optional.empty();
        return GitOptions.of(
                branch.isEmpty()
                        ? ""
                        : git.ask("config", "branch." + branch.get() + ".mergeOptions")
                                .orElse(""));
    }

    /**
     * The likeliest commits. A merge names its head in the environment, a rebase lists its commit last among those
     * done, and a cherry-pick or revert has it on its command line.
     *
     * @param before the id of the file in the base
     * @param after the id of their version
     */
    List<Commits> commits(String path, String before, String after) throws IOException {
        List<Commits> guesses = new ArrayList<>();
        for (Map.Entry<String, String> variable : git.environment().variables().entrySet()) {
            if (variable.getKey().matches(MERGED_HEAD + "[0-9a-f]+")) {
                String head = variable.getKey().substring(MERGED_HEAD.length());
                git.ask("merge-base", "--all", "HEAD", head)
                        .orElse("")
                        .lines()
                        .forEach(base -> guesses.add(new Commits(base, head, variable.getValue())));
            }
        }
        if (!guesses.isEmpty()) {
            return List.copyOf(guesses);
        }
        Matcher pick = LAST_PICK.matcher(stateOfRebase("done"));
        if (pick.find()) {
            return List.of(new Commits(pick.group(1) + "^", pick.group(1), abbreviated(pick.group(1))));
        }
        List<String> named =
                arguments.stream().filter(word -> !word.startsWith("-")).toList();
        return named.isEmpty()
                ? List.of()
                : among(Stream.concat(Stream.of("--no-walk"), named.stream()), path, before, after);
    }

    /** All commits that made this very change to the file, or its reverse. */
    List<Commits> anyCommits(String path, String before, String after) throws IOException {
        return among(Stream.of("--all", "--reflog", "FETCH_HEAD"), path, before, after);
    }

    private List<Commits> among(Stream<String> revisions, String path, String before, String after) throws IOException {
        String[] command = Stream.of(Stream.of(LOG.split(" ")), revisions, Stream.of("--", path))
                .flatMap(words -> words)
                .toArray(String[]::new);
        List<Commits> guesses = new ArrayList<>();
        List<String> commits = List.of();
        for (String line : git.ask(command).orElse("").split("\n+")) {
            commits = line.startsWith(":") ? commits : List.of(line.split(" "));
            boolean isChange = line.contains(" " + before + " " + after + " ") || line.contains(after + " A\t");
            for (String parent : commits.stream().skip(1).toList()) {
                String commit = commits.get(0);
                if (isChange) {
                    guesses.add(new Commits(parent, commit, abbreviated(commit)));
                } else if (line.contains(" " + after + " " + before + " ")) {
                    guesses.add(new Commits(commit, parent, "parent of " + abbreviated(commit)));
                }
            }
        }
        return guesses;
    }

    private String stateOfRebase(String name) throws IOException {
        Path file = rebase.resolve(name);
        return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    }

    private static String abbreviated(String commit) {
        return commit.substring(0, 7);
    }
}

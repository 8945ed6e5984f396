package dev.abapformats.itests.merge;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A work tree that real git works in, with none of the machine's settings. */
public record Clone(Path folder, Cli git) {
    public static void assumeGit() {
        assumeTrue(
                File.separatorChar == '/'
                        && Stream.of(System.getenv("PATH").split(":"))
                                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "git"))),
                "There is no git, or no POSIX system");
    }

    /** A new repository; {@code path} is the PATH that git finds its drivers on. */
    public static Clone init(Path folder, String path) throws IOException {
        Clone clone = at(Files.createDirectories(folder), path);
        clone.git("init", "--initial-branch=ours");
        return clone;
    }

    public static Clone at(Path folder, String path) {
        return new Clone(
                folder,
                Cli.in(folder)
                        .withScript(Path.of("git"))
                        .with("PATH", path)
                        .with("GIT_CONFIG_GLOBAL", "/dev/null")
                        .with("GIT_CONFIG_NOSYSTEM", 1)
                        .with("GIT_EDITOR", "true")
                        .with("GIT_AUTHOR_NAME", "test")
                        .with("GIT_AUTHOR_EMAIL", "test@example.com")
                        .with("GIT_COMMITTER_NAME", "test")
                        .with("GIT_COMMITTER_EMAIL", "test@example.com"));
    }

    /** Commits a base, and the branches {@code ours} and {@code theirs} on top of it. Ours is checked out. */
    public Clone fork(Repo base, Repo ours, Repo theirs) throws IOException {
        base.writeTo(folder);
        commit("base");
        git("checkout", "-b", "theirs");
        theirs.writeOver(base, folder);
        commit("theirs");
        git("checkout", "ours");
        ours.writeOver(base, folder);
        commit("ours");
        return this;
    }

    /** Runs git, which must succeed, and returns its output. */
    public String git(Object... arguments) throws IOException {
        return git.run(arguments).expect(0).out();
    }

    public Run.Result attempt(Object... arguments) throws IOException {
        return git.run(arguments);
    }

    public void commit(String message) throws IOException {
        git("add", "--all");
        git("commit", "--message", message);
    }

    public String read(String path) throws IOException {
        return Files.readString(folder.resolve(path));
    }

    /** The files that a merge has stopped at. */
    public List<String> unmerged() throws IOException {
        return git("diff", "--name-only", "--diff-filter=U").lines().toList();
    }
}

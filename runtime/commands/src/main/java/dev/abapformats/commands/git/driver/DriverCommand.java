package dev.abapformats.commands.git.driver;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.git.driver.ObjectDriver.Verdict;
import dev.abapformats.commands.git.process.Blobs;
import dev.abapformats.commands.git.process.Git;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Merges one file for git. Whatever goes wrong, the file gets at least what git alone would make of it. */
@CommandLine.Command(description = "Merges one file of an object. Git calls this after git-setup.")
public final class DriverCommand {

    /** Git is to stop at the file. It is not 1, since a Java that cannot start says that too. */
    private static final int CONFLICT = 3;

    @Parameters(index = "0", paramLabel = "BASE", description = "The common ancestor's version.")
    private Path base = Path.of("");

    @Parameters(index = "1", paramLabel = "OURS", description = "Our version, which is replaced with the result.")
    private Path ours = Path.of("");

    @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
    private Path theirs = Path.of("");

    @Parameters(index = "3", paramLabel = "SIZE", description = "The length of a conflict marker.")
    private int markerSize;

    @Parameters(index = "4", paramLabel = "PATH", description = "The file's path in the work tree.")
    private String path = "";

    /** The setting for git, which quotes the path itself. If the program is gone or fails, git merges the lines. */
    public static String calledBy(String program) {
        return program.replace("%", "%%") + " git-driver -- %O %A %B %L %P; case $? in 0) ;; " + CONFLICT
                + ") exit 1;; *) git merge-file -L ours -L base -L theirs --marker-size=%L %A %O %B || exit 1;; esac";
    }

    public int run(Console console, Supplier<Operations> operations) throws IOException {
        Git git = new Git(console.environment());
        CallingGit caller = CallingGit.of(git);
        Preference favoured = caller.favoured();
        TextMerge text = new TextMerge(git, markerSize, "theirs", favoured, caller.markerStyle());
        Optional<Verdict> verdict = Optional.empty();
        try (Blobs blobs = new Blobs(git)) {
            MergeTrees trees = MergeTrees.find(git, caller, blobs, path, List.of(base, ours, theirs));
            text = new TextMerge(git, markerSize, trees.label(), favoured, caller.markerStyle());
            verdict = ObjectDriver.merge(operations.get(), trees, favoured);
        } catch (FormatException | CommandException | IOException e) {
            System.getLogger("dev.abapformats.commands").log(System.Logger.Level.DEBUG, path + " is left to git", e);
        }
        boolean isClean = verdict.isPresent() ? apply(verdict.get(), text, console) : text.merge(base, ours, theirs);
        return isClean ? Command.DONE : CONFLICT;
    }

    private boolean apply(Verdict verdict, TextMerge text, Console console) throws IOException {
        verdict.objections().forEach(objection -> console.err().line("abap-formats: ", objection));
        Bytes result = verdict.preferringOurs().equals(verdict.preferringTheirs())
                ? verdict.preferringOurs()
                : text.mark(Bytes.of(Files.readAllBytes(base)), verdict.preferringOurs(), verdict.preferringTheirs());
        Files.write(ours, result.toArray());
        return verdict.objections().isEmpty();
    }
}

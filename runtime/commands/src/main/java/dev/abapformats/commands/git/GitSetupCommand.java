package dev.abapformats.commands.git;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.git.driver.DriverCommand;
import dev.abapformats.commands.git.process.Git;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Registers the merge driver and the text converter in one clone. */
@CommandLine.Command(description = "Lets plain git merge, rebase and diff objects by meaning, in one clone.")
public final class GitSetupCommand {
    private static final String DRIVER = "abap-formats";
    private static final String TEXTCONV = "diff." + DRIVER + ".textconv";
    private static final String CACHING = "diff." + DRIVER + ".cachetextconv";
    private static final String SHARED = ".gitattributes";

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A work tree; by default the current one.")
    private Path folder = Path.of("");

    @Option(names = "--merge-only", description = "Leaves diff, log and blame as they are, and as quick.")
    private boolean mergeOnly;

    @Option(names = "--share", description = "Also writes the attributes to .gitattributes, for the team to commit.")
    private boolean share;

    @Option(names = "--undo", description = "Removes the setup; with --share, from .gitattributes too.")
    private boolean undo;

    public int run(Console console, FormatRegistry registry, Optional<Path> distribution) throws IOException {
        Path start = console.invocation().resolve(folder.toString());
        Git here = new Git(console.environment());
        Optional<String> top =
                Files.isDirectory(start) ? here.in(start).ask("rev-parse", "--show-toplevel") : Optional.empty();
        Git git = here.in(Path.of(top.filter(path -> !path.isEmpty())
                .orElseThrow(() -> new CommandException(
                        start + " is not in a git work tree. Run git-setup inside your clone, or name its folder."))));
        if (undo) {
            undo(git, console);
        } else {
            setUp(git, registry, program(distribution), console);
        }
        return Command.DONE;
    }

    private void setUp(Git git, FormatRegistry registry, String program, Console console) throws IOException {
        List<FormatPlugin> formats = registry.listFormatPlugins().stream()
                .filter(format -> format.git().isPresent())
                .toList();
        List<String> lines = AttributesBlock.linesFor(
                formats.stream().flatMap(format -> format.git().stream()).toList(), DRIVER, !mergeOnly);
        List<String> choices = usersChoices(git);

        git.require("config", "--local", "merge." + DRIVER + ".name", "ABAP objects, merged by meaning");
        git.require("config", "--local", "merge." + DRIVER + ".driver", DriverCommand.calledBy(program));
        removeView(git);
        // Git keeps the cache in commits. If it cannot name their author, every diff would fail.
        boolean isCached = !mergeOnly
                && git.ask("var", "GIT_AUTHOR_IDENT").isPresent()
                && git.ask("var", "GIT_COMMITTER_IDENT").isPresent();
        if (!mergeOnly) {
            git.require("config", "--local", TEXTCONV, TextconvCommand.calledBy(program));
        }
        if (isCached) {
            git.require("config", "--local", CACHING, "true");
        }
        List<String> own = new ArrayList<>(lines);
        own.addAll(choices);
        AttributesBlock.write(git.ownFile("info/attributes"), own);

        List<String> ids = formats.stream().map(FormatPlugin::id).toList();
        console.out()
                .line(
                        "Git now merges ",
                        mergeOnly ? "" : "and shows ",
                        "objects by meaning in ",
                        git.folder(),
                        ", on every branch.");
        console.out().line("Formats: ", String.join(", ", ids), ". To take it back: abap-formats git-setup --undo");
        if (!mergeOnly) {
            console.out()
                    .line(
                            "Diff, log -p and blame are slower: they call abap-formats for each version of a metadata file.");
            console.out()
                    .line(
                            isCached
                                    ? "Git keeps the results."
                                    : "Git keeps the results once you have set user.name and user.email, and run this again.",
                            " To do without: abap-formats git-setup --merge-only");
        }
        if (!choices.isEmpty()) {
            console.out().line("Your own attributes still come first:");
            choices.forEach(choice -> console.out().line("  ", choice));
        }
        if (share && AttributesBlock.write(git.folder().resolve(SHARED), lines)) {
            console.out().line("Commit ", SHARED, ". It takes effect for everyone who has run git-setup.");
        }
    }

    private void undo(Git git, Console console) throws IOException {
        boolean wasSetUp = AttributesBlock.write(git.ownFile("info/attributes"), List.of());
        for (String key : List.of("merge.%s.name", "merge.%s.driver")) {
            wasSetUp |= git.ask("config", "--local", "--unset-all", key.formatted(DRIVER))
                    .isPresent();
        }
        wasSetUp |= removeView(git);
        console.out().line(wasSetUp ? "Removed the setup from " : "There was no setup in ", git.folder(), ".");
        if (share && AttributesBlock.write(git.folder().resolve(SHARED), List.of())) {
            console.out().line("Removed the attributes from ", SHARED, ". Commit that.");
        }
    }

    /** The cache goes too, since another version of the program or of a format may have filled it. */
    private static boolean removeView(Git git) throws IOException {
        git.ask("update-ref", "-d", "refs/notes/textconv/" + DRIVER);
        git.ask("config", "--local", "--unset-all", CACHING);
        return git.ask("config", "--local", "--unset-all", TEXTCONV).isPresent();
    }

    /** From the lowest rank to the highest: the user's global file, then the work tree's from the top down. */
    private static List<String> usersChoices(Git git) throws IOException {
        Map<String, String> variables = git.environment().variables();
        String home = variables.getOrDefault("HOME", System.getProperty("user.home"));
        String settings = variables.getOrDefault("XDG_CONFIG_HOME", home + "/.config");
        String global = git.ask("config", "--path", "core.attributesFile").orElse(settings + "/git/attributes");
        List<String> lines =
                new ArrayList<>(AttributesBlock.choicesIn(git.folder().resolve(global), ""));
        for (String path : git.items("ls-files", "-z", "--cached", "--others", "--exclude-standard").stream()
                .filter(path -> FileTree.nameOf(path).equals(SHARED))
                .sorted(Comparator.comparingInt(String::length))
                .toList()) {
            lines.addAll(AttributesBlock.choicesIn(git.folder().resolve(path), path));
        }
        return lines;
    }

    /** Git runs drivers through a POSIX shell, on Windows too, so this is the shell script, quoted for one. */
    private static String program(Optional<Path> distribution) {
        String script = distribution
                .map(home ->
                        home.resolve("bin", DRIVER).toAbsolutePath().toString().replace(File.separatorChar, '/'))
                .orElse(DRIVER);
        return "'" + script.replace("'", "'\\''") + "'";
    }
}

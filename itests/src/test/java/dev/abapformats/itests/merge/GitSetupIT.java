package dev.abapformats.itests.merge;

import static dev.abapformats.itests.merge.Edits.addMethod;
import static dev.abapformats.itests.merge.Edits.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The setup itself, and the ways other than a plain merge in which git comes to call the driver. */
class GitSetupIT {
    private static final List<Pair> TWO_METHODS = Pair.ALL.subList(0, 1);
    private static final String MESSAGES = "src/zpair.msag.xml";

    @TempDir
    Path temp;

    private Program program;
    private Clone clone;

    @BeforeEach
    void start() throws IOException {
        Clone.assumeGit();
        program = new Program(temp.resolve("bin"), "distribution".equals(System.getProperty("merge.program")));
        clone = Clone.init(temp.resolve("it's a clone"), program.path());
    }

    @AfterEach
    void stop() throws IOException {
        if (program != null) {
            program.close();
        }
    }

    @Test
    void theDistributionServesFromAnAwkwardPathAndGitGoesOnWithoutIt() throws IOException {
        Scene scene = Scene.of("gcts", TWO_METHODS);
        clone.fork(scene.base(), scene.ours(), scene.theirs());
        Path home = Folders.copy(Checkout.DISTRIBUTION, temp.resolve("Program Files/it's 100%A $x"));
        Cli.in(clone.folder()).withDistribution(home).run("git-setup").expect(0);
        Clone uncached = new Clone(clone.folder(), clone.git().with("ABAP_FORMATS_CACHE", "off"));

        uncached.git("merge", "theirs");
        assertMerged(scene);

        clone.git("reset", "--hard", "HEAD^");
        Files.move(home, temp.resolve("gone"));
        clone.attempt("merge", "theirs").expect(1);
        assertThat(clone.read("objects/CLAS/ZPAIR01/CPUB ZPAIR01.abap")).contains("<<<<<<< ", "METHODS undo.");
        assertThat(clone.git("show", "theirs")).contains("\"METHODNAME\":\"UNDO\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cherry-pick theirs", "stash pop"})
    void gitLeavesNoWordOfTheseCommitsAndTheyAreFound(String command) throws IOException {
        Scene scene = Scene.of("gcts", TWO_METHODS);
        clone.fork(scene.base(), scene.ours(), scene.theirs());
        if (command.startsWith("stash")) {
            clone.git("checkout", "theirs");
            clone.git("reset", "--soft", "HEAD^");
            clone.git("stash");
            clone.git("checkout", "ours");
        }
        setUp();

        clone.git((Object[]) command.split(" "));

        assertMerged(scene);
    }

    @Test
    void aRevertKeepsTheMethodThatWasAddedSince() throws IOException {
        Scene scene = Scene.of("gcts", TWO_METHODS);
        clone.fork(scene.base(), scene.ours(), scene.theirs());
        scene.merged().writeOver(scene.ours(), clone.folder());
        clone.commit("more");
        setUp();

        clone.git("revert", "HEAD^");

        assertMerged(new Scene(scene.base(), scene.ours(), scene.theirs(), scene.theirs()));
    }

    @Test
    void markersStandOnlyAroundTheRealConflict() throws IOException {
        AbapObject base = Edits.aClass("ZPAIR");
        fork(
                base,
                addMethod("open", "").and(code("total = 2.", "total = 20.")).apply(base),
                addMethod("undo", "").and(code("total = 2.", "total = 22.")).apply(base));
        setUp();

        assertThat(clone.attempt("merge", "theirs").expect(1).err()).contains("CLAS ZPAIR main: method BOOK");

        assertThat(clone.read("src/zpair.clas.abap"))
                .containsOnlyOnce("<<<<<<<")
                .contains(
                        "<<<<<<< HEAD\n    total = 20.\n=======\n    total = 22.\n>>>>>>> ",
                        "METHODS open.\n    METHODS undo.");
        clone.git("merge", "--abort");
        clone.git("rebase", "-X", "theirs", "ours", "theirs");
        assertThat(clone.read("src/zpair.clas.abap")).contains("total = 22.", "METHOD open.", "METHOD undo.");
    }

    @Test
    void onlyARealStrategyOptionSettlesAConflict() throws IOException {
        AbapObject base = Edits.aClass("ZPAIR");
        fork(
                base,
                code("total = 2.", "total = 20.").apply(base),
                code("total = 2.", "total = 22.").apply(base));
        // The distribution, since it reads all this from the process that calls it.
        Cli.in(clone.folder()).run("git-setup").expect(0);

        clone.attempt("merge", "-m", "-Xtheirs", "theirs").expect(1);
        clone.git("checkout", "--conflict=diff3", "src/zpair.clas.abap");
        assertThat(clone.read("src/zpair.clas.abap")).contains("||||||| base\n    total = 2.\n=======");
        clone.git("merge", "--abort");

        clone.git("config", "branch.ours.mergeOptions", "--no-commit -Xtheirs");
        clone.git("merge", "theirs");
        assertThat(clone.read("src/zpair.clas.abap")).contains("total = 22.").doesNotContain("total = 20.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ours", "theirs"})
    void gitStopsIfOneSideBeginsToUseWhatTheOtherDeleted(String deleter) throws IOException {
        AbapObject table = Edits.aTable("ZPAIR");
        AbapObject element = Edits.aDataElement("ZCODE");
        Repo deleted = Repo.of("abapgit", List.of(Edits.addField("YEAR").apply(table)));
        Repo using = Repo.of(
                "abapgit",
                List.of(
                        Edits.add("fields", "{'name': 'CODE', 'typeName': 'ZCODE'}")
                                .apply(table),
                        element));
        boolean byUs = deleter.equals("ours");
        clone.fork(Repo.of("abapgit", List.of(table, element)), byUs ? deleted : using, byUs ? using : deleted);
        setUp();

        assertThat(clone.attempt("merge", "theirs").expect(1).err()).contains("DTEL ZCODE", "begins to use");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Two", "One"})
    void aFileThatCannotBeReadGetsWhatGitAloneGives(String theirText) throws IOException {
        Repo base = Repo.of("abapgit", List.of(Edits.messages("ZPAIR")))
                .with(MESSAGES, text -> text.replace("</abapGit>", ""));
        clone.fork(
                base,
                base.with(MESSAGES, text -> text.replace("One", "Ours")),
                base.with(MESSAGES, text -> text.replace(theirText, "Theirs")));
        int status = clone.attempt("merge", "--no-commit", "theirs").status();
        String alone = clone.read(MESSAGES);
        clone.git("merge", "--abort");
        setUp();

        clone.attempt("merge", "--no-commit", "theirs").expect(status);

        assertThat(withoutLabel(clone.read(MESSAGES)))
                .isEqualTo(withoutLabel(alone))
                .contains("Ours", "Theirs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void aDiffShowsPropertiesAndNoUsers(String format) throws IOException {
        Repo base = Repo.of(format, List.of(Edits.aTable("ZPAIR")));
        Repo ours = Repo.of(
                format, List.of(Edits.change("fields", 1, "{'length': 25}").apply(Edits.aTable("ZPAIR"))));
        base.writeTo(clone.folder());
        clone.commit("base");
        ours.signed(base, "ANNA").writeTo(clone.folder());
        setUp();

        assertThat(clone.git("diff", "--unified=0").lines().filter(line -> line.matches("[-+][^-+].*")))
                .containsExactly("-fields[TITLE].length: 20", "+fields[TITLE].length: 25");
    }

    @Test
    void itKeepsTheUsersSettingsAndCanBeRepeatedAndUndone() throws IOException {
        Files.writeString(
                Files.createDirectories(clone.folder().resolve(".git/info")).resolve("attributes"), "*.doma.xml -diff");
        Files.writeString(clone.folder().resolve(".gitattributes"), "*.tabl.xml merge=mine eol=lf\n");
        Files.writeString(
                Files.createDirectory(clone.folder().resolve("old src")).resolve(".gitattributes"), "*.abap binary\n");
        var before = Folders.read(clone.folder());

        Program.run(clone.folder().resolve("old src"), "git-setup", "--share").expect(0);
        var once = Folders.read(clone.folder());
        Program.run(temp, "git-setup", "--share", clone.folder()).expect(0);

        assertThat(Folders.read(clone.folder())).isEqualTo(once);
        assertThat(clone.read(".gitattributes"))
                .contains("*.????.abap merge=abap-formats")
                .doesNotContain(temp.toString());
        assertThat(clone.git(
                        "check-attr",
                        "merge",
                        "diff",
                        "--",
                        "a.clas.abap",
                        "a.tabl.xml",
                        "a.doma.xml",
                        "old src/x/a.clas.abap",
                        "a.wapa.main.view.xml",
                        "pom.xml"))
                .isEqualTo("""
                        a.clas.abap: merge: abap-formats
                        a.clas.abap: diff: unspecified
                        a.tabl.xml: merge: mine
                        a.tabl.xml: diff: abap-formats
                        a.doma.xml: merge: abap-formats
                        a.doma.xml: diff: unset
                        old src/x/a.clas.abap: merge: unset
                        old src/x/a.clas.abap: diff: unset
                        a.wapa.main.view.xml: merge: abap-formats
                        a.wapa.main.view.xml: diff: unspecified
                        pom.xml: merge: unspecified
                        pom.xml: diff: unspecified
                        """);
        Program.run(clone.folder(), "git-setup", "--undo", "--share").expect(0);
        assertThat(Folders.read(clone.folder())).isEqualTo(before);
        assertThat(Program.run(temp, "git-setup").expect(2).err()).contains("is not in a git work tree");
    }

    @Test
    void theViewIsCachedOnlyWhereGitCanCommitAndMergeOnlyTakesItAway() throws IOException {
        Scene scene = Scene.of("gcts", TWO_METHODS);
        clone.fork(scene.base(), scene.ours(), scene.theirs());
        Cli setup = clone.git().withScript(temp.resolve("bin/abap-formats"));

        setup.with("GIT_AUTHOR_NAME", "").run("git-setup").expect(0);
        assertThat(clone.git("show", "theirs")).doesNotContain("METHODNAME");
        assertThat(clone.git("for-each-ref", "refs/notes")).isEmpty();

        setup.run("git-setup").expect(0);
        assertThat(clone.git("show", "theirs")).doesNotContain("METHODNAME");
        assertThat(clone.git("for-each-ref", "refs/notes")).contains("textconv/abap-formats");

        setup.run("git-setup", "--merge-only").expect(0);
        assertThat(clone.git("show", "theirs")).contains("METHODNAME");
        assertThat(clone.git("for-each-ref", "refs/notes")).isEmpty();
        assertThat(clone.read(".git/config") + clone.read(".git/info/attributes"))
                .doesNotContain("textconv", "diff=");
        clone.git("merge", "theirs");
        assertMerged(scene);
    }

    private void fork(AbapObject base, AbapObject ours, AbapObject theirs) throws IOException {
        clone.fork(
                Repo.of("abapgit", List.of(base)),
                Repo.of("abapgit", List.of(ours)),
                Repo.of("abapgit", List.of(theirs)));
    }

    private void setUp() {
        Program.run(clone.folder(), "git-setup").expect(0);
    }

    private void assertMerged(Scene scene) throws IOException {
        Repo result = Repo.of("gcts", clone.folder());
        assertThat(scene.merged().differences(result)).isEmpty();
        assertThat(result.broken()).isEmpty();
    }

    private static String withoutLabel(String text) {
        return text.replaceAll(">>>>>>> .*", ">>>>>>>");
    }
}

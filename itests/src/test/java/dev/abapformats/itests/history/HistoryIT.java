package dev.abapformats.itests.history;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.files.GitFolder;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code convert --history} does with the odd parts of git, with broken commits, and with a user's slips. */
class HistoryIT {

    private static final String PROGRAM = "src/zlib_overdue.prog.abap";
    private static final String ELEMENT = "src/zlib_isbn.dtel.xml";

    @TempDir
    Path folder;

    private Story story;
    private Clone target;
    private final Map<String, Bytes> files = new TreeMap<>();

    @BeforeEach
    void start() throws IOException {
        story = new Story(folder.resolve("source"));
        target = Story.at(folder.resolve("target"));
        for (String path : List.of(".abapgit.xml", "src/package.devc.xml", PROGRAM, "src/zlib_overdue.prog.xml")) {
            files.put(path, Bytes.of(Files.readAllBytes(Checkout.EXAMPLE.resolve(path))));
        }
        files.put(ELEMENT, Bytes.of(Files.readAllBytes(Checkout.EXAMPLE.resolve("src/data/zlib_isbn.dtel.xml"))));
    }

    @AfterEach
    void end() {
        story.close();
    }

    private Run.Result convert(Object... more) {
        return convertInto("target", more);
    }

    private Run.Result convertInto(String name, Object... more) {
        return Program.run(
                folder,
                Stream.concat(Stream.of("convert", "source", name, "--to", "aff", "--history"), Stream.of(more))
                        .toArray());
    }

    private Map<String, Bytes> with(String path, String text) {
        files.put(path, Bytes.utf8(text));
        return files;
    }

    private String idIn(String name, String revision) throws IOException {
        return Story.at(folder.resolve(name)).git("rev-parse", revision).strip();
    }

    @Test
    void keepsPeopleAndMessagesByteForByteAndDropsSignatures() throws IOException {
        String people = "author J\u00fcrgen  <> 1 -0000\ncommitter x <x> 4102444800 +1345\nencoding ISO-8859-1\n";
        String signature = "gpgsig -----BEGIN PGP SIGNATURE-----\n \n abc\n -----END PGP SIGNATURE-----\n";
        String message = "\n\nGr\u00f6\u00dfe\r\n\ngpgsig is a word\u0085 without a line end";
        story.commitAs("main", files, people + signature + message);

        assertThat(convert().expect(0).out()).contains("A signature cannot survive", "lose theirs: 1.");

        try (GitFolder written = GitFolder.open(target.folder(), "")) {
            byte[] commit = written.git().open(written.git().resolve("main")).getBytes();
            assertThat(new String(commit, StandardCharsets.ISO_8859_1).substring("tree \n".length() + 40))
                    .isEqualTo(people + message);
        }
    }

    @Test
    void keepsRootsMergesAndTags() throws IOException {
        String one = story.commit("main", files);
        String two = story.commit("docs", Map.of("README.md", Bytes.utf8("Alone"), "go.sh", Bytes.utf8("true")));
        String three = story.commit("feature/x", with("README.md", "Three"), one);
        String merge = story.commit("main", files, one, two, three);
        String inner = story.tag(
                "v1", one, "commit", "First\n-----BEGIN PGP SIGNATURE-----\nabc\n-----END PGP SIGNATURE-----\n");
        story.tag("outer", inner, "tag", "Of a tag\n");
        story.ref("refs/tags/light", three);
        story.tag("key", idIn("source", "main:README.md"), "blob", "A key\n");

        assertThat(convert().expect(0).out()).contains("Converted 4 commits", "The tag key leads to no commit");

        Law law = new Law(story.clone, target, folder);
        for (String old : List.of(one, two, three, merge)) {
            law.assertSameCommit(old, law.map());
        }
        assertThat(idIn("target", "docs")).as("a commit of other files alone").isEqualTo(two);
        assertThat(target.git("tag").lines()).containsExactly("light", "outer", "v1");
        assertThat(target.git("cat-file", "tag", "outer"))
                .startsWith("object " + idIn("target", "v1") + "\ntype tag\n");
        assertThat(target.git("cat-file", "tag", "v1"))
                .startsWith("object " + law.map().get(one))
                .endsWith("+0100\n\nFirst\n");
        assertThat(idIn("target", "light")).isEqualTo(idIn("target", "feature/x"));
        assertThat(target.git("status", "--short", "--branch")).isEqualTo("## main\n");
        assertThat(target.git("fsck", "--strict")).isEmpty();
    }

    @Test
    void keepsScriptsRunnableAndReportsLinks() throws IOException {
        with("run.sh", "true");
        with("a.link", "run.sh");
        story.commit("main", with("b.module", ""));

        assertThat(convert().expect(0).out()).contains("2  Not copied: symbolic links and submodules");
        assertThat(target.folder().resolve("run.sh")).isExecutable();
        assertThat(target.git("ls-files", "--stage", "run.sh", "a.link", "b.module")
                        .lines())
                .singleElement()
                .asString()
                .startsWith("100755");
    }

    @Test
    void aBrokenObjectKeepsItsLastGoodVersionAlsoAcrossRuns() throws IOException {
        Bytes sound = files.get(ELEMENT);
        String good = story.commit("main", files);
        String broken = story.commit("main", with(ELEMENT, "<<<<<<< HEAD"), good);
        assertThat(convert().expect(1).err()).contains(ELEMENT);
        String still = story.commit("main", with(PROGRAM, "REPORT zlib_overdue.\n"), broken);
        convert("--update").expect(1);
        files.put(ELEMENT, sound);
        story.commit("main", files, still);
        convert("--update").expect(0);

        assertThat(convertInto("whole").expect(0).out())
                .containsPattern("DTEL ZLIB_ISBN +2 commits from " + broken.substring(0, 10));
        assertThat(idIn("target", "main")).isEqualTo(idIn("whole", "main"));
        assertThat(target.git("log", "--format=%s", "--", "*.dtel.json").lines())
                .hasSize(1);
        assertThat(target.git("diff", "--name-only", "main~2", "main~1")).endsWith("zlib_overdue.prog.abap\n");
        assertThat(convertInto("strict", "--strict").expect(1).out()).contains("Nothing was written");
        assertThat(folder.resolve("strict")).doesNotExist();
    }

    @Test
    void aBrokenClassKeepsItsTextsInGcts() throws IOException {
        Bytes sound = Bytes.utf8("""
                <abapGit version="v1.0.0" serializer="LCL_OBJECT_CLAS" serializer_version="v1.0.0">
                <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0"><asx:values>
                <VSEOCLASS><CLSNAME>ZCX_LATE</CLSNAME><LANGU>E</LANGU><CATEGORY>40</CATEGORY></VSEOCLASS>
                <SOTR><item><HEADER><CONCEPT>%1$s</CONCEPT><CREA_LAN>E</CREA_LAN></HEADER><ENTRIES><SOTR_TEXT>
                <CONCEPT>%1$s</CONCEPT><LANGU>E</LANGU><LFD_NUM>0001</LFD_NUM><LENGTH>030</LENGTH><TEXT>Overdue book</TEXT>
                </SOTR_TEXT></ENTRIES></item></SOTR>
                <SOTR_USE><SOTR_USE><PGMID>LIMU</PGMID><OBJECT>CPUB</OBJECT><OBJ_NAME>ZCX_LATE</OBJ_NAME>
                <CONCEPT>%1$s</CONCEPT><LFD_NUM>0001</LFD_NUM></SOTR_USE></SOTR_USE>
                </asx:values></asx:abap></abapGit>
                """.formatted("A".repeat(32)));
        with(
                "src/zcx_late.clas.abap",
                "CLASS zcx_late DEFINITION PUBLIC.\nENDCLASS.\nCLASS zcx_late IMPLEMENTATION.\nENDCLASS.\n");
        files.put("src/zcx_late.clas.xml", sound);
        String good = story.commit("main", files);
        story.commit("main", files, story.commit("main", with("src/zcx_late.clas.xml", "<<<<<<< HEAD"), good));

        Program.run(folder, "convert", "source", "target", "--to", "gcts", "--history")
                .expect(1);

        assertThat(target.git("grep", "-l", "Overdue book", "main")).contains("objects/SOTR/");
        assertThat(target.git("diff", "--name-only", "main~2", "main")).isEmpty();
    }

    @Test
    void aBrokenObjectKeepsItsRenamedVersion() throws IOException {
        String good = story.commit("main", files);
        story.commit("main", with(ELEMENT, "<<<<<<< HEAD"), good);

        convert("--rename", "ZLIB*=ZNEW*").expect(1);

        assertThat(target.git("ls-files")).contains("znew_isbn.dtel.json");
        assertThat(target.git("diff", "main~1", "main")).isEmpty();
    }

    @Test
    void aBranchThatAnotherWorkTreeHasIsNotMoved() throws IOException {
        String first = story.commit("main", files);
        story.ref("refs/heads/fix", first);
        convert().expect(0);
        target.git("worktree", "add", "../beside", "fix");
        story.commit("main", with("README.md", "Two"), first);
        convert("--update").expect(0);
        story.commit("fix", with("README.md", "Three"), first);

        assertThat(convert("--update").expect(2).err()).contains("The branch fix", "another work tree");
        assertThat(Story.at(folder.resolve("beside")).git("status", "--porcelain"))
                .isEmpty();
    }

    @Test
    void aBrokenObjectFollowsItsFolder() throws IOException {
        String good = story.commit("main", files);
        with(ELEMENT, "<<<<<<< HEAD");
        Map<String, Bytes> moved = new TreeMap<>();
        files.forEach((path, content) -> moved.put(path.replace("src/", "abap/"), content));
        moved.compute(
                ".abapgit.xml",
                (_, old) -> Bytes.utf8(old.decode(StandardCharsets.UTF_8).replace("/src/", "/abap/")));
        story.commit("main", moved, story.commit("main", moved, good));

        Program.run(folder, "convert", "source", "target", "--to", "abapgit", "--history")
                .expect(1);

        assertThat(target.git("ls-files", "*.dtel.xml")).isEqualTo("abap/zlib_isbn.dtel.xml\n");
    }

    @Test
    void theRunThatFinishesReportsWhatAnInterruptedOneFound() throws IOException {
        Map<String, Bytes> sound = Map.copyOf(files);
        with("a b.link", "c");
        String lossy = story.commitAs("main", with(ELEMENT, "<<<<<<< HEAD"), Story.PEOPLE + "gpgsig x\n\nSigned\n");
        story.commit("main", sound, story.commit("main", sound, lossy));
        assertThatThrownBy(() -> OPERATIONS
                        .monitoredBy(HistoryLawIT.stoppingAfter(2))
                        .convertHistory(
                                Source.of(story.clone.folder()), Target.folder("aff", target.folder()), List.of()))
                .isInstanceOf(CancellationException.class);

        Struct whole = convertInto("whole", "--output", "json").json();
        Struct rest = convert("--update", "--output", "json").expect(0).json();

        assertThat(rest.number("converted")).isEqualTo(1);
        assertThat(rest.list("findings")).isNotEmpty().isEqualTo(whole.list("findings"));
        assertThat(rest.list("notes")).isNotEmpty().isEqualTo(whole.list("notes"));
        assertThat(convert("--update", "--output", "json").json().list("findings"))
                .isEmpty();
    }

    @Test
    void anEarlyDescriptorIsRead() throws IOException {
        String usual = story.commit("main", files);
        String early = files.get(".abapgit.xml").decode(StandardCharsets.UTF_8).replace("DATA>", "_--28C_DATA_--29>");
        story.commit("main", with(".abapgit.xml", early), usual);

        convert().expect(0);
        Program.run(folder, "convert", "source@main", "same", "--to", "abapgit").expect(0);

        assertThat(target.git("diff", "main~1", "main")).isEmpty();
        assertThat(folder.resolve("same/.abapgit.xml")).hasBinaryContent(early.getBytes(StandardCharsets.UTF_8));
        assertThat(Program.run(folder, "validate", "same").expect(1).out()).contains("Rename that element to DATA");
    }

    @Test
    void anUpdateLosesNoBranchOrTag() throws IOException {
        String first = story.commit("main", files);
        story.ref("refs/remotes/origin/late", story.commit("main", with("README.md", "Two"), first));
        story.clone.git("symbolic-ref", "refs/heads/master", "refs/heads/main");
        convert("--ref", "main,origin/*").expect(0);

        convert("--update").expect(0);
        assertThat(target.git("branch")).isEqualTo("  late\n* main\n  master\n");

        target.git("tag", "v1", "main");
        story.ref("refs/tags/v1", first);
        assertThat(convert("--update").expect(2).err()).contains("The tag v1");
        assertThat(idIn("target", "v1")).isEqualTo(idIn("target", "main"));
    }

    @Test
    void aBrokenRepositoryKeepsItsParentsFiles() throws IOException {
        Map<String, Bytes> sound = Map.copyOf(files);
        String broken = story.commit("main", with(".abapgit.xml", "<asx"), story.commit("main", sound));
        story.commit("main", sound, broken);

        assertThat(convert().expect(0).out()).containsPattern("the whole repository +1 commit from .* .abapgit.xml");
        assertThat(idIn("target", "main~1^{tree}")).isEqualTo(idIn("target", "main~2^{tree}"));
    }

    @Test
    void theFormatMayChangeOnTheWay() throws IOException {
        Map<String, Bytes> gcts = OPERATIONS
                .convert(Source.of(new MemoryTree(files)), Target.memory("gcts"))
                .files()
                .files();
        story.commit("main", gcts, story.commit("main", files));

        convert().expect(0);

        assertThat(target.git("ls-files")).contains("zlib_isbn.dtel.json");
        assertThat(target.git("diff", "--name-only", "--diff-filter=AD", "main~1", "main"))
                .isEmpty();
    }

    @Test
    void aSelectionLeavesWithItsHistory() throws IOException {
        Map<String, Bytes> before = new TreeMap<>(files);
        before.remove(ELEMENT);
        story.commit("main", files, story.commit("main", before));

        assertThat(convert("--name", "ZLIB_ISBM").expect(2).err()).contains("ZLIB_ISBN");
        assertThat(target.folder()).doesNotExist();
        assertThat(convert("--name", "ZLIB_ISBN").expect(0).out()).doesNotContain("Broken");
        assertThat(target.git("log", "--format=", "--name-only"))
                .contains("zlib_isbn")
                .doesNotContain("zlib_overdue");
        assertThat(convert("--update").expect(2).err()).contains("converted with --name ZLIB_ISBN", "without --name");
    }

    @Test
    void eachCommitCanCarryItsWayBack() throws IOException {
        story.commit("main", with("README.md", "Two"), story.commit("main", files));
        convert("--carry").expect(0);

        Program.run(folder, "convert", "target", "back", "--to", "abapgit", "--history")
                .expect(0);

        assertThat(idIn("back", "main")).isEqualTo(idIn("source", "main"));
    }

    @Test
    void aFolderOfAWorkTreeIsASource() throws IOException {
        Map<String, Bytes> nested = new TreeMap<>(Map.of("other.txt", Bytes.utf8("x")));
        String first = story.commit("main", nested);
        files.forEach((path, content) -> nested.put("abap/" + path, content));
        story.commit("main", nested, first);
        Story.at(folder).git("clone", "source", "work");

        Program.run(folder, "convert", "work/abap", "target", "--to", "aff", "--history")
                .expect(0);

        assertThat(target.git("ls-tree", "main~1")).isEmpty();
        assertThat(target.git("ls-files")).contains("zlib_isbn.dtel.json").doesNotContain("other.txt", "abap/");
    }

    @Test
    void namedRefsMayBeARemotesOrATag() throws IOException {
        String first = story.commit("main", files);
        story.ref("refs/tags/v1", first);
        story.ref("refs/remotes/origin/late", story.commit("main", with("README.md", "Two"), first));

        assertThat(convert("--dry-run").expect(0).out()).contains("such as origin/late");
        assertThat(convert("--ref", "late").expect(2).err()).contains("Did you mean origin/late?");
        assertThat(target.folder()).doesNotExist();
        assertThat(convert("--ref", "v*").expect(0).out()).contains("Converted 1 commit ");
        assertThat(idIn("target", "HEAD")).isEqualTo(idIn("target", "v1"));
        convert("--ref", "origin/late", "--update").expect(0);
        assertThat(target.git("branch", "--list", "late", "main").strip()).isEqualTo("late");
        assertThat(target.git("status", "--porcelain")).isEmpty();
    }

    @Test
    void aMirrorFollowsBranchesThatAreRewoundOrDeleted() throws IOException {
        String first = story.commit("main", files);
        story.commit("gone", with("README.md", "Two"), story.commit("main", with("README.md", "One"), first));
        convert().expect(0);
        target.git("branch", "mine");
        story.ref("refs/heads/main", first);
        story.clone.git("branch", "-D", "gone");

        assertThat(convert("--update", "--no-delete").expect(0).out()).contains("The branch main was rewritten");
        assertThat(target.git("branch")).contains("gone");
        assertThat(convert("--update").expect(0).out()).containsPattern("removed +gone");

        assertThat(target.git("branch")).isEqualTo("* main\n  mine\n");
        target.git("branch", "gone");
        convert("--update").expect(0);
        assertThat(target.git("branch"))
                .as("a branch of the user's with an old name")
                .contains("gone");
        assertThat(target.folder().resolve("README.md")).doesNotExist();
        assertThat(target.git("status", "--porcelain")).isEmpty();
    }

    @Test
    void anUpdateOverwritesNobodysWork() throws IOException {
        String first = story.commit("main", with("README.md", "One"));
        convert().expect(0);
        story.commit("main", with("README.md", "Two"), first);
        Files.writeString(target.folder().resolve("README.md"), "Mine");

        assertThat(convert().expect(2).err()).contains("Pass --update");
        assertThat(convert("--update").expect(2).err()).contains("README.md", "not committed");
        target.commit("Mine");
        assertThat(convert("--update").expect(2).err()).contains("The branch main", "not converted from the source");
        assertThat(target.read("README.md")).isEqualTo("Mine");

        target.git("branch", "-m", "main", "mine");
        convert("--update").expect(0);
        assertThat(target.git("show", "main:README.md")).isEqualTo("Two");
        assertThat(target.git("status", "--short", "--branch")).isEqualTo("## mine\n");
    }

    @Test
    void anUpdateFinishesACheckoutThatWasKilled() throws IOException {
        String first = story.commit("main", with("README.md", "One"));
        convert().expect(0);
        String second = story.commit("main", with("a/b.txt", "Two"), first);
        convert("--update").expect(0);
        // What a kill leaves after the files were written: the old index and branch, and their locks.
        Files.writeString(target.folder().resolve(".git/abap-formats-unfinished"), idIn("target", "main^{tree}"));
        target.git("reset", "--mixed", "main~1");
        Files.createFile(target.folder().resolve(".git/index.lock"));
        Files.createFile(target.folder().resolve(".git/refs/heads/main.lock"));
        files.remove("a/b.txt");
        story.commit("main", with("a", "A file in place of the folder"), second);

        convert("--update").expect(0);

        assertThat(target.read("a")).isEqualTo("A file in place of the folder");
        assertThat(target.git("status", "--porcelain")).isEmpty();
    }

    @Test
    void aCloneOfTheTargetGoesOnOnceItHasTheRecord() throws IOException {
        String first = story.commit("main", files);
        Story.at(folder).git("init", "--bare", "--initial-branch=main", "central");
        convertInto("central").expect(0);
        Story.at(folder).git("clone", "--no-local", "central", "target");
        story.commit("main", with("README.md", "Two"), first);

        assertThat(convert("--update").expect(2).err()).contains("git fetch origin refs/abap-formats/history:");
        target.git("fetch", "origin", "refs/abap-formats/history:refs/abap-formats/history");
        assertThat(convert("--update").expect(0).out()).contains("Converted 1 new commit of 2");
        assertThat(target.read("README.md")).isEqualTo("Two");
    }

    @Test
    void refusesSourcesWhoseHistoryIsNotWholeOrNotTheSame() throws IOException {
        assertThat(convert().expect(2).err()).contains("no branch or tag");
        String first = story.commit("main", files);
        story.commit("main", with("README.md", "Two"), first);
        Files.writeString(folder.resolve("source/shallow"), first + "\n");
        assertThat(convert().expect(2).err()).contains("shallow clone");
        Files.delete(folder.resolve("source/shallow"));
        convert().expect(0);

        story.commit("main", files);
        assertThat(convert("--update").expect(2).err()).contains("no commit in common");
    }

    @Test
    void aFileThatTheCloneLacksIsNoBrokenObject() throws IOException {
        Map<String, Bytes> later = Map.copyOf(files);
        story.commit("main", later, story.commit("main", with(PROGRAM, "REPORT old.\n")));
        String blob = idIn("source", "main~1:" + PROGRAM);
        Files.delete(folder.resolve("source/objects/" + blob.substring(0, 2) + "/" + blob.substring(2)));

        assertThat(convert().expect(2).err()).contains("The clone lacks this file's content");
        assertThat(target.folder()).doesNotExist();
    }

    @Test
    void aFileBeyondALimitIsNoBrokenObject() throws IOException {
        Map<String, Bytes> later = Map.copyOf(files);
        story.commit("main", later, story.commit("main", with(ELEMENT, "<a>".repeat(300) + "</a>".repeat(300))));

        assertThat(convert().expect(2).err()).contains("abapformats.limit.nesting", "That is in the commit");
        assertThat(target.folder()).doesNotExist();
    }

    @Test
    void reportsAsJsonAndAsAPage() throws IOException {
        Map<String, Bytes> later = Map.copyOf(files);
        String first = story.commit("main", with("a.link", "b"));
        story.commit("main", later, first);

        assertThat(convert("--dry-run", "--output", "markdown").expect(0).out())
                .contains("Would convert 2 commits", "What is lost in any commit", first.substring(0, 10));
        Struct json = convert("--output", "json").expect(0).json();

        assertThat(json.number("converted")).isEqualTo(2);
        assertThat(json.list("commits").getFirst().text("source")).isEqualTo(first);
        assertThat(json.list("commits").getFirst().text("target")).isEqualTo(idIn("target", "main~1"));
        assertThat(json.list("findings"))
                .filteredOn(finding -> finding.text("file").equals("a.link"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.text("firstCommit")).isEqualTo(first));
    }
}

package dev.abapformats.itests.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.LongRun;
import dev.abapformats.itests.merge.Edits;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a sync merges, holds back and commits. */
@LongRun
class SyncIT extends SyncedPair {
    @Test
    void aHeldObjectKeepsItsBaseWhileOthersMoveOnAndItsCommitsArriveWithIt() throws IOException {
        abapgit.replace("ZMSAG_1#1=0", "ZMSAG_1#1=1").commit("Reword one");
        gcts.replace("ZMSAG_1#1=0", "ZMSAG_1#1=2")
                .replace("ZMSAG_1#2=0", "ZMSAG_1#2=2")
                .commit("Reword both (LIB-7)");
        editBoth();
        assertThat(sync().expect(1).out()).contains("MSAG ZMSAG_1 messages[001].text", "--prefer abapgit=MSAG:ZMSAG_1");
        assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1");
        assertThat(abapgit.git("log", "-1", "--format=%B"))
                .startsWith("Edit the domain")
                .doesNotContain("LIB-7");

        List<Object> before = state();
        sync().expect(1);
        assertThat(state()).isEqualTo(before);

        gcts.replace("ZMSAG_1#1=2", "ZMSAG_1#1=0").commit("Give way");
        sync().expect(0);
        assertBothHave("ZMSAG_1#1=1", "ZMSAG_1#2=2");
        assertThat(abapgit.git("log", "-1", "--format=%B"))
                .contains("LIB-7", "Give way")
                .doesNotContain("Edit the");
    }

    @Test
    void aNamedWinnerComesBeforeTheGeneralOneAndSlipsInItAreRefused() throws IOException {
        abapgit.replace("ZMSAG_1#1=0", "ZMSAG_1#1=1")
                .replace("ZDOMA_1#1=0", "ZDOMA_1#1=1")
                .commit("Ones");
        gcts.replace("ZMSAG_1#1=0", "ZMSAG_1#1=2")
                .replace("ZDOMA_1#1=0", "ZDOMA_1#1=2")
                .commit("Twos");

        assertThat(refused("--prefer", "ours")).contains("abapgit or gcts");
        assertThat(refused("--prefer", "gcts=ZMSAG_2")).contains("Did you mean");
        assertThat(refused("--prefer", "gcts=")).contains("lacks a name");
        assertThat(refused("--prefer", "gcts=ZMSAG*", "--prefer", "abapgit=ZMSAG_1"))
                .contains("both sides for MSAG ZMSAG_1");

        assertThat(sync("--prefer", "./abapgit/", "--prefer", "gcts=msag:zmsag_1")
                        .expect(0)
                        .out())
                .contains("Settled for gcts.", "Settled for abapgit.");
        assertBothHave("ZMSAG_1#1=2", "ZDOMA_1#1=1");
    }

    @Test
    void commitsCarryAuthorsAndMessagesAsText() throws IOException {
        String message = "Änderung $(touch x) `id` %H\n\ndone\ndata 3\ncommit refs/heads/other";
        commitAs(abapgit.replace("ZPROG_1#1=0", "ZPROG_1#1=1"), "Anna <anna@example.com>", message);
        Files.writeString(abapgit.folder().resolve("README.md"), "Hello\n");
        abapgit.commit("Only the README");
        commitAs(gcts.replace("ZDOMA_1#1=0", "ZDOMA_1#1=1"), "Ben <ben@example.com>", "First (LIB-1)");
        commitAs(gcts.delete("ZTABL_1"), "Cleo <cleo@example.com>", "Second (LIB-2)");
        String from = abapgit.head();

        sync().expect(0);

        assertThat(gcts.git("log", "-1", "--format=%an %as %cn%n%B"))
                .startsWith("Anna 2020-02-02 test\n" + message + "\n\nSynced-from: " + from);
        assertThat(abapgit.git("log", "-1", "--format=%an%n%B"))
                .startsWith("Cleo\nSync 2 commits from gcts")
                .contains("First (LIB-1)", "Second (LIB-2)");
        assertThat(abapgit.git("log", "-1", "--format=%(trailers:key=Co-authored-by,valueonly)"))
                .isEqualTo("Ben <ben@example.com>");
        assertThat(gcts.folder().resolve("README.md")).doesNotExist();
        assertThat(gcts.refs().lines()).hasSize(2);
        gcts.git("fsck", "--strict");
    }

    @Test
    void aMergeCountsForItsOwnEditsAndABranchThatItDropsForNothing() throws IOException {
        abapgit.git("checkout", "-b", "topic");
        commitAs(abapgit.replace("ZPROG_1#1=0", "ZPROG_1#1=7"), "Dora <dora@example.com>", "Dropped");
        abapgit.git("checkout", "-");
        abapgit.git("merge", "--no-ff", "--no-commit", "topic");
        abapgit.git("checkout", "HEAD", "--", ".");
        commitAs(abapgit, "Max <max@example.com>", "Drop the topic");
        commitAs(abapgit.replace("ZPROG_1#1=0", "ZPROG_1#1=1"), "Anna <anna@example.com>", "One");
        sync().expect(0);
        assertThat(gcts.git("log", "-1", "--format=%an: %s")).isEqualTo("Anna: One");

        abapgit.git("checkout", "-B", "topic");
        Files.writeString(abapgit.folder().resolve("README.md"), "Hello\n");
        abapgit.commit("Only the README");
        abapgit.git("checkout", "-");
        abapgit.git("merge", "--no-ff", "--no-commit", "topic");
        commitAs(abapgit.replace("ZPROG_1#1=1", "ZPROG_1#1=2"), "Max <max@example.com>", "Merge and edit");
        sync().expect(0);
        assertThat(gcts.git("log", "-1", "--format=%an: %s")).isEqualTo("Max: Merge and edit");

        abapgit.git("checkout", "-B", "topic");
        commitAs(abapgit.replace("ZPROG_1#1=2", "ZPROG_1#1=3"), "Anna <anna@example.com>", "Three");
        abapgit.git("checkout", "-");
        commitAs(abapgit.replace("ZPROG_1#2=0", "ZPROG_1#2=1"), "Ben <ben@example.com>", "Other");
        abapgit.git("merge", "--no-edit", "topic");
        sync().expect(0);
        assertThat(gcts.git("log", "-1", "--format=%s")).isEqualTo("Sync 2 commits from abapgit");
    }

    @Test
    void anEditInASharedFileArrivesWithItsAuthor() throws IOException {
        abapgit.write(List.of(Samples.get("ENHS", "ZLIB_FEES").withPackage("ZMERGE")));
        abapgit.commit("A spot, whose text gCTS keeps with the package");
        sync().expect(0);
        commitAs(gcts.replace("Fees of the library", "All fees"), "Anna <anna@example.com>", "Reword");
        commitAs(gcts.replace("ZDOMA_1#1=0", "ZDOMA_1#1=1"), "Ben <ben@example.com>", "Edit");
        Files.writeString(gcts.folder().resolve("README.md"), "Hello\n");
        gcts.commit("Only the README");

        sync().expect(0);

        assertBothHave("All fees");
        assertThat(abapgit.git("log", "-1", "--format=%B"))
                .contains("by Anna", "by Ben")
                .doesNotContain("README");
    }

    @Test
    void anObjectThatWaitsForANewOneSaysSo() throws IOException {
        Files.writeString(abapgit.folder().resolve("src/znew.tabl.xml"), "<broken");
        abapgit.replace("WRITE 'ZPROG_1#1=0'.", "SELECT COUNT(*) FROM znew.").commit("Use a new table");

        assertThat(sync().expect(1).out()).contains("It needs TABL ZNEW, which is new and held back.");
    }

    @Test
    void aLossOnTheWayToAbapGitWarnsOfThePull() throws IOException {
        gcts.replace("\"DOMNAME\":", "\"ZZOWN\":\"mine\",\"DOMNAME\":").commit("Add what abapGit has no place for");

        assertThat(sync().expect(0).out()).contains("abapgit cannot take", "abapgit: A pull makes the system match");
    }

    @Test
    void whatOneFormatCannotHoldIsReportedOnceAndNeverComesBackAsADeletion() throws IOException {
        abapgit.replace("<DD01V>", "<DD01V>\n    <ZZOWN>mine</ZZOWN>").commit("Add what gCTS has no place for");
        List<Object> before = state();
        assertThat(sync("--strict").expect(1).out()).contains("gcts cannot take", "--accept");
        assertThat(state()).isEqualTo(before);
        assertThat(sync().expect(0).out()).contains("gcts cannot take");

        gcts.replace("ZDOMA_1#1=0", "ZDOMA_1#1=1").commit("Edit");
        sync("--strict").expect(0);
        assertThat(abapgit.text()).contains("<ZZOWN>mine</ZZOWN>", "ZDOMA_1#1=1");

        // Only abapGit's own files show this edit, and the deletion must not take it away.
        abapgit.replace("mine", "dear").commit("Edit");
        gcts.delete("ZDOMA_1").commit("Delete");
        sync().expect(1);
        assertThat(abapgit.text()).contains("<ZZOWN>dear</ZZOWN>");
    }

    @Test
    void aDeletionWaitsForTheHeldObjectThatNeedsIt() throws IOException {
        abapgit.replace("WRITE 'ZPROG_1#1=0'.", "WRITE 'ZPROG_1#1=0'.\n  SELECT COUNT(*) FROM ztabl_1.")
                .commit("Use the table");
        sync().expect(0);
        abapgit.replace("\n  SELECT COUNT(*) FROM ztabl_1.", "")
                .replace("ZPROG_1#2=0", "ZPROG_1#2=1")
                .delete("ZTABL_1")
                .commit("Drop it");
        gcts.replace("ZPROG_1#2=0", "ZPROG_1#2=2").commit("Edit");

        assertThat(held()).containsExactly("ZPROG_1 conflict", "ZTABL_1 not-removed");
        assertThat(gcts.text()).contains("ZTABL_1#0=0");

        sync("--prefer", "gcts=ZPROG_1").expect(0);
        assertThat(gcts.text() + abapgit.text())
                .doesNotContainIgnoringCase("ZTABL_1")
                .doesNotContain("ZPROG_1#2=1");
    }

    @Test
    void aFunctionModuleMovesOnlyWithBothItsGroups() throws IOException {
        abapgit.write(List.of(group("ZOLD", "Old", "Z_STAYS", "Z_MOVES"), group("ZNEW", "New", "Z_OTHER")));
        abapgit.commit("Two groups");
        sync().expect(0);
        abapgit.write(List.of(group("ZOLD", "Ours", "Z_STAYS"), group("ZNEW", "New", "Z_OTHER", "Z_MOVES")));
        abapgit.commit("Move the module");
        gcts.write(List.of(group("ZOLD", "Theirs", "Z_STAYS", "Z_MOVES")));
        gcts.commit("Describe");

        assertThat(held()).containsExactly("ZNEW conflict", "ZOLD conflict");

        sync("--prefer", "gcts=ZOLD").expect(0);
        assertThat(gcts.files().keySet())
                .filteredOn(file -> file.toString().endsWith("Z_MOVES.abap"))
                .singleElement()
                .asString()
                .contains("ZNEW");
    }

    @Test
    void aBrokenObjectIsHeldUntilItIsMended() throws IOException {
        abapgit.replace("ZDOMA_1#2=0", "ZDOMA_1#2=1")
                .replace("</DD01V>", "</DD01>")
                .replace("ZPROG_1#1=0", "ZPROG_1#1=1")
                .commit("Slip");
        assertThat(held()).containsExactly("ZDOMA_1 failed");
        assertBothHave("ZPROG_1#1=1");

        abapgit.replace("</DD01>", "</DD01V>").commit("Mend");
        sync().expect(0);
        assertBothHave("ZDOMA_1#2=1");
    }

    @Test
    void aDryRunShowsEachSidesChangesInEveryFormAndWritesNothing() throws IOException {
        editBoth();
        Map<String, Bytes> before = Folders.read(syncs.folder());

        assertThat(sync("--dry-run").expect(0).out()).contains("+  WRITE 'ZPROG_1#1=1'.", "ZDOMA_1#1=1");
        assertThat(sync("--dry-run", "--output", "json")
                        .expect(0)
                        .json()
                        .list("a.changes.objects")
                        .getFirst()
                        .text("name"))
                .isEqualTo("ZDOMA_1");
        assertThat(sync("--dry-run", "--output", "html").expect(0).out())
                .contains("ZDOMA_1 in abapgit", "ZPROG_1 in gcts");

        assertThat(Folders.read(syncs.folder())).isEqualTo(before);
    }

    @Test
    void aFirstRunChangesNothingUntilEachDifferenceHasAWinner() throws IOException {
        editBoth();
        gcts.delete("ZTABL_1").delete("ZMSAG_1").commit("Delete");
        List<Object> before = state();

        assertThat(sync("--restart").expect(1).out()).contains("PROG ZPROG_1", "TABL ZTABL_1", "Nothing was changed");
        assertThat(sync("--restart", "--prefer", "abapgit=ZPROG_1").expect(1).out())
                .doesNotContain("PROG ZPROG_1");
        assertThat(state()).isEqualTo(before);

        sync("--restart", "--prefer", "gcts", "--prefer", "abapgit=ZPROG_1,ZMSAG_1")
                .expect(0);
        assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1", "ZMSAG_1#1=0");
        assertThat(abapgit.text()).doesNotContain("ZTABL_1");
    }

    @Test
    void whatAConversionLeavesOutDoesNotKeepAPairFromStarting() throws IOException {
        Files.writeString(
                abapgit.folder().resolve("src/zodd.zzzz.xml"),
                Files.readString(abapgit.folder().resolve("src/zdoma_1.doma.xml")));
        abapgit.commit("An object of an unknown type");

        assertThat(sync("--restart", "--strict").expect(0).out()).contains("Only one side has this object");
    }

    @Test
    void tableContentThatOneSideNeverHadStaysAndArrivesOnceItIsEdited() throws IOException {
        gcts.write(List.of(Samples.get("TABU", "ZLIB_RATE")));
        gcts.commit("Table content");
        assertThat(sync("--restart", "--prefer", "abapgit").expect(0).out()).contains("still differ");

        gcts.replace("Renewable", "Once only").commit("Edit a row");
        sync().expect(0);
        assertBothHave("Once only");
    }

    @Test
    void aHeldObjectsMoveToANewPackageArrivesWithIt() throws IOException {
        Path folder = Files.createDirectory(abapgit.folder().resolve("src/zmerge_sub"));
        Files.writeString(
                folder.resolve("package.devc.xml"),
                Files.readString(Checkout.EXAMPLE.resolve("src/data/package.devc.xml")));
        abapgit.git("mv", "src/zdoma_1.doma.xml", folder);
        abapgit.replace("ZDOMA_1#1=0", "ZDOMA_1#1=1").commit("Move and edit");
        gcts.replace("ZDOMA_1#1=0", "ZDOMA_1#1=2").commit("Edit");
        assertThat(held()).containsExactly("ZDOMA_1 conflict");

        sync("--prefer", "gcts").expect(0);

        assertThat(folder.resolve("zdoma_1.doma.xml")).content().contains("ZDOMA_1#1=2");
        assertThat(gcts.folder().resolve("objects/DOMA/ZDOMA_1/DOMA ZDOMA_1.asx.json"))
                .content()
                .contains("ZMERGE_SUB");
    }

    @Test
    void oneBaseIsEnoughToKeepTheEditsOfBoth() throws IOException {
        editBoth();

        sync("--base", "abapgit@HEAD~1").expect(0);

        assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1");
    }

    @Test
    void aThirdRepositoryFollowsThroughTheSecond() throws IOException {
        Team aff = Team.start(syncs.folder(), "aff", "aff", Marked.all());
        syncs.run("gcts", "aff").expect(0);
        editBoth();

        sync().expect(0);
        syncs.run("aff", "gcts").expect(0);

        assertThat(aff.text()).contains("ZPROG_1#1=1", "ZDOMA_1#1=1");
        assertThat(sync().expect(0).out()).contains("abapgit (abapgit) got nothing");
    }

    @Test
    void aSideThatHasLostEverythingEmptiesTheOtherOnlyByForce() throws IOException {
        for (String name : Marked.NAMES) {
            abapgit.delete(name);
        }
        abapgit.delete("ZANCHOR").commit("A slip");

        assertThat(refused()).contains("remove objects from gcts", "--force");
        sync("--force").expect(0);
        assertThat(gcts.text()).doesNotContain("ZPROG_1");
    }

    private List<String> held() throws IOException {
        return sync("--output", "json").expect(1).json().list("held").stream()
                .map(object -> object.text("name") + " " + object.text("reason"))
                .toList();
    }

    private void commitAs(Team team, String author, String message) throws IOException {
        team.git(
                "commit",
                "--all",
                "--author",
                author,
                "--date",
                "2020-02-02T12:00:00Z",
                "--file",
                Files.writeString(temp.resolve("message"), message));
    }

    private static AbapObject group(String name, String description, String... modules) {
        AbapObject plain = Edits.aGroup(name);
        Struct sample = plain.properties().list("functions").getFirst();
        String body = plain.sources().get("function/" + sample.text("name"));
        Map<String, String> sources = new HashMap<>(plain.sources());
        sources.remove("function/" + sample.text("name"));
        List<Struct> functions = new ArrayList<>();
        for (String module : modules) {
            functions.add(sample.with("name", module).with("includeNumber", "0" + (functions.size() + 1)));
            sources.put("function/" + module, body);
        }
        return plain.withSources(sources)
                .withProperties(plain.properties()
                        .with("header.description", description)
                        .with("functions", ValueList.of(functions)));
    }
}

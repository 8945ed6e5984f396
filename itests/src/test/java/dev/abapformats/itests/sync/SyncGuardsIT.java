package dev.abapformats.itests.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.LongRun;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The states of git in which a sync refuses, and those in which it must work all the same. */
@LongRun
class SyncGuardsIT extends SyncedPair {
    @Test
    void workThatIsNotCommittedIsRefused() throws IOException {
        editBoth();
        gcts.replace("ZMSAG_1#1=0", "ZMSAG_1#1=1");
        assertThat(refused()).contains("gcts has changes that are not committed", "ZMSAG_1");
        gcts.git("stash");
        Files.writeString(gcts.folder().resolve("new.txt"), "");
        assertThat(refused()).contains("new.txt");
    }

    @Test
    void anIgnoredFileIsNeverOverwritten() throws IOException {
        abapgit.replace("ZPROG_1#1=0", "ZPROG_1#1=1").commit("Edit");
        gcts.write(List.of(Marked.object("ZPROG_3", 0)));
        Files.writeString(abapgit.folder().resolve(".gitignore"), "zprog_3.*\n");
        Files.writeString(abapgit.folder().resolve("src/zprog_3.prog.abap"), "my draft");
        abapgit.commit("Ignore a draft");
        gcts.commit("Add");

        assertThat(refused()).contains("src/zprog_3.prog.abap");
    }

    @Test
    void onlyTheSyncedBranchesAreMerged() throws IOException {
        editBoth();
        gcts.git("checkout", "--detach");
        assertThat(refused()).contains("detached HEAD");
        gcts.git("checkout", "-b", "topic", "HEAD~1");
        assertThat(refused("--prefer", "abapgit")).contains("on the branches ours and ours", "--restart");
        gcts.git("merge", "--no-ff", "--no-commit", "ours");
        assertThat(refused()).contains("A merge is in progress in gcts");
    }

    @Test
    void aRewrittenHistoryIsRefusedAndTheAdviceLeadsOn() throws IOException {
        editBoth();
        sync().expect(0);
        abapgit.replace("ZMSAG_1#1=0", "ZMSAG_1#1=1").git("commit", "--all", "--amend", "--no-edit");
        gcts.replace("ZPROG_1#1=1", "ZPROG_1#1=0").commit("Take it back");

        String message = refused();

        assertThat(message).contains("rewritten");
        sync((Object[]) message.replaceFirst("(?s).* pass (--base .*); to compare.*", "$1")
                        .split(" "))
                .expect(0);
        assertBothHave("ZMSAG_1#1=1", "ZPROG_1#1=0");
        sync().expect(0);
    }

    @Test
    void aHeldDeletionOutlastsNamedBases() throws IOException {
        abapgit.delete("ZDOMA_1").commit("Delete");
        gcts.replace("ZDOMA_1#1=0", "ZDOMA_1#1=1").commit("Edit");
        sync().expect(1);

        assertThat(sync("--base", "abapgit@HEAD", "--base", "gcts@HEAD")
                        .expect(1)
                        .out())
                .contains("DOMA ZDOMA_1  It has a conflict");
        assertThat(abapgit.text()).doesNotContain("ZDOMA_1#1");
    }

    @Test
    void aKilledCommandThatRemovesItsNamedObjectCanBeRepeated() throws IOException {
        abapgit.delete("ZDOMA_1").commit("Delete");
        gcts.replace("ZDOMA_1#1=0", "ZDOMA_1#1=1").commit("Edit");
        assertThat(syncs.cutOff(Syncs.LANDING, 2, "abapgit", "gcts", "--prefer", "abapgit=ZDOMA_1"))
                .isTrue();

        assertThat(sync("--prefer", "abapgit=ZDOMA_1").expect(0).out()).contains("interrupted");

        assertThat(gcts.text()).doesNotContain("ZDOMA_1#1");
        assertThat(refused("--prefer", "abapgit=ZDOMA_1,ZDOMA_2")).contains("ZDOMA_2");
    }

    @Test
    void anObjectThatIsOnlyIgnoredIsNotRemovedFromTheOtherSideUnasked() throws IOException {
        abapgit.replace("</FOLDER_LOGIC>", "</FOLDER_LOGIC><IGNORE><item>/src/zprog_1.*</item></IGNORE>")
                .commit("Ignore");

        assertThat(sync().expect(1).out()).contains("PROG ZPROG_1  abapgit still has its files");
        assertBothHave("ZPROG_1#1=0");

        sync("--prefer", "abapgit=ZPROG_1").expect(0);
        assertThat(gcts.text()).doesNotContain("ZPROG_1#1");
    }

    @Test
    void finishingAKilledRunSparesEditsThatGitDoesNotShow() throws IOException {
        editBoth();
        assertThat(syncs.cutOff(Syncs.LANDING, 1, "abapgit", "gcts")).isTrue();
        abapgit.git("update-index", "--assume-unchanged", "src/zmsag_1.msag.xml", "src/zdoma_1.doma.xml");
        abapgit.replace("ZMSAG_1#1=0", "ZMSAG_1#1=1").replace("ZDOMA_1#2=0", "ZDOMA_1#2=1");

        assertThat(refused()).contains("src/zdoma_1.doma.xml");

        abapgit.replace("ZDOMA_1#2=1", "ZDOMA_1#2=0");
        sync().expect(0);
        assertThat(abapgit.text()).contains("ZMSAG_1#1=1", "ZDOMA_1#1=1");
    }

    @Test
    void aRefThatIsMissingOrStaleIsNotTakenForTheTruth() throws IOException {
        List<String> old = List.of(abapgit.refs(), gcts.refs());
        editBoth();
        sync().expect(0);
        abapgit.replace("ZPROG_1#1=1", "ZPROG_1#1=0").commit("Take it back");

        abapgit.goBackTo(old.get(0).lines().toList().getFirst());
        gcts.goBackTo(old.get(1).lines().toList().getFirst());
        assertThat(refused()).contains("was not pushed or fetched");

        abapgit.goBackTo("");
        gcts.goBackTo("");
        assertThat(refused("--prefer", "gcts")).contains("were synced before", "git fetch origin");
    }

    @Test
    void aShallowCloneIsToldToFetchItsHistory() throws IOException {
        editBoth();
        gcts.git("clone", "--depth=1", gcts.folder().toUri(), "../shallow");
        gcts = team("shallow", "gcts");
        gcts.git("fetch", "origin", "refs/abap-formats/sync/*:refs/abap-formats/sync/*");

        assertThat(refused()).contains("--unshallow");
    }

    @Test
    void slipsInTheFoldersAreNamed() throws IOException {
        Files.createDirectory(syncs.folder().resolve("plain"));
        Clone.init(syncs.folder().resolve("empty"), System.getenv("PATH"));
        gcts.git("clone", "--bare", ".", "../bare.git");

        assertThat(syncs.run("gcts", "abapgit/../gcts").expect(2).err()).contains("same clone");
        assertThat(syncs.run("gcts", "nowhere").expect(2).err()).contains("nowhere does not exist");
        assertThat(syncs.run("gcts", "plain").expect(2).err()).contains("git init");
        assertThat(syncs.run("gcts", "empty").expect(2).err()).contains("no committed files");
        assertThat(syncs.run("gcts", "bare.git").expect(2).err()).contains("no work tree");
    }

    @Test
    void withoutAnIdentityNeitherSideChanges() throws IOException {
        editBoth();
        List<Object> before = state();

        assertThat(syncs.with(Map.of("GIT_COMMITTER_NAME", ""), "abapgit", "gcts")
                        .expect(2)
                        .err())
                .contains("user.name");

        assertThat(state()).isEqualTo(before);
    }

    @Test
    void aLockOfGitOnTheSecondSideLeavesTheFirstAsItWas() throws IOException {
        editBoth();
        Files.createFile(gcts.folder().resolve(".git/refs/heads/ours.lock"));

        assertThat(refused()).contains("ours.lock");
    }

    @Test
    void theVariablesOfAHookDoNotLeadToItsRepository() throws IOException {
        editBoth();

        syncs.with(Map.of("GIT_DIR", gcts.folder().resolve(".git").toString()), "abapgit", "gcts")
                .expect(0);

        assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1");
    }

    @Test
    void lineEndsOfTheCheckoutStayOutOfTheCommits() throws IOException {
        abapgit.git("config", "core.autocrlf", "true");
        abapgit.delete("ZDOMA_1").delete("ZPROG_1").git("reset", "--hard");
        editBoth();

        sync().expect(0);

        assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1");
        assertThat(abapgit.git("ls-files", "--eol", "src/zdoma_1.doma.xml")).matches("i/lf +w/crlf .*");
        assertThat(gcts.text()).doesNotContain("\r");
    }

    @Test
    void aFilterOnAnObjectsFileIsRefused() throws IOException {
        Files.writeString(abapgit.folder().resolve(".gitattributes"), "*.abap filter=large\n");
        editBoth();

        assertThat(refused()).contains("filter", "src/zprog_1.prog.abap");
    }

    @Test
    void aRepositoryInASubfolderLeavesTheRestOfItsCloneAlone() throws IOException {
        Path inner = Files.createDirectory(abapgit.folder().resolve("my abap"));
        abapgit.git("mv", "src", ".abapgit.xml", "my abap");
        Files.writeString(abapgit.folder().resolve("notes.txt"), "old");
        abapgit.commit("Move");
        syncs.run(inner, "gcts").expect(0);
        editBoth();
        Files.writeString(abapgit.folder().resolve("notes.txt"), "new");
        abapgit.git("add", "notes.txt");

        assertThat(syncs.cutOff(Syncs.LANDING, 2, inner, "gcts")).isTrue();
        syncs.run(inner, "gcts").expect(0);

        assertThat(inner.resolve("src/zdoma_1.doma.xml")).content().contains("ZDOMA_1#1=1");
        assertThat(abapgit.git("status", "--porcelain")).isEqualTo("M  notes.txt");
        assertThat(gcts.git("log", "-1", "--format=%s")).isEqualTo("Edit the program");
    }
}

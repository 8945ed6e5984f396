package dev.abapformats.itests.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A sync that ends at any step is made good by the next. */
class InterruptedSyncIT extends SyncedPair {
    /** Before the landing, nothing shows; {@code -Dsync.everyStep=true} tries those steps too. */
    @Test
    void theNextRunEndsWithOneCommitOnEachSide() throws IOException {
        String steps = Boolean.getBoolean("sync.everyStep") ? Syncs.ANY_STEP : Syncs.LANDING;
        editBoth();
        Path start = syncs.folder();
        int step = 1;
        for (copyFrom(start); syncs.cutOff(steps, step, "abapgit", "gcts"); copyFrom(start)) {
            sync("--strict").expect(0);

            assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1");
            assertThat(abapgit.git("log", "--format=%s"))
                    .as("step " + step)
                    .isEqualTo("Edit the domain\nEdit the program\nStart");
            assertThat(gcts.git("log", "--format=%s"))
                    .as("step " + step)
                    .isEqualTo("Edit the program\nEdit the domain\nStart");
            step++;
        }
        assertThat(step).isGreaterThan(4);
        System.out.println("Steps at which a sync was cut off: " + (step - 1));
    }

    @Test
    void aRunningSyncKeepsOthersOutAndItsKillFreesThem() throws IOException, InterruptedException {
        editBoth();

        syncs.kill(
                Syncs.LANDING,
                3,
                () -> assertThat(sync().expect(2).err()).contains("Another sync is running"),
                "gcts",
                "abapgit");

        assertThat(abapgit.text()).doesNotContain("ZDOMA_1#1=1");
        assertThat(refused("--dry-run")).contains("interrupted");
        assertThat(sync().expect(0).out()).contains("interrupted");
        assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1");
    }

    @Test
    void anEditAfterTheKillIsNotOverwritten() throws IOException {
        editBoth();
        syncs.cutOff(Syncs.LANDING, 2, "abapgit", "gcts");
        abapgit.replace("ZDOMA_1#2=0", "ZDOMA_1#2=1");

        assertThat(refused()).contains("src/zdoma_1.doma.xml");

        abapgit.commit("Mine");
        sync().expect(0);
        assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1", "ZDOMA_1#2=1");
    }
}

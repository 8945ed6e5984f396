package dev.abapformats.itests.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of {@code sync} start from: an abapGit and a gCTS clone of the {@link Marked} objects, synced once. */
abstract class SyncedPair {
    private static Path template;

    @TempDir
    Path temp;

    Syncs syncs;
    Team abapgit;
    Team gcts;

    @BeforeAll
    static void makeTemplate(@TempDir Path folder) throws IOException {
        Clone.assumeGit();
        template = folder;
        Team.start(folder, "abapgit", "abapgit", Marked.all());
        Team.start(folder, "gcts", "gcts", Marked.all());
        new Syncs(folder).run("abapgit", "gcts").expect(0);
    }

    @BeforeEach
    void copyTemplate() throws IOException {
        copyFrom(template);
    }

    /** Goes on with a copy of a pair. */
    final void copyFrom(Path pair) throws IOException {
        syncs = new Syncs(Folders.copy(pair, Files.createTempDirectory(temp, "pair")));
        abapgit = team("abapgit", "abapgit");
        gcts = team("gcts", "gcts");
    }

    final Team team(String name, String format) {
        return new Team(name, format, Clone.at(syncs.folder().resolve(name), System.getenv("PATH")));
    }

    final Run.Result sync(Object... options) throws IOException {
        return syncs.run(Stream.concat(Stream.of(abapgit.name(), gcts.name()), Stream.of(options))
                .toArray());
    }

    /** Commits an edit on each side. */
    final void editBoth() throws IOException {
        abapgit.replace("ZPROG_1#1=0", "ZPROG_1#1=1").commit("Edit the program");
        gcts.replace("ZDOMA_1#1=0", "ZDOMA_1#1=1").commit("Edit the domain");
    }

    final void assertBothHave(String... texts) throws IOException {
        for (Team team : List.of(abapgit, gcts)) {
            assertThat(team.text()).as(team.name()).contains(texts);
            assertThat(team.git("status", "--porcelain")).as(team.name()).isEmpty();
        }
    }

    /** All that a run could change. */
    final List<Object> state() throws IOException {
        return List.of(abapgit.refs(), gcts.refs(), abapgit.files(), gcts.files());
    }

    /** Returns the message. */
    final String refused(Object... options) throws IOException {
        List<Object> before = state();
        String message = sync(options).expect(2).err();
        assertThat(state()).isEqualTo(before);
        return message;
    }
}

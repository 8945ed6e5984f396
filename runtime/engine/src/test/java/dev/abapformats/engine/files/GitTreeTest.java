package dev.abapformats.engine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.StoredConfig;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GitTreeTest {
    @TempDir
    static Path home;

    private static Path work;

    @BeforeAll
    static void commitTwice() throws IOException, GitAPIException {
        System.setProperty("abapformats.git.isolated", "true");
        GitIsolation.applyIfAsked();
        work = home.resolve("team@work");
        try (Git git = Git.init()
                .setDirectory(work.toFile())
                .setInitialBranch("release/1")
                .call()) {
            for (String content : List.of("first", "second")) {
                Files.writeString(Files.createDirectories(work.resolve("abap")).resolve("a.txt"), content);
                Files.writeString(work.resolve(content), content);
                git.add().addFilepattern(".").call();
                PersonIdent author = new PersonIdent("test", "test@example.invalid");
                git.commit()
                        .setMessage(content)
                        .setAuthor(author)
                        .setCommitter(author)
                        .call();
            }
            git.tag().setName("app@1.0").setAnnotated(false).call();
            git.branchCreate().setName("older").setStartPoint("HEAD~1").call();
            StoredConfig config = git.getRepository().getConfig();
            config.setString("branch", "release/1", "remote", ".");
            config.setString("branch", "release/1", "merge", "refs/heads/older");
            config.save();
        }
        Files.writeString(work.resolve("abap/a.txt"), "not committed");
    }

    @ParameterizedTest
    @CsvSource({
        "@HEAD, abap/a.txt, second, 3",
        "@HEAD~1, abap/a.txt, first, 2",
        "@@, abap/a.txt, second, 3",
        "@@~1, abap/a.txt, first, 2",
        "@@{u}, abap/a.txt, first, 2",
        "@{upstream}, abap/a.txt, first, 2",
        "@older..., abap/a.txt, first, 2",
        "@release/1, abap/a.txt, second, 3",
        "@app@1.0, abap/a.txt, second, 3",
        "/abap@HEAD^, a.txt, first, 1",
        "/.git@HEAD, abap/a.txt, second, 3",
        "/.git/abap@HEAD~1, a.txt, first, 1"
    })
    void readsAFolderAtARevision(String suffix, String file, String content, int files) throws IOException {
        try (OpenTree tree = Trees.open(Path.of(work + suffix))) {
            assertThat(tree.paths()).hasSize(files).isSorted();
            assertThat(tree.read(file)).isEqualTo(Bytes.utf8(content));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"@nowhere", "@HEAD~9", "@HEAD^{", "@0123456789012345678901234567890123456789"})
    void namesAnUnknownRevision(String suffix) {
        assertThatThrownBy(() -> Trees.open(Path.of(work + suffix)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("has no revision \"" + suffix.substring(1) + "\"");
    }

    @Test
    void namesAFolderThatNeverExisted() {
        assertThatThrownBy(() -> Trees.open(Path.of(work + "/java@HEAD")))
                .isInstanceOf(FormatException.class)
                .hasMessageEndingWith("java@HEAD does not exist.");
    }

    @Test
    void aFolderOfThatNameComesFirst() throws IOException {
        Path folder = Files.createDirectories(Path.of(work + "@plain"));
        Files.writeString(folder.resolve("only"), "");
        try (OpenTree tree = Trees.open(folder)) {
            assertThat(tree.paths()).containsExactly("only");
        }
    }

    @Test
    void namesSha256AsTheCause() throws IOException, GitAPIException {
        Path other = home.resolve("sha256");
        try (Git git = Git.init().setDirectory(other.toFile()).call()) {
            StoredConfig config = git.getRepository().getConfig();
            config.setInt("core", null, "repositoryformatversion", 1);
            config.setString("extensions", null, "objectformat", "sha256");
            config.save();
        }

        assertThatThrownBy(() -> Trees.open(Path.of(other + "@HEAD"))).hasMessageContaining("SHA-256");
    }
}

package dev.abapformats.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.TestBundle;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution as users get and start it. */
class InstallationIT {

    @TempDir
    Path work;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theZipWorksFromAFolderWithASpaceThroughALinkFromAnyDirectory() throws IOException {
        Path home = unzip(work.resolve("my tools 100% + more")).resolve("abap-formats");
        assertThat(home.resolve("bin/abap-formats.cmd")).content().contains("\r\n");
        Path links = Files.createDirectory(work.resolve("links"));
        Files.createSymbolicLink(links.resolve("first"), links.relativize(home.resolve("bin/abap-formats")));
        Path link = Files.createSymbolicLink(work.resolve("second"), links.resolve("first"));
        Path directory = Files.createDirectory(work.resolve("some where"));
        Folders.copy(Checkout.EXAMPLE, directory.resolve("my repo"));

        Cli.in(directory)
                .withDistribution(home)
                .withScript(link)
                .run("convert", "my repo", "as aff", "--format", "aff")
                .expect(0);

        assertThat(Folders.read(directory.resolve("as aff")).keySet()).anyMatch(path -> path.endsWith(".clas.json"));
    }

    @Test
    void withoutTheGctsJarTheOtherFormatsWork() throws IOException {
        Path home = Folders.copy(Checkout.DISTRIBUTION, work.resolve("home"));
        Files.delete(home.resolve("formats/abap-formats-gcts.jar"));
        Cli cli = Cli.in(work).withDistribution(home);

        cli.run("convert", Checkout.EXAMPLE, "aff", "--format", "aff").expect(0);
        cli.run("convert", "aff", "back", "--format", "abapgit").expect(0);

        assertThat(cli.run("convert", "aff", "gcts", "--format", "gcts")
                        .expect(2)
                        .err())
                .contains("Format plugin \"gcts\" is not registered. Available formats: abapgit, adt, aff.");
        assertThat(work.resolve("back/.abapgit.xml")).exists();
    }

    @Test
    void anInstalledPluginLastsAcrossRuns() throws IOException {
        Cli cli = Cli.in(work).withPlugins(work.resolve("not yet there"));
        TestBundle.command("greet").writeTo(work.resolve("greet.jar"));

        cli.run("install", "greet.jar").expect(0);
        assertThat(cli.run("greet", "@you", "a b", "*").expect(0).out())
                .isEqualTo("Hello from 1.0.0 to [@you, a b, *]\n");
        cli.run("uninstall", "greet").expect(0);

        assertThat(work.resolve("not yet there")).isEmptyDirectory();
    }

    @Test
    void carryIsNotAdvisedForAFormatThatCannotBeReadBack() throws IOException {
        TestBundle.format("sample").writeTo(work.resolve("sample.jar"));

        Run.Result result =
                Cli.in(work).withPlugins(work).run("convert", Checkout.EXAMPLE, "out", "--format", "sample");

        assertThat(result.expect(0).out()).contains("Left out").doesNotContain("--carry");
    }

    @Test
    void aRefusedPluginIsInTheJsonAndNowhereElse() throws IOException {
        Path jar = TestBundle.format("sample").property("fault", "activate").writeTo(work.resolve("bad.jar"));

        Run.Result result = Cli.in(work)
                .withPlugins(work)
                .run("formats", "--check", "--output", "json")
                .expect(1);

        assertThat(result.err()).isEmpty();
        assertThat(result.json().list("formats"))
                .extracting(format -> format.text("id"))
                .containsExactly("abapgit", "adt", "aff", "gcts");
        assertThat(result.json().list("refused"))
                .extracting(refusal -> refusal.text("bundle"), refusal -> refusal.text("file"))
                .containsExactly(tuple("org.example.sample", jar.toRealPath().toString()));
    }

    /** With the permissions that the zip holds, as {@code unzip} would. */
    private static Path unzip(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Checkout.ZIP, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
            }
        }
        return folder;
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anOldJavaIsNamedAsTheCause(@TempDir Path home) throws IOException {
        Path java = Files.createFile(Files.createDirectory(home.resolve("bin")).resolve("java"));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"1.8.0_402\"\n");

        Run.Result result = Cli.in(home).with("JAVA_HOME", home).run("formats");

        assertThat(result.expect(2).err()).contains("is too old. Install Java 25");
    }
}

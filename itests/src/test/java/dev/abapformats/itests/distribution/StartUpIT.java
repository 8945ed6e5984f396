package dev.abapformats.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.TestBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shortens the start must work, and must never stand in the way. */
@DisabledOnOs(OS.WINDOWS)
class StartUpIT {

    @TempDir
    Path work;

    @Test
    void classesComeFromTheArchiveAndARejectedOneIsPassedOverInSilence() throws IOException {
        Path cache = work.resolve("my cache");
        Cli cli = Cli.in(work).with("ABAP_FORMATS_CACHE", "my cache");

        cli.run("--warm-up").expect(0);
        Run.Result shared = cli.with("JAVA_OPTS", "-Xlog:class+load:file=classes.txt")
                .run("list", Checkout.EXAMPLE)
                .expect(0);

        assertThat(work.resolve("classes.txt"))
                .content()
                .contains("dev.abapformats.abapgit.AbapGitReader source: shared objects file")
                .doesNotContain("org.eclipse.jgit", "org.jline", "ObjectMapper");
        assertThat(Folders.names(cache)).singleElement().asString().endsWith(".aot");

        Path archive = cache.resolve(Folders.names(cache).get(0));
        Files.delete(archive);
        Files.writeString(archive, "Not an archive.".repeat(1_000));
        assertThat(cli.run("list", Checkout.EXAMPLE)).isEqualTo(shared);
    }

    @Test
    void aCacheThatCannotBeWrittenStopsOnlyTheWarmUp() throws IOException {
        Cli cli = Cli.in(work)
                .with(
                        "ABAP_FORMATS_CACHE",
                        Files.createFile(work.resolve("file")).resolve("cache"));

        assertThat(cli.run("--version").expect(0).err()).isEmpty();
        assertThat(cli.run("--warm-up").expect(2).err()).contains("ABAP_FORMATS_CACHE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-Xmx24m"})
    void theUsersJavaOptionsWinOverOurs(String option) throws IOException {
        Run.Result result = Cli.in(work).with("JAVA_OPTS", option).run("validate", Checkout.EXAMPLE);

        assertThat(result.expect(0).out()).contains("Checked ");
    }

    @Test
    void theLibrariesAreThereForWhatNeedsThem() throws IOException {
        Cli cli = Cli.in(work);
        Files.createDirectory(work.resolve("plain"));
        assertThat(cli.run("list", "plain@HEAD").expect(2).err()).contains("git repository");

        Files.writeString(
                Files.createDirectory(work.resolve("schemas")).resolve("intf-v1.json"), "{\"required\": [\"absent\"]}");
        cli.run("convert", Checkout.EXAMPLE, "aff", "--format", "aff").expect(0);
        assertThat(cli.run("validate", "aff", "--schemas=schemas").expect(1).out())
                .contains("absent");

        // The releases 1.0 and 1.1 came with Jackson 2.
        TestBundle.format("sample")
                .importing("com.fasterxml.jackson.core", "[2.15,3)")
                .importing("com.fasterxml.jackson.databind", "[2,3)")
                .importing("com.fasterxml.jackson.dataformat.yaml", "[2,3)")
                .importing("tools.jackson.databind", "[3,4)")
                .writeTo(work.resolve("sample.jar"));
        cli.withPlugins(work).run("formats", "--check").expect(0);
    }
}

package dev.abapformats.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** An Eclipse without a user interface, put together by the p2 director as any other would be. */
final class HeadlessEclipse {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path P2 = TARGET.resolve("p2");

    /** A folder whose plugins/ holds the Eclipse to test in. Name another to try an older release. */
    private static final Path PLATFORM = Path.of(System.getProperty("eclipse.platform", P2.toString()));

    private final Path folder;
    private final Path home;

    HeadlessEclipse(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        this.home = folder.resolve("eclipse");
        String platform = publish(PLATFORM, "platform");
        p2(
                "org.eclipse.equinox.p2.publisher.ProductPublisher",
                Map.of(
                        "-metadataRepository",
                        platform,
                        "-artifactRepository",
                        platform,
                        "-productFile",
                        Path.of("src/test/product/headless.product").toAbsolutePath(),
                        "-flavor",
                        "tooling",
                        "-configs",
                        "ANY.ANY.ANY"),
                "-append");
        install(List.of(platform), List.of("headless"));
    }

    /** Makes a repository of the bundles in a folder's plugins/, and gives its address. */
    String publish(Path source, String name) throws IOException, InterruptedException {
        String address = folder.resolve(name).toUri().toString();
        p2(
                "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
                Map.of("-metadataRepository", address, "-artifactRepository", address, "-source", source),
                "-publishArtifacts");
        return address;
    }

    void install(List<String> repositories, List<String> units) throws IOException, InterruptedException {
        p2(
                "org.eclipse.equinox.p2.director",
                Map.of(
                        "-repository",
                        String.join(",", repositories),
                        "-installIU",
                        String.join(",", units),
                        "-destination",
                        home,
                        "-profile",
                        "headless",
                        "-profileProperties",
                        "org.eclipse.update.install.features=true"));
    }

    /** Runs an application on a new workspace, and gives all that was printed or logged. */
    String run(String application, String... arguments) throws IOException, InterruptedException {
        return launch(home, application, Map.of("-install", home, "-data", folder.resolve("workspace")), arguments);
    }

    private void p2(String application, Map<String, Object> options, String... flags)
            throws IOException, InterruptedException {
        launch(P2, application, options, flags);
    }

    private String launch(Path installation, String application, Map<String, Object> options, String... flags)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + folder,
                "-jar",
                P2.resolve("launcher.jar").toString(),
                "-consoleLog",
                "-configuration",
                installation.resolve("configuration").toString(),
                "-application",
                application));
        options.forEach((option, value) -> command.addAll(List.of(option, value.toString())));
        command.addAll(List.of(flags));
        Path log = Files.createTempFile(folder, "launch", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
        }
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        assertThat(process.exitValue()).as("%s%n%s", application, output).isZero();
        return output;
    }
}

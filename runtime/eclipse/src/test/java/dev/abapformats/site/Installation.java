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
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An Eclipse, put together by the p2 director as any other would be. */
final class Installation {
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path P2 = TARGET.resolve("p2");

    private final Path folder;
    private final Path home;

    /**
     * @param product the name of a file in src/test/product
     * @param platform a folder whose plugins/ holds the bundles of that product
     */
    Installation(Path folder, String product, Path platform) throws IOException, InterruptedException {
        this.folder = folder;
        this.home = folder.resolve("eclipse");
        String address = publish(platform, "platform");
        p2(
                "org.eclipse.equinox.p2.publisher.ProductPublisher",
                Map.of(
                        "-metadataRepository",
                        address,
                        "-artifactRepository",
                        address,
                        "-productFile",
                        Path.of("src/test/product", product + ".product").toAbsolutePath(),
                        "-flavor",
                        "tooling",
                        "-configs",
                        "ANY.ANY.ANY"),
                "-append");
        install(List.of(address), List.of(product));
    }

    /**
     * Installs features from the site's zip, and a bundle of the tests with whatever lies beside it.
     *
     * @param bundle the name of a folder in src/test with a manifest
     */
    void install(List<String> features, String bundle, Path clients) throws IOException, InterruptedException {
        pack(bundle, Files.createDirectories(clients.resolve("plugins")).resolve(bundle + ".jar"));
        List<String> units = new ArrayList<>(List.of(bundle));
        features.forEach(feature -> units.add("dev.abapformats." + feature + ".feature.feature.group"));
        String site = "jar:" + addressOf(TARGET.resolve("abap-formats-site.zip")) + "!/";
        install(List.of(site, publish(clients, "clients")), units);
    }

    Path workspace() {
        return folder.resolve("workspace");
    }

    /** Makes a repository of the bundles in a folder's plugins/, and gives its address. */
    private String publish(Path source, String name) throws IOException, InterruptedException {
        String address = addressOf(folder.resolve(name));
        p2(
                "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
                Map.of("-metadataRepository", address, "-artifactRepository", address, "-source", source),
                "-publishArtifacts");
        return address;
    }

    private void install(List<String> repositories, List<String> units) throws IOException, InterruptedException {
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

    /**
     * Runs an application on a new workspace, and gives all that was printed or logged.
     *
     * @param wrapper the command that runs Java, if one does
     */
    String run(List<String> wrapper, String application, String... arguments) throws IOException, InterruptedException {
        return launch(wrapper, home, application, Map.of("-install", home, "-data", workspace()), arguments);
    }

    private void p2(String application, Map<String, Object> options, String... flags)
            throws IOException, InterruptedException {
        launch(List.of(), P2, application, options, flags);
    }

    /** p2 encodes an address itself. */
    private static String addressOf(Path file) {
        return "file:" + file.toUri().getPath();
    }

    private static void pack(String bundle, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Path root : List.of(Path.of("src/test", bundle), TARGET.resolve("test-classes"))) {
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        zip.putNextEntry(
                                new ZipEntry(root.relativize(file).toString().replace('\\', '/')));
                        Files.copy(file, zip);
                    }
                }
            }
        }
    }

    private String launch(
            List<String> wrapper, Path installation, String application, Map<String, Object> options, String... flags)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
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
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        assertThat(process.exitValue()).as("%s%n%s", application, output).isZero();
        return output;
    }
}

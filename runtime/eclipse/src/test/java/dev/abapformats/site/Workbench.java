package dev.abapformats.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** An IDE under Xvfb with our features installed, and a driver inside it that acts as a user. */
final class Workbench {
    private static final List<String> XVFB =
            List.of("env", "NO_AT_BRIDGE=1", "xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x900x24");

    /** Eclipse wraps these as a bundle of its own, which is not on Maven Central. */
    private static final Pattern BATIK = Pattern.compile("(batik|xml-apis-ext|xmlgraphics|commons-logging)-.*");

    private final Path folder;
    private final Installation eclipse;

    /** Skips the test on a machine that cannot show it. */
    Workbench(Path folder) throws IOException, InterruptedException {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "The workbench of the test is for Linux on x86-64");
        assumeTrue(
                succeeds("command -v xvfb-run && command -v xauth && /sbin/ldconfig -p | grep libgtk-3.so.0"),
                "Xvfb or GTK 3 is not installed");
        this.folder = folder;
        eclipse = new Installation(folder, "workbench", platform(folder.resolve("bundles")));
        eclipse.install(List.of("ui", "abapgit", "aff", "gcts", "adt"), "driver", folder.resolve("driver"));
    }

    /** Runs a script of the driver, and gives what it saw. */
    Properties drive(String script, Map<String, String> settings) throws IOException, InterruptedException {
        Path report = folder.resolve("seen.properties");
        List<String> arguments = new ArrayList<>(List.of("script=" + script, "report=" + report));
        settings.forEach((key, value) -> arguments.add(key + "=" + value));
        Path masterPassword = Files.writeString(folder.resolve("master-password"), "for the test");
        arguments.addAll(List.of("-eclipse.password", masterPassword.toString()));
        // The themes are not installed, and the workbench would log that it misses them.
        arguments.addAll(List.of("-cssTheme", "none"));
        String printed = eclipse.run(XVFB, "org.eclipse.ui.ide.workbench", arguments.toArray(String[]::new));

        Properties seen = new Properties();
        try (InputStream in = Files.newInputStream(report)) {
            seen.load(in);
        }
        assertThat(seen.getProperty("stopped by")).as("%s%n%s", seen, printed).isNull();
        return seen;
    }

    Path workspace() {
        return eclipse.workspace();
    }

    private static boolean succeeds(String command) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }

    private static Path platform(Path folder) throws IOException {
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        List<Path> batik = new ArrayList<>();
        try (Stream<Path> jars = Files.list(Installation.TARGET.resolve("workbench-jars"))) {
            for (Path jar : jars.sorted().toList()) {
                if (BATIK.matcher(jar.getFileName().toString()).matches()) {
                    batik.add(jar);
                } else {
                    Files.copy(jar, plugins.resolve(jar.getFileName()));
                }
            }
        }
        wrap(batik, plugins.resolve("batik.jar"));
        return folder;
    }

    private static void wrap(List<Path> jars, Path bundle) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "org.apache.batik.css",
                        "Bundle-Version", "1.17.0",
                        "Bundle-ClassPath",
                                jars.stream()
                                        .map(jar -> jar.getFileName().toString())
                                        .collect(Collectors.joining(",")),
                        "Export-Package",
                                "org.w3c.css.sac;version=1.3.0,org.w3c.css.sac.helpers;version=1.3.0,"
                                        + "org.apache.batik.css.parser,org.apache.batik.util")
                .forEach(manifest.getMainAttributes()::putValue);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(bundle), manifest)) {
            for (Path jar : jars) {
                out.putNextEntry(new ZipEntry(jar.getFileName().toString()));
                Files.copy(jar, out);
            }
        }
    }
}

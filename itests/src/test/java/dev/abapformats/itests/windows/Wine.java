package dev.abapformats.itests.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Wine's cmd.exe, and a stand-in for java.exe that records its arguments. */
final class Wine implements AutoCloseable {
    private static final String COMPILER = "x86_64-w64-mingw32-gcc";

    private final Path folder;
    private final Path log;

    /** What a batch file did: its status and output, and each call of Java with the program first. */
    record Result(int status, String printed, List<List<String>> calls) {}

    /** Skips the test on a machine without the tools. */
    Wine(Path folder) throws IOException, InterruptedException {
        assumeTrue(isInstalled("wine") && isInstalled(COMPILER), "Wine or MinGW is not installed");
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "The locale has no umlauts");
        this.folder = folder;
        this.log = folder.resolve("calls.log");
        String source = "src/test/resources/windows/stand-in.c";
        assertThat(start(
                        Map.of(),
                        COMPILER,
                        "-municode",
                        "-o",
                        folder.resolve("java.exe").toString(),
                        source))
                .isZero();
        // Otherwise each command would wait for Wine's server to start anew.
        Files.createDirectory(folder.resolve("prefix"));
        start(Map.of(), "wineserver", "--persistent=120");
        // The first command sets Wine up, and says so.
        start(Map.of(), "wine", "cmd", "/c", "exit");
    }

    /** Makes a folder a Java's home, and returns it. */
    Path installJava(Path home) throws IOException {
        Files.copy(
                folder.resolve("java.exe"),
                Files.createDirectories(home.resolve("bin")).resolve("java.exe"));
        return home;
    }

    static String spell(Path path) {
        return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
    }

    /** Runs one line of a batch file. The variables bring in what cmd.exe would misread in the line itself. */
    Result run(String line, Map<String, String> variables) throws IOException, InterruptedException {
        Files.writeString(log, "");
        Path batch = Files.writeString(folder.resolve("line.cmd"), "@echo off\r\n" + line + "\r\n");
        int status = start(variables, "wine", "cmd", "/c", spell(batch));
        return new Result(status, Files.readString(folder.resolve("printed"), StandardCharsets.ISO_8859_1), calls());
    }

    @Override
    public void close() throws IOException {
        try {
            start(Map.of(), "wineserver", "--kill");
            start(Map.of(), "wineserver", "--wait");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // They lead to the home folder and to the root, where no clean-up may go.
        try (Stream<Path> files = Files.walk(folder.resolve("prefix"))) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private List<List<String>> calls() throws IOException {
        return Stream.of(Files.readString(log).split("\n\n"))
                .filter(call -> !call.isEmpty())
                .map(call -> call.lines().toList())
                .toList();
    }

    private int start(Map<String, String> variables, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("printed").toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_.*|ABAP_FORMATS_.*|DISPLAY"));
        environment.put("WINEPREFIX", folder.resolve("prefix").toString());
        environment.put("WINEDEBUG", "-all");
        environment.put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
        environment.put("STAND_IN_LOG", spell(log));
        environment.putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("Waited in vain for " + List.of(command));
        }
        return process.exitValue();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
    }
}

package dev.abapformats.itests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A place where a test's commands have residents of their own. Closing it ends them. */
public final class Residence implements AutoCloseable {
    private static final Pattern CACHE = Pattern.compile("bundles-(\\d+)");

    /** Short, as the path of a socket must be. */
    private final Path folder = Files.createTempDirectory("r");

    public Residence() throws IOException {}

    public Map<String, String> variables() {
        return Map.of("ABAP_FORMATS_RESIDENT", "on", "XDG_RUNTIME_DIR", folder.toString());
    }

    public Path folder() {
        return folder;
    }

    /** The residents that run, known by the folders that they keep here. */
    public List<ProcessHandle> processes() {
        return Stream.of(folder.toFile().listFiles())
                .flatMap(sockets -> Stream.of(sockets.list()))
                .flatMap(name -> CACHE.matcher(name).results())
                .flatMap(match -> ProcessHandle.of(Long.parseLong(match.group(1))).stream())
                .filter(process -> Stream.of(process.info().arguments().orElse(new String[0]))
                        .anyMatch(argument -> argument.startsWith(folder.toString())))
                .toList();
    }

    @Override
    public void close() throws IOException {
        processes().forEach(ProcessHandle::destroyForcibly);
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}

package dev.abapformats.itests;

import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Whole folders, for setting up and comparing. */
public final class Folders {

    private Folders() {}

    /** Every file by its relative path, with slashes. */
    public static Map<String, Bytes> read(Path folder) throws IOException {
        Map<String, Bytes> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Bytes.of(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    /** The names in a folder, hidden ones too, sorted. */
    public static List<String> names(Path folder) throws IOException {
        try (Stream<Path> list = Files.list(folder)) {
            return list.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    /** Waits for another process to make a file. */
    public static void await(Path file) throws InterruptedException {
        for (int waited = 0; !Files.exists(file); waited++) {
            if (waited == 12_000) {
                throw new AssertionError("Waited two minutes in vain for " + file);
            }
            Thread.sleep(10);
        }
    }

    /** Returns the copy. */
    public static Path copy(Path folder, Path copy) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path path : walk.toList()) {
                Path target = copy.resolve(folder.relativize(path).toString());
                if (Files.isDirectory(path)) {
                    Files.createDirectories(target);
                } else {
                    Files.copy(path, target, StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        return copy;
    }
}

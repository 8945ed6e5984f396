package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a large abapGit repository out of renamed copies of the example, each in a package of its own. */
final class Generator {

    /** In every name of the example. What replaces it is as long, so names keep within their limits. */
    private static final Pattern MARK = Pattern.compile("(?i)lib(?!rar)");

    private static final int FIRST_MARK = Integer.parseInt("a00", Character.MAX_RADIX);
    private static final int LAST_MARK = Integer.parseInt("zzz", Character.MAX_RADIX);
    private static final Pattern OBJECT = Pattern.compile("(.*/)?[^./]+\\.[a-z]{4}\\.xml");
    private static final String ROOT_PACKAGE = "package.devc.xml";

    private final Path example;
    private final Map<String, String> files = new TreeMap<>();

    Generator(Path example) throws IOException {
        this.example = example;
        Path sources = example.resolve("src");
        try (Stream<Path> walk = Files.walk(sources)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                files.put(sources.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
    }

    /** Writes at least this many objects, and returns how many. */
    int write(Path target, int objects) throws IOException {
        int perCopy =
                (int) files.keySet().stream().filter(OBJECT.asMatchPredicate()).count();
        int copies = Math.max(1, (objects + perCopy - 2) / perCopy);
        if (FIRST_MARK + copies > LAST_MARK) {
            throw new IllegalArgumentException(
                    "There are names for " + (LAST_MARK - FIRST_MARK) * perCopy + " objects.");
        }
        Files.createDirectories(target.resolve("src"));
        for (String shared : List.of(".abapgit.xml", "src/" + ROOT_PACKAGE)) {
            Files.copy(example.resolve(shared), target.resolve(shared));
        }
        for (int copy = 0; copy < copies; copy++) {
            String mark = Integer.toString(FIRST_MARK + copy, Character.MAX_RADIX);
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = target.resolve("src/p" + mark + "/" + renamed(file.getKey(), mark));
                Files.createDirectories(path.getParent());
                Files.writeString(path, renamed(file.getValue(), mark));
            }
        }
        return copies * perCopy + 1;
    }

    private static String renamed(String text, String mark) {
        return MARK.matcher(text)
                .replaceAll(found -> found.group().equals("LIB") ? mark.toUpperCase(Locale.ROOT) : mark);
    }
}

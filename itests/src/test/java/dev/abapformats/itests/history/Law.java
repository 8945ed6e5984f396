package dev.abapformats.itests.history;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;

/** Judges a converted history by real git and by the ordinary conversion of each revision into a folder. */
record Law(Clone source, Clone target, Path scratch) {

    private static final Pattern NOT_KEPT = Pattern.compile("(?m)^(?:tree|parent|gpgsig|mergetag) .*\\n(?: .*\\n)*");

    /** The new id of each commit and tag, as the target has it. */
    Map<String, String> map() throws IOException {
        Map<String, String> ids = new LinkedHashMap<>();
        target.git("show", "refs/abap-formats/history:map")
                .lines()
                .forEach(line -> ids.put(line.substring(0, 40), line.substring(41)));
        return ids;
    }

    /** Fails unless a commit has the parents, people, dates and message of the old one. */
    void assertSameCommit(String old, Map<String, String> ids) throws IOException {
        String before = source.git("cat-file", "commit", old);
        String after = target.git("cat-file", "commit", ids.get(old));
        assertThat(parentsOf(after))
                .isEqualTo(parentsOf(before).stream().map(ids::get).toList());
        assertThat(NOT_KEPT.matcher(after).replaceAll(""))
                .isEqualTo(NOT_KEPT.matcher(before).replaceAll(""));
    }

    /** The mode and blob id of each file of a commit in the target. */
    Map<String, String> filesOf(String commit) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String line : target.git("ls-tree", "-r", "-z", commit).split("\0")) {
            if (!line.isEmpty()) {
                files.put(line.substring(line.indexOf('\t') + 1), line.substring(0, line.indexOf('\t')));
            }
        }
        return files;
    }

    /** What an ordinary conversion of a revision reports, and its files in the form of {@link #filesOf}. */
    record Direct(Conversion result, Map<String, String> files) {}

    Direct direct(String old, UnaryOperator<Source> reading, Function<Path, Target> writing) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "direct");
        Conversion result = OPERATIONS.convert(
                reading.apply(Source.of(Path.of(source.folder() + "@" + old))), writing.apply(folder));
        Map<String, String> files = new TreeMap<>();
        try (ObjectInserter.Formatter hasher = new ObjectInserter.Formatter();
                Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.sorted(Comparator.reverseOrder()).toList()) {
                if (Files.isRegularFile(file)) {
                    files.put(
                            folder.relativize(file).toString(),
                            (Files.isExecutable(file) ? "100755" : "100644") + " blob "
                                    + hasher.idFor(Constants.OBJ_BLOB, Files.readAllBytes(file))
                                            .name());
                }
                Files.delete(file);
            }
        }
        return new Direct(result, files);
    }

    private static List<String> parentsOf(String commit) {
        return commit.lines()
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.startsWith("parent "))
                .map(line -> line.substring("parent ".length()))
                .toList();
    }
}

package dev.abapformats.itests.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;

/** The example repository on the disk, in any format, as the source and the target of updates. */
abstract class Mirrors {
    static final Operations OPERATIONS = PlainJava.OPERATIONS;
    static final String PAIRS = "dev.abapformats.itests.update.Mirrors#pairs";

    private static final List<String> FORMATS = List.of("abapgit", "aff", "gcts");
    private static final Map<String, Map<String, Bytes>> EXAMPLES = new HashMap<>();

    @TempDir
    Path home;

    Path source;
    Path target;
    private String format;

    static Stream<Arguments> pairs() {
        return FORMATS.stream().flatMap(from -> FORMATS.stream().map(to -> Arguments.of(from, to)));
    }

    /** Makes a source, and a target that is in step with it. */
    void mirror(String from, String to) throws IOException {
        if (!EXAMPLES.containsKey(from)) {
            EXAMPLES.put(
                    from,
                    OPERATIONS
                            .convert(Source.of(Checkout.EXAMPLE), Target.memory(from))
                            .files()
                            .files());
        }
        source = write(home.resolve("source"), EXAMPLES.get(from));
        mirror(source, to);
    }

    void mirror(Path origin, String to) throws IOException {
        format = to;
        target = Files.createTempDirectory(home, "target");
        OPERATIONS.convert(Source.of(origin), Target.folder(to, target));
    }

    Target update() {
        return Target.folder(format, target).update();
    }

    Conversion update(Path from, Target to) throws IOException {
        return OPERATIONS.convert(Source.of(from), to);
    }

    /** Asserts that an update fails with a code, and leaves everything as it was. */
    void assertRefused(Source from, Target to, String code, String... words) throws IOException {
        Map<String, Bytes> before = Folders.read(home);
        FormatException refusal = catchThrowableOfType(FormatException.class, () -> OPERATIONS.convert(from, to));
        assertThat(refusal).isNotNull().hasMessageContainingAll(words);
        assertThat(refusal.diagnostic().code()).isEqualTo(code);
        assertThat(Folders.read(home)).isEqualTo(before);
    }

    /** What happened to the objects whose files changed, or that failed. */
    static List<String> changes(Conversion result) {
        return result.objects().stream()
                .filter(object -> object.status().isChange() || object.status() == Outcome.Status.FAILED)
                .map(object -> object.key() + " " + object.status())
                .toList();
    }

    static List<ObjectEntry> objectsOf(Path repository) throws IOException {
        return OPERATIONS.list(Source.of(repository)).objects();
    }

    /** The files of an object, given as type and name. */
    static List<Path> filesOf(Path repository, String object) throws IOException {
        List<Path> files = objectsOf(repository).stream()
                .filter(entry -> entry.key().toString().equals(object))
                .flatMap(entry -> entry.files().stream())
                .map(repository::resolve)
                .toList();
        assertThat(files).as(object).isNotEmpty();
        return files;
    }

    static void delete(Path repository, String object) throws IOException {
        for (Path file : filesOf(repository, object)) {
            Files.delete(file);
        }
    }

    static void replace(Path repository, String object, String from, String to) throws IOException {
        boolean found = false;
        for (Path file : filesOf(repository, object)) {
            String text = Files.readString(file);
            found |= text.contains(from);
            Files.writeString(file, text.replace(from, to));
        }
        assertThat(found).as("%s has %s", object, from).isTrue();
    }

    static Path write(Path folder, Map<String, Bytes> files) throws IOException {
        for (Map.Entry<String, Bytes> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue().toArray());
        }
        return folder;
    }
}

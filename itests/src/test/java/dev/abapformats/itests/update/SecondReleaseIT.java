package dev.abapformats.itests.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Carry folders that the release 1.1 wrote. Each folder of the zip has an origin, and its conversions by their format.
 * Beside the samples, these are origins with values that the release did not map, or mapped wrongly.
 */
class SecondReleaseIT {
    private static final Operations OPERATIONS = PlainJava.OPERATIONS;
    private static final Source FOLDERS =
            Source.of(Checkout.ROOT.resolve("itests/src/test/resources/second-release-carry.zip"));

    static Stream<String> conversions() throws IOException {
        return OPERATIONS.files(FOLDERS, path -> path.endsWith("/carry.json")).paths().stream()
                .map(path -> path.replace("/.abap-formats/carry.json", ""));
    }

    @ParameterizedTest
    @MethodSource("conversions")
    void anUntouchedFolderGivesEveryByte(String conversion) throws IOException {
        Map<String, Bytes> origin = originOf(conversion);

        Conversion back = wayBack(folder(conversion), origin);

        // What a pull would discard of the origin itself is said, but nothing stays behind.
        assertThat(back.losses()).allMatch(loss -> loss.cause().id().startsWith("pull-"));
        assertThat(back.files().files()).isEqualTo(origin);
    }

    @ParameterizedTest
    @MethodSource("conversions")
    void anEditArrivesAndAllElseStays(String conversion) throws IOException {
        Map<String, Bytes> origin = originOf(conversion);
        Map<String, Bytes> converted = folder(conversion);
        // An empty line is enough to make an object count as edited.
        for (ObjectEntry entry : OPERATIONS.list(source(converted)).objects()) {
            entry.files().stream()
                    .filter(path -> path.matches(".*\\.(json|xml)") && !path.matches(".*\\.(wapa|smim|w3mi)\\..*\\..*"))
                    .forEach(
                            path -> converted.computeIfPresent(path, (_, content) -> Bytes.utf8(text(content) + "\n")));
        }

        Conversion back = wayBack(edited(converted), origin);

        assertThat(back.hasErrors()).isFalse();
        assertThat(OPERATIONS
                        .diff(source(edited(origin)), Source.of(back.files()))
                        .objects())
                .isEmpty();
    }

    private static Map<String, Bytes> edited(Map<String, Bytes> files) {
        Map<String, Bytes> edited = new TreeMap<>(files);
        edited.replaceAll(
                (path, content) -> path.startsWith(".") || !text(content).contains("REPORT ")
                        ? content
                        : Bytes.utf8(text(content).replaceAll("(?m)^REPORT ", "REPORT  ")));
        return edited;
    }

    private static Conversion wayBack(Map<String, Bytes> converted, Map<String, Bytes> origin) throws IOException {
        return OPERATIONS.convert(
                source(converted), Target.memory(OPERATIONS.list(source(origin)).format()));
    }

    private static Map<String, Bytes> originOf(String conversion) throws IOException {
        return folder(FileTree.folderOf(conversion) + "origin");
    }

    private static Map<String, Bytes> folder(String name) throws IOException {
        Map<String, Bytes> files = new TreeMap<>();
        OPERATIONS
                .files(FOLDERS, path -> path.startsWith(name + "/"))
                .files()
                .forEach((path, content) -> files.put(path.substring(name.length() + 1), content));
        return files;
    }

    private static Source source(Map<String, Bytes> files) {
        return Source.of(new MemoryTree(files));
    }

    private static String text(Bytes content) {
        return content.decode(StandardCharsets.UTF_8);
    }
}

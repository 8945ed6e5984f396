package dev.abapformats.itests.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Dialog;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Repositories and carry folders that the first release wrote. Their origin has a screen, a GUI status, an
 * authorization group, table content and five types that it did not map, and none of that may be taken for deleted.
 */
class FirstReleaseIT {
    private static final Operations OPERATIONS = PlainJava.OPERATIONS;
    private static final Source FOLDERS =
            Source.of(Checkout.ROOT.resolve("itests/src/test/resources/first-release-carry.zip"));
    private static final ObjectKey COUNTER = new ObjectKey("PROG", "ZLIB_COUNTER");

    static Stream<Arguments> directions() {
        return Mirrors.pairs().filter(pair -> !pair.get()[0].equals(pair.get()[1]));
    }

    @ParameterizedTest
    @MethodSource("directions")
    void anUntouchedFolderGivesEveryByte(String from, String to) throws IOException {
        Conversion back = OPERATIONS.convert(
                source(folder(from + "-to-" + to)), Target.memory(from).strict());

        assertThat(back.losses()).isEmpty();
        assertThat(back.files().files()).isEqualTo(folder(from));
    }

    @ParameterizedTest
    @MethodSource("directions")
    void editsArriveAndAllElseStays(String from, String to) throws IOException {
        Map<String, Bytes> converted = folder(from + "-to-" + to);
        for (ObjectEntry entry : OPERATIONS.list(source(converted)).objects()) {
            // An empty line is enough to make an object count as edited.
            entry.files().stream()
                    .filter(path -> path.endsWith(".json") || path.endsWith(".xml"))
                    .forEach(path -> converted.put(path, Bytes.utf8(text(converted.get(path)) + "\n")));
        }
        edit(converted);
        Map<String, Bytes> expected = edit(folder(from));

        assertSame(expected, OPERATIONS.convert(source(converted), Target.memory(from)));
        assertSame(expected, OPERATIONS.convert(source(converted), Target.memory(from, new MemoryTree(folder(from)))));
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "gcts,abapgit"})
    void aLaterUpdateOfTheConvertedRepositoryIsNoLossEither(String from, String to) throws IOException {
        Conversion grown =
                OPERATIONS.convert(source(folder(from)), Target.memory(to, new MemoryTree(folder(from + "-to-" + to))));
        assertThat(Mirrors.changes(grown)).contains("SUSO ZLIB ADDED", COUNTER + " CHANGED");

        Conversion back = OPERATIONS.convert(Source.of(grown.files()), Target.memory(from));
        assertSame(folder(from), back);
        assertThat(back.losses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "gcts,abapgit"})
    void aLateTypeOrPartIsRemovedOnlyIfTheSourceHasOne(String from, String to) throws IOException {
        AbapObject right = Samples.get("SUSO", "ZLIB");
        AbapObject bare = Dialog.PROGRAM
                .withSources(Map.of(AbapObject.MAIN, "PROGRAM zlib_counter.\n"))
                .withProperties(Dialog.PROGRAM.properties().without("screens").without("guiStatus"));
        Target earlier = Target.memory(to, written(to, Dialog.PROGRAM, right));

        Conversion none = OPERATIONS.convert(Source.of(written(from, bare)), earlier);
        Conversion some =
                OPERATIONS.convert(Source.of(written(from, bare, renamed(Dialog.PROGRAM), renamed(right))), earlier);

        assertThat(Mirrors.changes(none)).isEmpty();
        assertThat(none.objects()).contains(new Outcome(right.key(), Outcome.Status.KEPT));
        assertThat(Mirrors.changes(some)).contains("SUSO ZLIB REMOVED", COUNTER + " CHANGED");
        AbapObject program =
                OPERATIONS.read(Source.of(some.files()), COUNTER).objects().get(0);
        assertThat(program.properties().members()).doesNotContainKeys("screens", "guiStatus");
        assertThat(program.sources()).containsOnlyKeys(AbapObject.MAIN);
    }

    @Test
    void aScreenWithoutFieldsSaysNothingOfItsOtherLateValues() throws IOException {
        Struct properties = Dialog.PROGRAM.properties();
        Struct screen = properties.list("screens").get(0).with("holdScrollPosition", Flag.TRUE);
        AbapObject scrolling = Dialog.PROGRAM.withProperties(properties.with("screens", ValueList.of(List.of(screen))));

        Conversion result = OPERATIONS.convert(
                source(folder("abapgit-to-gcts")).withSelection(Selection.ALL.withNames(List.of(COUNTER.name()))),
                Target.memory("abapgit", written("abapgit", scrolling)));

        assertThat(result.objects()).containsExactly(new Outcome(COUNTER, Outcome.Status.UNCHANGED));
    }

    private static MemoryTree written(String format, AbapObject... objects) throws IOException {
        List<AbapObject> all = Stream.concat(Stream.of(Samples.get("DEVC", "ZLIB")), Stream.of(objects))
                .toList();
        return OPERATIONS.write(all, Target.memory(format)).files();
    }

    private static AbapObject renamed(AbapObject object) {
        return new AbapObject(
                new ObjectKey(object.key().type(), "ZOTHER"),
                object.packageName(),
                object.properties(),
                object.sources(),
                object.translations(),
                object.remainder());
    }

    /** Changes a description and a source, and deletes an object. */
    private static Map<String, Bytes> edit(Map<String, Bytes> files) {
        Map<String, Bytes> before = Map.copyOf(files);
        files.keySet()
                .removeIf(path -> !path.startsWith(".")
                        && path.toLowerCase(Locale.ROOT).matches(".*zlib_overdue(\\.tran.*|/tran .*)"));
        files.replaceAll((path, content) -> path.startsWith(".")
                ? content
                : Bytes.utf8(text(content)
                        .replace("Lending counter", "Lending machine")
                        .replace("PROGRAM zlib_counter.", "PROGRAM zlib_counter. \"Edited")));
        assertThat(files).hasSize(before.size() - 1);
        assertThat(files.values())
                .filteredOn(content -> !before.containsValue(content))
                .hasSizeGreaterThan(1);
        return files;
    }

    /** Within one format, a comparison sees every value, also those that the model has no place for. */
    private static void assertSame(Map<String, Bytes> expected, Conversion actual) throws IOException {
        assertThat(actual.hasErrors()).isFalse();
        assertThat(OPERATIONS
                        .diff(source(expected), source(actual.files().files()))
                        .objects())
                .isEmpty();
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
        return Source.of(new MemoryTree(files)).withRootPackage("ZLIB");
    }

    private static String text(Bytes content) {
        return content.decode(StandardCharsets.UTF_8);
    }
}

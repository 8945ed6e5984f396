package dev.abapformats.itests.review;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.testkit.Samples;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants one change at a time in the samples. A diff must find it, and nothing else. */
class PlantedChangesIT {
    private static final long SEED = Long.getLong("planted.seed", 1);
    private static final int PER_KIND = Integer.getInteger("planted.count", 2);
    private static final List<String> FORMATS = List.of("abapgit", "aff", "gcts");
    private static final Map<String, Conversion> ORIGINALS = new HashMap<>();

    @BeforeAll
    static void writeOriginals() throws IOException {
        for (String format : FORMATS) {
            ORIGINALS.put(format, OPERATIONS.write(Samples.all(), Target.memory(format)));
        }
    }

    static List<String> types() {
        return Vocabulary.types();
    }

    @ParameterizedTest
    @MethodSource("types")
    void findsEachChangeAndNothingElse(String type) throws IOException {
        Random random = new Random(SEED);
        Set<String> tried = new TreeSet<>();
        List<AbapObject> around = neighboursOf(type);
        Map<String, Conversion> originals = new TreeMap<>();
        for (String format : FORMATS) {
            if (maps(format, type)) {
                originals.put(format, OPERATIONS.write(around, Target.memory(format)));
            }
        }
        for (Plant plant : choose(type, random)) {
            Map<String, Conversion> holders = holdersOf(plant, around, originals);
            List<String> formats = List.copyOf(holders.keySet());
            for (Map.Entry<String, Conversion> holder : holders.entrySet()) {
                assertShown(plant, originals.get(holder.getKey()), holder.getValue());
                assertShown(plant, originals.get(formats.get(random.nextInt(formats.size()))), holder.getValue());
            }
            tried.addAll(formats);
        }
        assertThat(tried).containsExactlyElementsOf(originals.keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void findsAnObjectThatCameOrWent(String format) throws IOException {
        AbapObject program = Samples.get("PROG", "ZLIB_OVERDUE");
        Source without = source(OPERATIONS.write(
                Samples.all().stream().filter(sample -> !sample.equals(program)).toList(), Target.memory(format)));

        for (Conversion original : ORIGINALS.values()) {
            assertThat(OPERATIONS.diff(source(original), without).objects())
                    .containsExactly(new ObjectDiff(program.key(), ObjectDiff.Status.REMOVED, List.of()));
            assertThat(OPERATIONS.diff(without, source(original)).objects())
                    .containsExactly(new ObjectDiff(program.key(), ObjectDiff.Status.ADDED, List.of()));
        }
    }

    @Test
    void theEditorLockIsNoDifferenceToAbapGitWhichClearsIt() throws IOException {
        AbapObject program = Samples.get("PROG", "ZLIB_OVERDUE");
        String path = "generalInformation.editLocked";
        Plant plant = new Plant(
                program.withProperties(program.properties().with(path, Flag.TRUE)),
                Change.Kind.PROPERTY,
                path,
                Flag.TRUE);
        Conversion locked = OPERATIONS.write(with(plant, Samples.all()), Target.memory("gcts"));

        Diff diff = OPERATIONS.diff(source(ORIGINALS.get("abapgit")), source(locked));

        assertThat(diff.objects()).isEmpty();
        assertThat(diff.gaps()).extracting(Diff.Gap::key).contains(program.key());
        assertShown(plant, ORIGINALS.get("aff"), locked);
    }

    @Test
    void anAddedFieldIsShownWithoutWhatFollowsFromItsType() throws IOException {
        AbapObject table = Samples.get("TABL", "ZLIB_PERIOD");
        Struct field = Struct.EMPTY.with("name", "STATE").with("typeName", "ZLIB_STATE");
        Struct properties = table.properties()
                .with(
                        "fields",
                        ValueList.of(List.of(table.properties().list("fields").get(0), field)));
        Plant plant = new Plant(table.withProperties(properties), Change.Kind.PROPERTY, "fields[STATE]", field);

        assertShown(plant, ORIGINALS.get("gcts"), OPERATIONS.write(with(plant, Samples.all()), Target.memory("gcts")));
    }

    @ParameterizedTest
    @CsvSource({"abapgit,aff", "abapgit,gcts", "aff,abapgit", "aff,gcts", "gcts,abapgit", "gcts,aff"})
    void aConversionDiffersOnlyWhereItReportedSomething(String from, String to) throws IOException {
        Source original = source(ORIGINALS.get(from));
        Conversion conversion = OPERATIONS.convert(original, Target.memory(to));

        Diff diff = OPERATIONS.diff(original, source(conversion));

        assertThat(diff.objects()).isEmpty();
        assertThat(diff.equal()).isEqualTo(conversion.written());
        assertThat(diff.gaps())
                .extracting(gap -> gap.key().toString())
                .containsAll(conversion.losses().stream()
                        .filter(loss -> !loss.type().isEmpty())
                        // A query's definition is in neither repository, so there is nothing to compare.
                        .filter(loss -> !loss.cause().id().equals("definition"))
                        .map(loss -> loss.type() + " " + loss.name())
                        .toList());
    }

    /** A few changes of each kind. The description is always among them, since every format holds it. */
    private static List<Plant> choose(String type, Random random) {
        List<Plant> plants = new ArrayList<>();
        Samples.all().stream()
                .filter(sample -> sample.key().type().equals(type))
                .forEach(sample -> plants.addAll(Plant.all(sample, random)));
        Collections.shuffle(plants, random);
        Map<Change.Kind, Integer> taken = new HashMap<>();
        plants.removeIf(plant ->
                !plant.path().equals("header.description") && taken.merge(plant.kind(), 1, Integer::sum) > PER_KIND);
        return plants;
    }

    /** The samples of a type, the packages, and those that name one of them or are named by one. */
    private static List<AbapObject> neighboursOf(String type) {
        List<AbapObject> own = Samples.all().stream()
                .filter(sample -> sample.key().type().equals(type))
                .toList();
        return Samples.all().stream()
                .filter(sample -> sample.key().type().equals("DEVC")
                        || own.stream().anyMatch(one -> one.equals(sample) || names(one, sample) || names(sample, one)))
                .toList();
    }

    private static boolean names(AbapObject user, AbapObject other) {
        String values = user.properties().toString();
        return Stream.of(",", "}")
                .anyMatch(end -> values.contains("=" + other.key().name() + end));
    }

    /** The samples with the change, in each format that wrote it without complaint. */
    private static Map<String, Conversion> holdersOf(
            Plant plant, List<AbapObject> samples, Map<String, Conversion> originals) throws IOException {
        Map<String, Conversion> holders = new TreeMap<>();
        for (Conversion original : originals.values()) {
            Conversion written = OPERATIONS.write(with(plant, samples), Target.memory(original.targetFormat()));
            List<Diagnostic> complaints = complaints(written);
            if (complaints.equals(complaints(original))
                    && complaints.stream()
                            .filter(note ->
                                    note.name().equals(plant.changed().key().name()))
                            .noneMatch(note -> plant.path().startsWith(note.path() + "."))
                    && !written.files().equals(original.files())) {
                holders.put(original.targetFormat(), written);
            }
        }
        return holders;
    }

    private static List<AbapObject> with(Plant plant, List<AbapObject> samples) {
        return samples.stream()
                .map(sample -> sample.key().equals(plant.changed().key()) ? plant.changed() : sample)
                .toList();
    }

    private static List<Diagnostic> complaints(Conversion written) {
        return written.diagnostics().stream()
                .filter(note -> !note.code().equals(Codes.OMITTED))
                .map(note -> note.in("", 0))
                .toList();
    }

    private static void assertShown(Plant plant, Conversion before, Conversion after) throws IOException {
        Diff diff = OPERATIONS.diff(source(before), source(after));

        assertThat(diff.diagnostics()).isEmpty();
        assertThat(diff.objects())
                .as("%s from %s to %s, with seed %d", plant, before.targetFormat(), after.targetFormat(), SEED)
                // gCTS keeps the OTR texts of a package in an object, which follows their users.
                .filteredOn(object -> !object.key().type().equals("SOTR"))
                .singleElement()
                .matches(object -> object.key().equals(plant.changed().key())
                        && object.changes().size() == 1
                        && plant.isShownBy(object.changes().get(0)));
    }

    private static boolean maps(String format, String type) {
        return OPERATIONS
                .registry()
                .requireFormatPlugin(format)
                .supportedTypes()
                .contains(type);
    }

    private static Source source(Conversion written) {
        return Source.of(written.files()).withRootPackage("ZLIB");
    }
}

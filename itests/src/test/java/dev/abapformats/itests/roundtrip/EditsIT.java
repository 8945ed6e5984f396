package dev.abapformats.itests.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.itests.LongRun;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is edited in a converted repository arrives in the origin, and nothing else changes there. */
class EditsIT {
    private static final int ROUNDS = Integer.getInteger("rounds", Boolean.getBoolean(LongRun.PROPERTY) ? 5 : 2);

    @ParameterizedTest
    @CsvSource({"abapgit,aff", "abapgit,gcts", "aff,abapgit", "aff,gcts", "gcts,abapgit", "gcts,aff"})
    void randomEditsAdditionsAndDeletionsAreAllThatChanges(String from, String via) throws IOException {
        Repo stock = Repo.of(from, Samples.all()).to(via);
        int edits = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            Variations variations = new Variations(random);
            List<AbapObject> objects = Samples.all().stream()
                    .filter(object -> object.key().type().equals("DEVC") || random.nextInt(6) > 0)
                    .map(object -> object.key().type().equals("DEVC") ? object : variations.of(object))
                    .toList();
            Trip trip = new Trip(Repo.of(from, objects), via);
            Editor editor = trip.editAtRandom(random, stock);
            edits += editor.edits();

            assertThat(trip.thereAndBack()).as("no edits, seed %d", seed).isEmpty();
            assertThat(trip.backWith(editor)).as("--carry, seed %d", seed).isEmpty();
            assertThat(trip.updateWith(editor)).as("--update, seed %d", seed).isEmpty();
        }
        assertThat(edits).isGreaterThan(5 * ROUNDS);
    }

    /** Whatever changed between two versions, as far as the other format shows it, changes in the mirror. */
    @ParameterizedTest
    @CsvSource({"abapgit,aff", "abapgit,gcts", "aff,abapgit", "aff,gcts", "gcts,abapgit", "gcts,aff"})
    void anUpdateBringsEveryChangeAndKeepsTheRest(String format, String via) throws IOException {
        Repo mirror = Repo.of(format, Samples.all());
        Map<ObjectKey, Set<String>> whole = Facts.of(mirror);
        Map<ObjectKey, Set<String>> visible = Facts.of(mirror.to(via).to(format));
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            Variations variations = new Variations(random);
            Repo source = Repo.of(
                            format,
                            Samples.all().stream()
                                    .map(object -> movedOrVaried(object, variations, random))
                                    .toList())
                    .to(via);
            Repo updated = Repo.of(source.onto(mirror));
            Map<ObjectKey, Set<String>> actual = Facts.of(updated);
            for (Map.Entry<ObjectKey, Set<String>> later :
                    Facts.of(source.to(format)).entrySet()) {
                ObjectKey key = later.getKey();
                Set<String> expected = new TreeSet<>(whole.get(key));
                visible.get(key).stream()
                        .filter(fact -> !later.getValue().contains(fact))
                        .forEach(expected::remove);
                later.getValue().stream()
                        .filter(fact -> !visible.get(key).contains(fact))
                        .forEach(expected::add);
                Set<String> surplus = new TreeSet<>(actual.get(key));
                surplus.removeAll(expected);
                expected.removeAll(actual.get(key));
                if (!expected.isEmpty() || !surplus.isEmpty()) {
                    faults.add("seed " + seed + ", " + key + " lacks " + expected + " and has " + surplus);
                }
            }
            assertThat(updated.differences(Repo.of(source.onto(updated))))
                    .as("second update, seed %d", seed)
                    .isEmpty();
        }
        assertThat(faults).isEmpty();
    }

    /** The language stays, since some objects take theirs from the repository, and an update keeps its settings. */
    private static AbapObject movedOrVaried(AbapObject object, Variations variations, Random random) {
        AbapObject later = random.nextInt(8) == 0 ? object.withPackage("ZLIB") : variations.of(object);
        return object.key().type().equals("DEVC") || !later.originalLanguage().equals(object.originalLanguage())
                ? object
                : later;
    }

    /** The folders of the property {@code repositories}, with commas between them; or else the dictionary twin. */
    static Stream<Path> repositories() {
        String folders = System.getProperty("repositories", "");
        return folders.isEmpty()
                ? Stream.of("abapgit", "gcts").map(side -> PlainJava.conformance("dictionary-twin/" + side))
                : Stream.of(folders.split(",")).map(Path::of);
    }

    @ParameterizedTest
    @MethodSource("repositories")
    void aRealRepositoryReturnsWithJustItsEdits(Path folder) throws IOException {
        Repo origin = Repo.of(folder);
        for (String via : Repo.FORMATS) {
            if (!via.equals(origin.format())) {
                Trip trip = new Trip(origin, via);
                Editor editor = trip.editEverything();

                assertThat(trip.thereAndBack()).as("no edits, via %s", via).isEmpty();
                assertThat(trip.idleUpdates())
                        .as("--update with no edits, %s", via)
                        .isEmpty();
                assertThat(trip.backWith(editor)).as("--carry via %s", via).isEmpty();
                assertThat(trip.updateWith(editor)).as("--update from %s", via).isEmpty();
            }
        }
    }
}

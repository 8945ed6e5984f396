package dev.abapformats.itests.merge;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome.Status;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every pair of edits, with the three repositories in every mix of formats. */
class PairsIT {
    private static final Map<String, Scene> SCENES = new HashMap<>();

    @BeforeAll
    static void writeScenes() throws IOException {
        for (String format : Repo.FORMATS) {
            SCENES.put(format, Scene.of(format, Pair.ALL));
        }
    }

    static Stream<Arguments> mixes() {
        return Repo.FORMATS.stream()
                .flatMap(base -> Repo.FORMATS.stream()
                        .flatMap(theirs -> Repo.FORMATS.stream().map(target -> Arguments.of(base, theirs, target))));
    }

    @ParameterizedTest
    @MethodSource("mixes")
    void editsThatFitArriveAndTheOthersAreConflicts(String base, String theirs, String target) throws IOException {
        Scene scene = SCENES.get(target);

        Merge merge =
                scene.ours().merge(SCENES.get(base).base(), SCENES.get(theirs).theirs(), Preference.NONE);

        assertThat(merge.conflicts().stream().map(found -> found.key() + " " + found.kind() + " " + found.path()))
                .containsExactlyInAnyOrderElementsOf(Pair.ALL.stream()
                        .flatMap(pair ->
                                pair.conflict().map(kind -> pair.key() + " " + kind + " " + pair.path()).stream())
                        .toList());
        assertThat(merge.update().count(Status.CONFLICT))
                .isEqualTo(merge.conflicts().size());
        assertThat(merge.update().hasErrors()).isFalse();
        assertThat(OPERATIONS
                        .diff(scene.merged().source(), Repo.of(merge).source())
                        .objects())
                .isEmpty();
        assertThat(Repo.of(merge).broken()).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("dev.abapformats.itests.merge.Repo#FORMATS")
    void aPreferenceSettlesEveryConflictAndLeavesNothingBroken(String format) throws IOException {
        Scene scene = SCENES.get(format);
        for (Preference side : List.of(Preference.OURS, Preference.THEIRS)) {
            Merge merge = scene.ours().merge(scene.base(), scene.theirs(), side);

            assertThat(merge.isComplete()).isTrue();
            assertThat(Repo.of(merge).broken()).isEmpty();
            // Key fields contradict each other only in their order, so both arrive.
            List<AbapObject> expected = Pair.ALL.stream()
                    .map(pair -> pair.conflict().isEmpty()
                            ? pair.both()
                            : pair.path().equals("fields")
                                    ? (side == Preference.OURS
                                            ? pair.both()
                                            : pair.theirs().and(pair.ours()).apply(pair.base()))
                                    : (side == Preference.OURS ? pair.ours() : pair.theirs()).apply(pair.base()))
                    .toList();
            assertThat(OPERATIONS
                            .diff(
                                    Repo.of(format, expected).source(),
                                    Repo.of(merge).source())
                            .objects())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @FieldSource("dev.abapformats.itests.merge.Repo#FORMATS")
    void aSecondRunChangesNoFile(String format) throws IOException {
        Scene other = SCENES.get(format.equals("gcts") ? "abapgit" : "gcts");
        Repo once = Repo.of(SCENES.get(format).ours().merge(other.base(), other.theirs(), Preference.NONE));

        assertThat(Repo.of(once.merge(other.base(), other.theirs(), Preference.NONE)))
                .isEqualTo(once);
    }
}

package dev.abapformats.itests.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.itests.Dialog;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The law that ties the two together: diff says that an object is equal exactly when an update does not change it. */
class DiffAgreesWithUpdateIT {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    @ParameterizedTest
    @CsvSource({
        "abapgit,aff",
        "abapgit,gcts",
        "aff,abapgit",
        "aff,gcts",
        "gcts,abapgit",
        "gcts,aff",
        "abapgit,abapgit",
        "aff,aff",
        "gcts,gcts"
    })
    void anObjectDiffersExactlyIfAnUpdateChangesIt(String from, String to) throws IOException {
        List<AbapObject> samples =
                Stream.concat(Samples.all().stream(), Stream.of(Dialog.PROGRAM)).toList();
        List<String> disagreements = new ArrayList<>();
        Map<Boolean, Integer> counts = new HashMap<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            Variations variations = new Variations(random);
            List<AbapObject> common = samples.stream().map(variations::of).toList();
            UnaryOperator<AbapObject> sometimes = object -> random.nextInt(3) == 0 ? variations.of(object) : object;
            Repo source = Repo.of(from, common.stream().map(sometimes).toList());
            Repo target = Repo.of(to, common.stream().map(sometimes).toList());

            Map<ObjectKey, ObjectDiff> differing =
                    PlainJava.OPERATIONS.diff(target.source(), source.source()).objects().stream()
                            .collect(Collectors.toMap(ObjectDiff::key, object -> object));
            Conversion update = source.onto(target);

            // Where an update holds back from what it sees, it says so.
            Set<String> heldBack = update.diagnostics().stream()
                    .filter(note -> note.code().equals(Codes.KEPT))
                    .map(note -> note.type() + " " + note.name())
                    .collect(Collectors.toSet());
            for (Outcome outcome : update.objects()) {
                boolean isChanged = outcome.status().isChange();
                if ((isChanged || outcome.status() == Status.UNCHANGED)
                        && !heldBack.contains(outcome.key().toString())
                        && !outcome.key().type().equals("SOTR")) {
                    counts.merge(isChanged, 1, Integer::sum);
                    boolean differs = differing.containsKey(outcome.key());
                    // Within one format an update also takes over users, dates and layout, which are no difference.
                    if (differs
                            ? !isChanged && !isReportedLost(differing.get(outcome.key()), update)
                            : isChanged && !from.equals(to)) {
                        disagreements.add(
                                "seed " + seed + ": " + outcome + ", but diff has " + differing.get(outcome.key()));
                    }
                }
            }
        }
        assertThat(disagreements).isEmpty();
        assertThat(counts)
                .as("objects that changed, and that did not")
                .hasSize(2)
                .allSatisfy((_, count) -> assertThat(count).isGreaterThan(ROUNDS));
    }

    private static boolean isReportedLost(ObjectDiff object, Conversion update) {
        return object.changes().stream()
                .allMatch(change -> update.losses().stream()
                        .anyMatch(loss -> loss.name().equals(object.key().name())
                                && loss.path().equals(change.path())));
    }
}

package dev.abapformats.itests.merge.seeded;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Source;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.merge.Clone;
import dev.abapformats.itests.merge.Edits;
import dev.abapformats.itests.merge.Repo;
import dev.abapformats.itests.merge.seeded.Batch.EditedPair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** Random pairs of edits, judged by the {@link Oracle}. The manual's page on testing has the options for a long run. */
class SeededMergesIT {
    private static final int SEED = Integer.getInteger("merge.seed", 1);
    private static final int BATCH = 44;
    private static final List<String> REAL_TYPES = List.of("CLAS", "INTF", "PROG", "TABL", "DOMA", "MSAG", "DDLS");
    private static final int LONGEST_SOURCE = 12_000;

    @TempDir
    Path temp;

    private final List<String> wrong = new ArrayList<>();
    private int pairs;
    private int fitting;
    private int merged;

    /** Each round takes the next of the 27 mixes of formats. */
    @Test
    void samples() throws IOException {
        for (int seed = SEED; pairs < Integer.getInteger("merge.pairs", 400); seed++) {
            int mix = seed * 10;
            List<String> formats = List.of(format(mix), format(mix / 3), format(mix / 9));
            // AFF has no screens or table content, so every other round does without it.
            formats =
                    seed % 2 == 0 ? List.of(withoutAff(seed / 2), withoutAff(seed / 4), withoutAff(seed / 8)) : formats;
            check(seed, Batch.of(Batch.samples(BATCH, formats), formats, new Random(seed)));
        }
    }

    @Test
    void realObjects() throws IOException {
        Path folder = Checkout.ROOT.resolve(System.getProperty("merge.repository", "examples/repository"));
        List<AbapObject> objects =
                new ArrayList<>(OPERATIONS.read(Source.of(folder)).objects());
        objects.removeIf(object -> !REAL_TYPES.contains(object.key().type())
                || object.isOpaque()
                || String.join("", object.sources().values()).length() > LONGEST_SOURCE);
        for (int seed = SEED; pairs < Integer.getInteger("merge.realPairs", 50); seed++) {
            Random random = new Random(seed);
            Collections.shuffle(objects, random);
            List<ObjectTree> forms = objects.stream()
                    .limit(BATCH)
                    .map(object -> new ObjectTree(bare(object), false))
                    .toList();
            check(seed, Batch.of(forms, Collections.nCopies(3, withoutAff(seed)), random));
        }
    }

    @Test
    void throughGit() throws IOException {
        Clone.assumeGit();
        try (Program program =
                new Program(temp.resolve("bin"), "distribution".equals(System.getProperty("merge.program")))) {
            for (int seed = SEED; pairs < Integer.getInteger("merge.gitPairs", 33); seed++) {
                List<String> formats = Collections.nCopies(3, format(seed));
                Batch batch = Batch.of(Batch.samples(BATCH / 4, formats), formats, new Random(seed));
                Clone clone = Clone.init(temp.resolve("clone" + seed), program.path())
                        .fork(batch.base(), batch.ours(), batch.theirs());
                Program.run(clone.folder(), "git-setup").expect(0);
                clone.attempt("merge", "--no-commit", "theirs");
                List<String> unmerged = clone.unmerged();
                Set<ObjectKey> stopped = batch.pairs().stream()
                        .map(EditedPair::key)
                        .filter(key ->
                                unmerged.toString().toUpperCase(Locale.ROOT).contains(key.name()))
                        .collect(Collectors.toCollection(HashSet::new));
                // What git stopped at has markers, and cannot be read.
                for (ObjectKey key : stopped) {
                    clone.git("rm", "-qf", "--", ":(icase)*" + key.name() + "*");
                }
                Batch asked = batch.askedAbout();
                stopped.retainAll(asked.pairs().stream().map(EditedPair::key).toList());
                count(seed, asked, stopped, asked.judge(Repo.of(formats.getFirst(), clone.folder()), stopped));
            }
        }
    }

    private void check(int seed, Batch batch) throws IOException {
        Merge merge = batch.ours().merge(batch.base(), batch.theirs(), Preference.NONE);
        Map<ObjectKey, Set<Conflict.Kind>> conflicts = kindsOf(merge);
        List<String> faults = new ArrayList<>(batch.judge(Repo.of(merge), conflicts.keySet()));
        Map<ObjectKey, Set<Conflict.Kind>> swapped =
                kindsOf(batch.theirs().merge(batch.base(), batch.ours(), Preference.NONE));
        for (EditedPair pair : batch.pairs()) {
            Set<Conflict.Kind> kinds = conflicts.getOrDefault(pair.key(), Set.of());
            if (!kinds.equals(swapped.getOrDefault(pair.key(), Set.of()))) {
                faults.add(pair + ": " + kinds + ", but swapped " + swapped.get(pair.key()));
            }
        }
        if (seed % 5 == 0) {
            Merge settled = batch.ours().merge(batch.base(), batch.theirs(), Preference.THEIRS);
            batch.newFindings(Repo.of(settled), Set.of()).forEach(fault -> faults.add("with --prefer, " + fault));
        }
        count(seed, batch, conflicts.keySet(), faults);
    }

    private void count(int seed, Batch batch, Set<ObjectKey> inConflict, List<String> faults) {
        String formats = List.of(
                        batch.base().format(),
                        batch.ours().format(),
                        batch.theirs().format())
                .toString();
        faults.forEach(fault -> wrong.add("Seed " + seed + " " + formats + " " + fault));
        pairs += batch.pairs().size();
        fitting += (int) batch.pairs().stream()
                .filter(pair -> !pair.oracle().demandsConflict())
                .count();
        merged += batch.pairs().size() - inConflict.size();
    }

    /** A merge that always stops is never wrong, so it must also merge. */
    @AfterEach
    void nothingIsWrong(TestInfo test) {
        System.out.printf(
                "%s: %d pairs, %d of them fit together, %d merged, %d wrong%n",
                test.getDisplayName(), pairs, fitting, merged, wrong.size());
        assertThat(String.join("\n", wrong)).isEmpty();
        assertThat(merged).isGreaterThanOrEqualTo(fitting / 3);
    }

    private static Map<ObjectKey, Set<Conflict.Kind>> kindsOf(Merge merge) {
        return merge.conflicts().stream()
                .collect(Collectors.groupingBy(Conflict::key, Collectors.mapping(Conflict::kind, Collectors.toSet())));
    }

    /** The editor would leave texts behind when it removes what they belong to. */
    private static AbapObject bare(AbapObject object) {
        return object.withPackage(Edits.PACKAGE)
                .withProperties(object.properties().without("longTexts").without("descriptions"))
                .withTranslations(Map.of())
                .withRemainder(Remainder.NONE);
    }

    private static String format(int number) {
        return Repo.FORMATS.get(number % Repo.FORMATS.size());
    }

    private static String withoutAff(int number) {
        return number % 2 == 0 ? "abapgit" : "gcts";
    }
}

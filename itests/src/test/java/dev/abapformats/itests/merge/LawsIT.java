package dev.abapformats.itests.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.operations.Merge;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What must hold for any edits, tried with seeded random ones in every mix of formats. {@code -Dmerge.rounds=N} tries
 * more. The expected result is worked out on plain {@link Facts}, with no code of the merge.
 */
class LawsIT {
    private static final int ROUNDS = Integer.getInteger("merge.rounds", 2);

    static Stream<Arguments> cases() {
        List<Arguments> mixes = PairsIT.mixes().toList();
        return IntStream.range(0, ROUNDS * mixes.size())
                .mapToObj(seed -> Arguments.of(
                        seed, Stream.of(mixes.get(seed % mixes.size()).get()).toList()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void withAnUnchangedSideTheResultIsTheOther(int seed, List<String> formats) throws IOException {
        Random random = new Random(seed);
        Facts base = Facts.random(random);
        Facts edited = base.edited(random, slot -> true);

        assertThat(merge(formats, base, base, edited)).isEqualTo(new Result(edited, Set.of()));
        Repo ours = edited.in(formats.get(2));
        Merge unchanged = ours.merge(base.in(formats.get(0)), base.in(formats.get(1)), Preference.NONE);
        assertThat(Repo.of(unchanged)).isEqualTo(ours);
        assertThat(unchanged.conflicts()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void disjointEditsAllArrive(int seed, List<String> formats) throws IOException {
        Random random = new Random(seed);
        Facts base = Facts.random(random);
        Set<String> ourSlots =
                Facts.SLOTS.stream().filter(slot -> random.nextBoolean()).collect(Collectors.toSet());
        Facts ours = base.edited(random, ourSlots::contains);
        Facts theirs = base.edited(random, slot -> !ourSlots.contains(slot));

        Result expected = expected(base, ours, theirs, Set.of());
        assertThat(expected.conflicts()).isEmpty();
        assertThat(merge(formats, base, ours, theirs)).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void noEditIsDroppedWithoutAConflict(int seed, List<String> formats) throws IOException {
        Random random = new Random(seed);
        Facts base = Facts.random(random);
        Facts ours = base.edited(random, slot -> true);
        Facts theirs = base.edited(random, slot -> true);

        Result result = merge(formats, base, ours, theirs);

        Set<String> doubts = new TreeSet<>(result.conflicts());
        doubts.retainAll(mayBeRenamed(base, ours, theirs));
        assertThat(result).isEqualTo(expected(base, ours, theirs, doubts));
    }

    /** The types in which both sides removed a part, and only one added another, which may be its new name. */
    private static Set<String> mayBeRenamed(Facts base, Facts ours, Facts theirs) {
        Set<String> removed = new TreeSet<>();
        Set<String> added = new TreeSet<>();
        for (String slot : Facts.SLOTS) {
            boolean isOurs = ours.values().containsKey(slot);
            boolean isTheirs = theirs.values().containsKey(slot);
            if (base.values().containsKey(slot) ? !isOurs && !isTheirs : isOurs != isTheirs) {
                (base.values().containsKey(slot) ? removed : added).add(Facts.typeOf(slot));
            }
        }
        removed.retainAll(added);
        return removed;
    }

    /** @param conflicts the types of the objects that have one */
    private record Result(Facts facts, Set<String> conflicts) {}

    private static Result merge(List<String> formats, Facts base, Facts ours, Facts theirs) throws IOException {
        Merge merge =
                ours.in(formats.get(2)).merge(base.in(formats.get(0)), theirs.in(formats.get(1)), Preference.NONE);
        assertThat(Repo.of(merge).broken()).isEmpty();
        return new Result(
                Facts.of(Repo.of(merge)),
                merge.conflicts().stream()
                        .map(Conflict::key)
                        .map(key -> key.type())
                        .collect(Collectors.toSet()));
    }

    private static Result expected(Facts base, Facts ours, Facts theirs, Set<String> doubts) {
        Map<String, Integer> merged = new TreeMap<>();
        Set<String> conflicts = new TreeSet<>(doubts);
        for (String slot : Facts.SLOTS) {
            Integer old = base.values().get(slot);
            Integer own = ours.values().get(slot);
            Integer other = theirs.values().get(slot);
            if (!Objects.equals(own, old) && !Objects.equals(other, old) && !Objects.equals(own, other)) {
                conflicts.add(Facts.typeOf(slot));
            }
        }
        for (String slot : Facts.SLOTS) {
            boolean isOurs = conflicts.contains(Facts.typeOf(slot))
                    || Objects.equals(theirs.values().get(slot), base.values().get(slot));
            merged.compute(
                    slot, (name, none) -> (isOurs ? ours : theirs).values().get(slot));
        }
        return new Result(new Facts(merged), conflicts);
    }
}

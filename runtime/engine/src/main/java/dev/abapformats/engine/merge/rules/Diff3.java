package dev.abapformats.engine.merge.rules;

import dev.abapformats.engine.compare.LineDiff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Cuts three versions of a sequence into regions, so that changes that touch each other share one. */
public final class Diff3 {

    /** One side's replacement of the base's items from {@code start} to before {@code end}. */
    private record Hunk(boolean isOurs, int start, int end, int size) {
        int growth() {
            return size - (end - start);
        }
    }

    private Diff3() {}

    /**
     * The regions, in order. Joined, each version's parts are that version.
     *
     * @param content what of an item counts when it is compared
     */
    public static <T> List<Three<List<T>>> regions(Three<List<T>> lists, Function<T, Object> content) {
        Three<List<Object>> compared =
                lists.map(list -> list.stream().map(content).toList());
        List<Hunk> hunks = new ArrayList<>(hunks(compared.base(), compared.ours(), true));
        hunks.addAll(hunks(compared.base(), compared.theirs(), false));
        hunks.sort(Comparator.comparingInt(Hunk::start).thenComparingInt(Hunk::end));

        List<Three<Integer>> cuts = new ArrayList<>(List.of(new Three<>(0, 0, 0)));
        int ourGrowth = 0;
        int theirGrowth = 0;
        for (int next = 0; next < hunks.size(); ) {
            int end = hunks.get(next).start();
            cuts.add(new Three<>(end, end + ourGrowth, end + theirGrowth));

            Hunk hunk;
            do {
                hunk = hunks.get(next++);
                end = Math.max(end, hunk.end());
                ourGrowth += hunk.isOurs() ? hunk.growth() : 0;
                theirGrowth += hunk.isOurs() ? 0 : hunk.growth();

            } while (next < hunks.size() && hunks.get(next).start() <= end);
            cuts.add(new Three<>(end, end + ourGrowth, end + theirGrowth));
        }
        cuts.add(lists.map(List::size));

        List<Three<List<T>>> regions = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            Three<Integer> from = cuts.get(i - 1);
            Three<Integer> to = cuts.get(i);
            regions.add(new Three<>(
                    lists.base().subList(from.base(), to.base()),
                    lists.ours().subList(from.ours(), to.ours()),
                    lists.theirs().subList(from.theirs(), to.theirs())));
        }
        return regions;
    }

    private static List<Hunk> hunks(List<Object> base, List<Object> side, boolean isOurs) {
        return LineDiff.between(base, side).getDeltas().stream()
                .map(delta -> new Hunk(
                        isOurs,
                        delta.getSource().getPosition(),
                        delta.getSource().getPosition() + delta.getSource().size(),
                        delta.getTarget().size()))
                .toList();
    }
}

package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times two things in turns, so that a change in the machine's load falls on both. */
final class Pairs {

    static final String HEAD = """
            | Work | Seconds | Against | Seconds | Ratio |
            |---|---|---|---|---|""";

    private final double[] ours;
    private final double[] theirs;

    private Pairs(int count) {
        ours = new double[count];
        theirs = new double[count];
    }

    static Pairs of(Timed first, Timed second, int unmeasured, int count) throws IOException, InterruptedException {
        Pairs pairs = new Pairs(count);
        for (int run = -unmeasured; run < count; run++) {
            pairs.ours[Math.max(run, 0)] = first.seconds();
            pairs.theirs[Math.max(run, 0)] = second.seconds();
        }
        return pairs;
    }

    String row(String work, String peer) {
        double[] ratios = IntStream.range(0, ours.length)
                .mapToDouble(run -> ours[run] / theirs[run])
                .toArray();
        return "| " + String.join(" | ", work, spread(ours), peer, spread(theirs), spread(ratios)) + " |";
    }

    /** The median, then the least and the greatest. */
    static String spread(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        return String.format(Locale.ROOT, "%.2f (%.2f-%.2f)", median, sorted[0], sorted[sorted.length - 1]);
    }
}

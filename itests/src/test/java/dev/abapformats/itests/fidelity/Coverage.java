package dev.abapformats.itests.fidelity;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The share of each repository's objects that reach each other format, and what keeps {@code --strict} from passing. */
final class Coverage {
    private static final List<String> FORMATS = List.of("abapgit", "aff", "gcts");

    private final Operations operations;
    private final Map<String, Share> totals = new TreeMap<>();

    private record Share(int across, int objects) {
        Share plus(Share other) {
            return new Share(across + other.across, objects + other.objects);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%,d of %,d (%.1f%%)", across, objects, 100.0 * across / Math.max(objects, 1));
        }
    }

    private Coverage(Operations operations) {
        this.operations = operations;
    }

    /** A line for each repository and direction, then the totals. With misses, also each cause of a loss. */
    static void print(Operations operations, List<String> folders, boolean withMisses) throws IOException {
        Coverage coverage = new Coverage(operations);
        for (String folder : folders) {
            System.out.println(folder);
            Source source = Source.of(Path.of(folder));
            String from = operations.list(source).format();
            for (String to : FORMATS) {
                if (!to.equals(from)) {
                    System.out.print(coverage.measure(source, to, withMisses));
                }
            }
        }
        System.out.println("All");
        coverage.totals.forEach((direction, share) -> System.out.println("  " + direction + ": " + share));
    }

    private String measure(Source source, String to, boolean withMisses) throws IOException {
        Conversion result = operations.convert(source, Target.memory(to).dryRun());
        Map<String, Long> left = result.objects().stream()
                .filter(object -> !object.status().isWritten() && object.status() != Outcome.Status.GENERATED)
                .collect(Collectors.groupingBy(object -> object.key().type(), TreeMap::new, Collectors.counting()));
        Share share = new Share(
                result.written() + result.count(Outcome.Status.GENERATED),
                result.objects().size());
        String direction = result.sourceFormat() + " to " + to;
        totals.merge(direction, share, Share::plus);
        boolean passes = result.losses().isEmpty() && !result.hasErrors();
        StringBuilder text = new StringBuilder("  " + direction + ": " + share + (passes ? "; passes --strict" : ""));
        text.append(
                        left.isEmpty()
                                ? ""
                                : "; left: " + left.toString().replace('=', ' ').replaceAll("[{}]", ""))
                .append('\n');
        if (withMisses) {
            result.diagnostics().stream()
                    .filter(d -> d.code().equals(Codes.LOST) || d.severity() == Severity.ERROR)
                    .collect(Collectors.groupingBy(
                            d -> d.type() + " " + d.message().split("\\. ", 2)[0], TreeMap::new, Collectors.counting()))
                    .forEach((cause, count) -> text.append("    " + count + " " + cause + "\n"));
        }
        return text.toString();
    }
}

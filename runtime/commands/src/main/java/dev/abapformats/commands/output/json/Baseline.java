package dev.abapformats.commands.output.json;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings that a repository is known to have, each as often as it occurs. */
public final class Baseline {
    private static final String MARK = "abapFormatsBaseline";
    private static final int VERSION = 1;

    private final String file;
    private final Map<Known, Long> counts;

    /**
     * What is left of a validation.
     *
     * @param fresh the findings that the baseline does not have
     * @param known how many it has
     * @param gone how many of its own are no longer found
     * @param damaged the objects with a known error that may hide new ones
     */
    public record Sifted(Validation fresh, String file, int known, int gone, List<String> damaged) {}

    /** What stays the same while a fault does: it has no line, and the file of an object has no folder. */
    private record Known(String object, String file, String path, String code, String finding) {
        static Known of(Diagnostic found) {
            // A missing object is reported once, at whichever use comes first.
            if (found.code().equals(Codes.MISSING_OBJECT)) {
                return new Known("", "", "", found.code(), found.cause().words());
            }
            String object = (found.type() + " " + found.name()).strip();
            String file = object.isEmpty() ? found.file() : FileTree.nameOf(found.file());
            String words = found.cause().words() + (found.detail().isEmpty() ? "" : ". " + found.detail());
            return new Known(object, file, found.path(), found.code(), words);
        }

        static Known of(Struct json) {
            return new Known(
                    json.text("object"), json.text("file"), json.text("path"), json.text("code"), json.text("finding"));
        }

        Struct json() {
            return Struct.EMPTY
                    .with("object", object)
                    .with("file", file)
                    .with("path", path)
                    .with("code", code)
                    .with("finding", finding);
        }
    }

    private Baseline(String file, Map<Known, Long> counts) {
        this.file = file;
        this.counts = counts;
    }

    /** Whether some bytes are a baseline's, even one that a merge has left with conflict markers. */
    public static boolean isMarked(byte[] content) {
        return new String(content, StandardCharsets.UTF_8).contains('"' + MARK + '"');
    }

    public static Baseline parse(String file, byte[] content) {
        if (!isMarked(content)
                || !(Json.parse(file, Bytes.of(content)) instanceof Struct json)
                || !json.get(MARK).equals(Optional.of(Decimal.of(VERSION)))) {
            throw new CommandException(
                    file + " is no baseline that this release can read. Make one with --write-baseline.");
        }
        return new Baseline(file, counted(json.list("findings").stream().map(Known::of)));
    }

    /** Each finding has a line of its own and a stable place, so that git shows what a new baseline takes in. */
    public static void write(List<Diagnostic> findings, OutputStream out) throws IOException {
        List<Known> sorted = findings.stream()
                .map(Known::of)
                .sorted(Comparator.comparing(Known::object)
                        .thenComparing(Known::file)
                        .thenComparing(Known::path)
                        .thenComparing(Known::code)
                        .thenComparing(Known::finding))
                .toList();
        JsonStream.linePerItem(out)
                .object()
                .member(MARK, VERSION)
                .member("findings", sorted, Known::json)
                .finish();
    }

    /** Where there are more equal findings than are known, nothing tells which is the new one, so all of them stay. */
    public Sifted sift(Validation validation) {
        Map<Known, Long> found = counted(validation.diagnostics().stream().map(Known::of));
        List<Diagnostic> fresh = new ArrayList<>();
        Set<String> damaged = new TreeSet<>();
        for (Diagnostic finding : validation.diagnostics()) {
            long now = found.getOrDefault(Known.of(finding), 0L);
            long before = counts.getOrDefault(Known.of(finding), 0L);
            if (now > before) {
                fresh.add(finding.withDetail(
                        before == 0 ? "" : "There are " + now + " of these, and the baseline has " + before + "."));
            } else if (finding.isDamage() && !finding.name().isEmpty()) {
                damaged.add(finding.type() + " " + finding.name());
            }
        }
        long gone = counts.entrySet().stream()
                .mapToLong(known -> Math.max(0, known.getValue() - found.getOrDefault(known.getKey(), 0L)))
                .sum();
        return new Sifted(
                new Validation(validation.format(), validation.objects(), fresh),
                file,
                validation.diagnostics().size() - fresh.size(),
                (int) gone,
                List.copyOf(damaged));
    }

    private static Map<Known, Long> counted(Stream<Known> findings) {
        return findings.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }
}

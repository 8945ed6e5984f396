package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.History;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;

/** Sums up what is lost or broken in many commits. As lines of text, it outlasts a run that is interrupted. */
final class FindingCounts {

    private final Map<Subject, Count> counts = new LinkedHashMap<>();
    private int signatures;

    private record Subject(String code, String type, String nameOrFile, String causeId, String cause) {
        static Subject of(Diagnostic d) {
            return new Subject(
                    d.code(),
                    d.type(),
                    d.name().isEmpty() ? d.file() : d.name(),
                    d.cause().id(),
                    d.cause().words());
        }
    }

    private static final class Count {
        private final Diagnostic first;
        private final ObjectId firstCommit;
        private ObjectId lastCommit;
        private int commits = 1;

        Count(Diagnostic first, ObjectId commit) {
            this.first = first;
            this.firstCommit = commit;
            this.lastCommit = commit;
        }
    }

    void add(ObjectId commit, List<Diagnostic> diagnostics) {
        for (Diagnostic d : diagnostics) {
            if (d.isLoss() || d.severity() != Severity.INFO) {
                Count count = counts.computeIfAbsent(Subject.of(d), _ -> new Count(d, commit));
                if (!count.lastCommit.equals(commit)) {
                    count.lastCommit = commit;
                    count.commits++;
                }
            }
        }
    }

    void addSignature() {
        signatures++;
    }

    int signatures() {
        return signatures;
    }

    /** The number of signatures, and then a line for each finding. */
    Stream<String> lines() {
        return Stream.concat(
                Stream.of(String.valueOf(signatures)), list().stream().map(FindingCounts::lineOf));
    }

    /** Takes what {@link #lines} gave. */
    void read(List<String> lines) {
        signatures = Integer.parseInt(lines.getFirst());
        for (String line : lines.subList(1, lines.size())) {
            Iterator<String> cells = Stream.of(line.split(" ", -1))
                    .map(cell -> URLDecoder.decode(cell, StandardCharsets.UTF_8))
                    .iterator();
            ObjectId commit = ObjectId.fromString(cells.next());
            int commits = Integer.parseInt(cells.next());
            Diagnostic first = new Diagnostic(
                    Severity.valueOf(cells.next()),
                    cells.next(),
                    cells.next(),
                    cells.next(),
                    cells.next(),
                    Integer.parseInt(cells.next()),
                    cells.next(),
                    cells.next(),
                    new Cause(cells.next(), cells.next(), cells.next(), cells.next(), cells.next()),
                    cells.next(),
                    cells.next());
            counts.computeIfAbsent(Subject.of(first), _ -> new Count(first, commit)).commits = commits;
        }
    }

    private static String lineOf(History.Finding finding) {
        Diagnostic d = finding.diagnostic();
        Cause cause = d.cause();
        return Stream.<Object>of(
                        finding.firstCommit(),
                        finding.commits(),
                        d.severity().name(),
                        d.code(),
                        d.type(),
                        d.name(),
                        d.file(),
                        d.line(),
                        d.path(),
                        d.message(),
                        cause.id(),
                        cause.topic(),
                        cause.words(),
                        cause.risk(),
                        cause.remedy(),
                        d.detail(),
                        d.place())
                .map(cell -> URLEncoder.encode(cell.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
    }

    List<History.Finding> list() {
        return counts.values().stream()
                .map(count -> new History.Finding(count.first, count.firstCommit.name(), count.commits))
                .toList();
    }
}

package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.History;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.ObjectId;

/** Sums up what is lost or broken in many commits. */
final class FindingCounts {

    private final Map<Subject, Count> counts = new LinkedHashMap<>();

    private record Subject(String code, String type, String nameOrFile, String causeId, String cause) {}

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
                Subject subject = new Subject(
                        d.code(),
                        d.type(),
                        d.name().isEmpty() ? d.file() : d.name(),
                        d.cause().id(),
                        d.cause().words());
                Count count = counts.computeIfAbsent(subject, _ -> new Count(d, commit));
                if (!count.lastCommit.equals(commit)) {
                    count.lastCommit = commit;
                    count.commits++;
                }
            }
        }
    }

    List<History.Finding> list() {
        return counts.values().stream()
                .map(count -> new History.Finding(count.first, count.firstCommit.name(), count.commits))
                .toList();
    }
}

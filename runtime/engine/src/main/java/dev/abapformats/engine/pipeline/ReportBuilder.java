package dev.abapformats.engine.pipeline;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.output.RecoveredRun;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Gathers outcomes and diagnostics, in little memory: equal texts are shared, and omissions only counted. */
final class ReportBuilder {

    private final boolean listsOmitted;
    private final NavigableMap<ObjectKey, Status> outcomes = new TreeMap<>();
    private final List<Diagnostic> ofObjects = new ArrayList<>();
    private final List<String> copied = new ArrayList<>();
    private final Findings general = new Findings();
    private final NavigableMap<String, Integer> omissions = new TreeMap<>();
    private final Map<Cause, Cause> causes = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    /** A report that counts omissions, unless it {@code listsOmitted} values one by one. */
    ReportBuilder(boolean listsOmitted) {
        this.listsOmitted = listsOmitted;
    }

    /** Takes what concerns no single object, from any thread. */
    Findings general() {
        return general;
    }

    void add(ObjectResult object) {
        outcomes.put(object.key(), object.status());
        for (Diagnostic d : object.diagnostics()) {
            if (d.code().equals(Codes.OMITTED) && !listsOmitted) {
                omissions.merge(d.message(), 1, Integer::sum);
            } else {
                ofObjects.add(new Diagnostic(
                        d.severity(),
                        d.code(),
                        d.type(),
                        d.name(),
                        d.file(),
                        d.line(),
                        shared(d.path()),
                        shared(d.message()),
                        causes.computeIfAbsent(d.cause(), first -> first),
                        shared(d.detail()),
                        shared(d.place())));
            }
        }
    }

    boolean has(ObjectKey key) {
        return outcomes.containsKey(key);
    }

    void copied(String path) {
        copied.add(path);
    }

    List<String> copied() {
        return copied;
    }

    /** Counts what a killed run did to the objects, unless this one did more. */
    void includeFinishedRun(RecoveredRun run, Optional<OpenRepository> target) {
        run.changesTo(target.map(OpenRepository::objects).orElse(List.of()))
                .forEach((key, earlier) ->
                        outcomes.merge(key, earlier, (now, then) -> now == Status.UNCHANGED ? then : now));
        general.add(run.note());
    }

    List<Diagnostic> ofObjects() {
        return Collections.unmodifiableList(ofObjects);
    }

    /** What became of each object, sorted by key. */
    List<Outcome> outcomes() {
        return outcomes.entrySet().stream()
                .map(object -> new Outcome(object.getKey(), object.getValue()))
                .toList();
    }

    /** Those of the repository, sorted; those of each object in turn; then the omissions. */
    List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(general.list());
        all.sort(Comparator.comparing(Diagnostic::severity)
                .thenComparing(Diagnostic::code)
                .thenComparing(Diagnostic::file)
                .thenComparing(Diagnostic::name)
                .thenComparing(Diagnostic::path)
                .thenComparing(Diagnostic::message));
        all.addAll(ofObjects);
        omissions.forEach(
                (message, count) -> all.add(Diagnostic.info(Codes.OMITTED, message + " Objects: " + count + ".")));
        return all;
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, first -> first);
    }
}

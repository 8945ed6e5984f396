package dev.abapformats.engine.sync;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A merge into one side, with the questions that a sync asks of it. */
final class Delivery {
    private final Merge merge;
    private final Map<ObjectKey, Status> statuses = new TreeMap<>();
    private final Set<ObjectKey> lossy = new HashSet<>();

    Delivery(Merge merge) {
        this.merge = merge;
        merge.update().objects().forEach(outcome -> statuses.put(outcome.key(), outcome.status()));
        merge.update().losses().forEach(loss -> keyOf(loss).ifPresent(lossy::add));
    }

    static Optional<ObjectKey> keyOf(Diagnostic finding) {
        return finding.type().isBlank() || finding.name().isBlank()
                ? Optional.empty()
                : Optional.of(new ObjectKey(finding.type(), finding.name()));
    }

    Merge merge() {
        return merge;
    }

    List<ObjectKey> with(Predicate<Status> wanted) {
        return statuses.keySet().stream()
                .filter(key -> wanted.test(statusOf(key)))
                .toList();
    }

    Status statusOf(ObjectKey key) {
        return statuses.getOrDefault(key, Status.UNCHANGED);
    }

    /** Whether the side cannot take all of the other's changes to an object. */
    boolean loses(ObjectKey key) {
        return lossy.contains(key);
    }

    List<ObjectKey> inConflict() {
        return merge.conflicts().stream().map(Conflict::key).distinct().toList();
    }

    /** What the merge says of why an object stays. */
    Optional<Diagnostic> whyKept(ObjectKey key) {
        return merge.update().diagnostics().stream()
                .filter(note -> note.code().equals(Codes.KEPT) && keyOf(note).equals(Optional.of(key)))
                .findFirst();
    }

    /** This, followed by a second merge that has made the side {@code after} out of {@code before}. */
    Delivery amended(Merge second, OpenRepository before, OpenRepository after) {
        Map<ObjectKey, Status> all = new TreeMap<>(statuses);
        new Delivery(second)
                .with(Status::isChange)
                .forEach(key -> all.put(key, change(before.versionOf(key), after.versionOf(key))));
        return new Delivery(copy(
                all.entrySet().stream()
                        .map(object -> new Outcome(object.getKey(), object.getValue()))
                        .toList(),
                merge.update().diagnostics(),
                second.update().files()));
    }

    /** The merge with other diagnostics. */
    Merge saying(List<Diagnostic> diagnostics) {
        return copy(merge.update().objects(), diagnostics, merge.update().files());
    }

    private Merge copy(List<Outcome> objects, List<Diagnostic> diagnostics, MemoryTree files) {
        Conversion update = merge.update();
        return new Merge(
                merge.baseFormat(),
                new Conversion(
                        update.sourceFormat(), update.targetFormat(), true, objects, List.of(), diagnostics, files),
                merge.conflicts(),
                merge.preference());
    }

    private static Status change(ObjectVersion before, ObjectVersion after) {
        if (before.isIdenticalTo(after)) {
            return Status.UNCHANGED;
        }
        if (!before.exists() || !after.exists()) {
            return after.exists() ? Status.ADDED : Status.REMOVED;
        }
        return before.packageName().equals(after.packageName()) ? Status.CHANGED : Status.MOVED;
    }
}

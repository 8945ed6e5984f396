package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.engine.diff.ObjectDiffs;
import dev.abapformats.engine.pipeline.Pipeline;
import dev.abapformats.engine.pipeline.TargetRules;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Saves the active versions that a plan overwrites or deletes, with their packages. It takes the source's format, since
 * a push changes only what that can express.
 */
record Backup(FormatRegistry registry, Source source, Path folder, PushPlan plan) {
    /** Fails unless the folder can take the backup, or has it from an earlier try of the same push. */
    void check() throws IOException {
        if (isFree()) {
            TargetRules.checkFolder(source, target(), folder);
            return;
        }
        if (overwritten().isEmpty()) {
            return;
        }
        boolean hasAll;
        Source earlier = Source.of(folder).withRootPackage(plan.source().facts().rootPackage());
        try (OpenRepository saved = RepositoryOpener.open(registry, earlier)) {
            hasAll = overwritten().stream()
                    .allMatch(object -> has(saved, object) || (Step.isShell(object) && !saved.has(object.key())));
        } catch (FormatException noRepository) {
            hasAll = false;
        }
        if (!hasAll) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_TARGET,
                    folder + " is not empty, and is no backup of what this push overwrites. Name a new folder."));
        }
    }

    void write(Monitor monitor) throws IOException {
        if (overwritten().isEmpty() || !isFree()) {
            return;
        }
        Map<ObjectKey, AbapObject> objects = new TreeMap<>();
        for (AbapObject object : overwritten()) {
            objects.put(object.key(), object);
            for (String name : plan.view().repository().facts().pathTo(object.packageName())) {
                objects.computeIfAbsent(
                        PackageObjects.keyOf(name),
                        key -> plan.view().active(key).orElse(null));
            }
        }
        Conversion saved = new Pipeline(registry, monitor, target()).write(List.copyOf(objects.values()));
        for (Outcome outcome : saved.objects()) {
            if (!outcome.status().isWritten()) {
                throw new FormatException(
                        Diagnostic.error(Codes.INVALID_TARGET, "The backup cannot hold it, so nothing was pushed.")
                                .about(outcome.key()));
            }
        }
    }

    private boolean has(OpenRepository saved, AbapObject active) {
        SystemView view = plan.view();
        return saved.has(active.key())
                && ObjectDiffs.between(
                                active,
                                view.shown(
                                        view.overlaid(
                                                active,
                                                saved.versionOf(active.key()).object(),
                                                saved),
                                        saved))
                        .isEmpty();
    }

    private List<AbapObject> overwritten() {
        return plan.steps().stream().flatMap(step -> step.before().stream()).toList();
    }

    private boolean isFree() throws IOException {
        if (!Files.isDirectory(folder)) {
            return true;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private Target target() {
        GuardedFormat own = plan.source().repository().format();
        String format = Stream.concat(
                        Stream.of(own.id()),
                        registry.status().formats().stream().map(RegisteredFormat::id))
                .map(id -> GuardedFormat.require(registry, id))
                .filter(any -> any.canRead()
                        && any.canWrite()
                        && overwritten().stream()
                                .allMatch(object -> any.supports(object.key().type())))
                .findFirst()
                .orElse(own)
                .id();
        return Target.folder(format, folder);
    }
}

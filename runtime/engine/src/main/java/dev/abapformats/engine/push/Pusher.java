package dev.abapformats.engine.push;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.push.TargetKind;
import dev.abapformats.api.push.TargetSystem;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.projection.CauseIds;
import dev.abapformats.engine.rename.RenameStep;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One push: plan, ask, save what is to be overwritten, and apply. */
public record Pusher(FormatRegistry registry, TargetKind kind, Monitor monitor) {
    /** The source and the target's base have their files at hand. */
    public Push push(Source source, PushTarget target, Predicate<Push> confirmation) throws IOException {
        CauseIds.requireStrict(target.accepted(), target.isStrict());
        // A slip in a path should not cost a password.
        Trees.open(source).close();
        try (TargetSystem system = kind.open(target.system(), target.transport(), target.isDelete());
                RepositoryOpener opener = RepositoryOpener.of(registry, source.withRootPackage(system.rootPackage()));
                OpenRepository base = target.base().isEmpty()
                        ? null
                        : RepositoryOpener.open(registry, target.base().get().withRootPackage(system.rootPackage()))) {
            opener.format();
            RenameStep renaming = new RenameStep(target.renaming(), RenameStep.Use.PUSH, monitor);
            Optional<OpenRepository> earlier = base == null
                    ? Optional.empty()
                    : Optional.of(
                            new RenameStep(target.renaming(), RenameStep.Use.PUSHED_VERSION, monitor).apply(base));
            PushPlan plan = new Planner(registry, system, target, monitor).plan(opener, renaming, earlier);
            Optional<Backup> backup = target.backup().map(folder -> new Backup(registry, source, folder, plan));
            if (backup.isPresent()) {
                backup.get().check();
            }
            Push preview = inSource(plan.preview(), renaming);
            CauseIds.requireKnown(target.accepted(), preview.diagnostics(), registry);
            if (preview.stage() == Push.Stage.BLOCKED
                    || preview.diagnostics().stream().anyMatch(target::refuses)
                    || target.isDryRun()
                    || !preview.hasChanges()
                    || !confirmation.test(preview)) {
                return preview;
            }
            if (backup.isPresent()) {
                backup.get().write(monitor);
            }
            return inSource(new PlanApplier(system, plan, monitor).run(registry), renaming);
        }
    }

    private static Push inSource(Push push, RenameStep renaming) {
        Set<ObjectKey> taken = push.objects().stream().map(Push.Item::key).collect(Collectors.toSet());
        return new Push(
                push.changes(),
                push.objects(),
                renaming.completed(push.diagnostics(), taken::contains),
                push.stage(),
                renaming.table());
    }
}

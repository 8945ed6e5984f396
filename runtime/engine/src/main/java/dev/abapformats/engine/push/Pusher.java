package dev.abapformats.engine.push;

import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.push.TargetKind;
import dev.abapformats.api.push.TargetSystem;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.projection.CauseIds;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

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
            PushPlan plan = new Planner(registry, system, target, monitor).plan(opener, Optional.ofNullable(base));
            Optional<Backup> backup = target.backup().map(folder -> new Backup(registry, source, folder, plan));
            if (backup.isPresent()) {
                backup.get().check();
            }
            Push preview = plan.preview();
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
            return new PlanApplier(system, plan, monitor).run(registry);
        }
    }
}

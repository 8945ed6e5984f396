package dev.abapformats.engine.pipeline;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.carry.CarryFolder;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.carry.CarryWriter;
import dev.abapformats.engine.convert.FreshPlan;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.merge.Ancestors;
import dev.abapformats.engine.merge.MergeBase;
import dev.abapformats.engine.merge.MergePlan;
import dev.abapformats.engine.merge.MergeTerms;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.CauseIds;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.rename.RenameStep;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.restore.CarryPlanner;
import dev.abapformats.engine.restore.RestorePlan;
import dev.abapformats.engine.support.Parallel;
import dev.abapformats.engine.update.UpdateInputs;
import dev.abapformats.engine.update.UpdatePlan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The way of every conversion, update and merge. {@link #run} has the stages in their order. */
public record Pipeline(FormatRegistry registry, Monitor monitor, Target target) {
    /** What a run did, and by which plan. */
    private record Finished(Conversion conversion, Plan plan) {}

    /** Converts a repository. */
    public Conversion convert(Source source) throws IOException {
        GuardedFormat format = TargetRules.formatOf(registry, target);
        try (RepositoryOpener opener = RepositoryOpener.of(registry, source)) {
            return run(opener, format, Optional.empty()).conversion();
        }
    }

    /** Converts one of many revisions. */
    public Conversion convert(RepositoryOpener source, GuardedFormat format, Variation variation) throws IOException {
        return run(source, format, Optional.empty(), variation).conversion();
    }

    /** Writes objects that come from no repository. */
    public Conversion write(List<AbapObject> objects) throws IOException {
        GuardedFormat format = TargetRules.formatOf(registry, target);
        return run(RepositoryOpener.of(registry, objects), format, Optional.empty())
                .conversion();
    }

    /** Brings into the target what changed from a base to their version. */
    public Merge merge(Source base, Source theirs, Preference preference) throws IOException {
        if (target.isCarry()) {
            throw TargetRules.invalid("A merge writes no carry folder.");
        }
        if (!target.renaming().isNone()) {
            throw TargetRules.invalid(
                    "A merge renames nothing. Convert both versions under the new names, and merge these.");
        }
        try (RepositoryOpener ancestor = RepositoryOpener.of(registry, base)) {
            GuardedFormat format = TargetRules.formatOf(registry, target);
            try (RepositoryOpener source = RepositoryOpener.of(registry, theirs)) {
                return merge(new MergeBase(ancestor, Map.of(), MergeTerms.of(preference)), source, format, preference);
            }
        }
    }

    /** A merge in which objects have bases and preferences of their own. The caller closes the repositories. */
    public Merge merge(MergeBase base, RepositoryOpener theirs) throws IOException {
        return merge(base, theirs, TargetRules.formatOf(registry, target), Preference.NONE);
    }

    private Merge merge(MergeBase base, RepositoryOpener theirs, GuardedFormat format, Preference forAll)
            throws IOException {
        Finished run = run(theirs, format, Optional.of(base));
        return ((MergePlan) run.plan()).resultOf(run.conversion(), forAll);
    }

    private Finished run(RepositoryOpener source, GuardedFormat format, Optional<MergeBase> base) throws IOException {
        return run(source, format, base, Variation.NONE);
    }

    private Finished run(RepositoryOpener source, GuardedFormat format, Optional<MergeBase> base, Variation variation)
            throws IOException {
        // 1. Check the request.
        Optional<CarryHeader> carried = CarryHeader.of(source.files());
        RenameStep renaming = new RenameStep(
                target.renaming(),
                source.source().selection().isLenient() ? RenameStep.Use.EARLIER_VERSION : RenameStep.Use.CONVERSION,
                monitor);
        Request request = Request.checked(renaming.on(source), target, format, base);

        // 2. Lock the target. Nothing shows there before stage 9.
        try (Destination destination =
                variation.destination().isPresent() ? variation.destination().get() : request.destination()) {
            // 3. Open the repositories, rename the source's objects, and choose the mode.
            Mode mode = request.open(registry, destination.existing(), carried);
            TargetRules.checkNotInside(target, destination.existing(), format, mode);

            // 4. Plan.
            ReportBuilder report = new ReportBuilder(target.isListOmitted());
            ConversionContext context = new ConversionContext(
                    selectionFor(renaming.renamed(source.source().selection()), mode, report.general()),
                    target,
                    format,
                    request.writing(),
                    destination.existing().paths(),
                    report.general(),
                    monitor);
            Plan plan = planFor(mode, context, variation);
            boolean carries = target.isCarry() && request.changesFormat(mode.source());
            Assembly assembly = new Assembly(destination, format, plan, report);
            assembly.startFrom(mode.target(), carries);

            // 5. Convert the objects, in parallel. Their results arrive in the order of their keys.
            variation.convert(
                    plan, new Variation.Opened(mode.source(), renaming::intendedKeyOf), monitor, assembly::add);

            // 6. Finish the repository: removals, descriptors, and the files that belong to no object or to several.
            for (Result result : plan.finish(assembly.tally())) {
                Parallel.checkCancelled(monitor);
                assembly.add(result);
            }
            assembly.joinShares();

            // 7. Carry what the way back needs.
            if (carries && !target.isDryRun()) {
                new CarryPlanner(context, mode.source(), assembly.files(), monitor)
                        .carry(new CarryWriter(assembly::carry), !(mode instanceof Mode.Restore));
            } else if (!carries && mode instanceof Mode.Update && request.changesFormat(mode.source())) {
                CarryPlanner.warnIfNotRenewed(context);
            }

            // 8. Decide.
            destination.finished().ifPresent(run -> report.includeFinishedRun(run, mode.target()));
            List<Diagnostic> diagnostics = renaming.completed(report.diagnostics(), report::has).stream()
                    .map(Losses::withUsualRemedy)
                    .map(this::weighed)
                    .toList();
            source.format().requireStillIn(registry);
            format.requireStillIn(registry);
            requireWorkingPlugins(report.outcomes(), diagnostics);
            if (!source.source().selection().isLenient()) {
                CauseIds.requireKnown(target.accepted(), diagnostics, registry);
            }
            boolean applies = !target.isDryRun() && diagnostics.stream().noneMatch(target::refuses);

            // 9. Commit.
            if (applies) {
                Parallel.checkCancelled(monitor);
                assembly.commit();
            }
            MemoryTree written = applies && target.folder().isEmpty()
                    ? Trees.inMemory(assembly.files(), _ -> true, Monitor.NONE)
                    : new MemoryTree(Map.of());
            return new Finished(
                    new Conversion(
                            source.format().id(),
                            format.id(),
                            applies,
                            report.outcomes(),
                            report.copied(),
                            diagnostics,
                            written,
                            renaming.table()),
                    plan);
        }
    }

    /** Neither a merge, which takes only what changed, nor an old revision is told what else its selection needs. */
    private Selection selectionFor(Selection asked, Mode mode, Findings findings) {
        if (asked.isAll() && target.isWithDependencies()) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_OPTION, "--with-dependencies has a meaning only with a selection, such as --name."));
        }
        if (asked.isAll() || mode instanceof Mode.ThreeWay || (asked.isLenient() && !target.isWithDependencies())) {
            return asked;
        }
        Dependencies dependencies = new Dependencies(asked, mode.source(), monitor, findings::add);
        if (target.isWithDependencies()) {
            return dependencies.added();
        }
        dependencies.noteLeftBehind(
                key -> mode.target().filter(existing -> existing.has(key)).isPresent());
        return asked;
    }

    /** A broken source that was converted all the same is an error to a strict run. */
    public Diagnostic weighed(Diagnostic finding) {
        return target.isStrict() && finding.code().equals(Codes.MALFORMED)
                ? finding.withSeverity(Severity.ERROR)
                : finding;
    }

    private Plan planFor(Mode mode, ConversionContext context, Variation variation) throws IOException {
        OpenRepository source = mode.source();
        source.diagnostics().forEach(context.findings()::add);
        Remainder settings = mode instanceof Mode.ThreeWay merge
                ? MergePlan.changedSettings(merge.bases().usual(), source)
                : source.facts().remainder();
        new Losses("", context.format().id(), context.findings()).ofRemainder(settings);
        return switch (mode) {
            case Mode.Fresh _ -> new FreshPlan(context, variation.watched(source));
            case Mode.Restore restore ->
                new RestorePlan(
                        context,
                        source,
                        CarryFolder.open(restore.carried(), source.files().all(), monitor));
            case Mode.Update(UpdateInputs inputs) -> new UpdatePlan(context, inputs);
            case Mode.ThreeWay(UpdateInputs inputs, Ancestors bases, MergeTerms terms) ->
                new MergePlan(context, inputs, bases, terms, target.isIgnoreLayout());
        };
    }

    /** A plug-in that fails on one object costs that object. One that leaves nothing to write has failed the run. */
    private static void requireWorkingPlugins(List<Outcome> outcomes, List<Diagnostic> diagnostics) {
        if (outcomes.stream().noneMatch(outcome -> outcome.status().isWritten())) {
            for (Diagnostic diagnostic : diagnostics) {
                if (diagnostic.code().equals(Codes.PLUGIN_FAILED)) {
                    throw new FormatException(diagnostic);
                }
            }
        }
    }
}

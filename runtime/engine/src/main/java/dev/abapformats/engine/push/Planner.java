package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.push.TargetSystem;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.pipeline.Dependencies;
import dev.abapformats.engine.plugin.Options;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.rename.RenameStep;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.Parallel;
import dev.abapformats.engine.update.UpdateInputs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the plan of a push. It reads the source and the system, and changes neither. */
record Planner(FormatRegistry registry, TargetSystem system, PushTarget target, Monitor monitor) {
    /** @param base what was pushed last, indexed below the system's root package */
    PushPlan plan(RepositoryOpener opener, RenameStep renaming, Optional<OpenRepository> base) throws IOException {
        SystemView listed = fetch(Set.of(), false);
        Options.requireKnown(opener.source().options(), opener.format());
        UpdateInputs inputs = UpdateInputs.open(
                renaming.on(opener), Options.of(opener.format(), opener.source().options()), listed.repository());
        PushSource source = new PushSource(inputs.source(), system.rootPackage());
        List<Diagnostic> notes = notesOn(source);
        Selection selection = renaming.renamed(opener.source().selection());
        if (target.isWithDependencies() && !selection.isAll()) {
            selection = new Dependencies(selection, source.repository(), monitor, notes::add).added();
        }
        SelectedObjects selected = SelectedObjects.of(selection, source.repository(), listed.repository());
        List<Incoming> incoming = read(source, selected.in(source.repository()), listed);

        ReferenceIndex index = ReferenceIndex.of(source.repository(), ReferenceIndex.Detail.ALL, monitor);
        UsedObjects usage = new UsedObjects(index, incoming);
        Set<ObjectKey> keys = new TreeSet<>(usage.toAskFor());
        incoming.forEach(object -> keys.add(object.key()));
        SystemView view = fetch(keys, target.isDelete());
        view.repository().diagnostics().stream()
                .filter(note -> note.severity() == Severity.ERROR
                        || (note.severity() == Severity.WARNING && !note.code().equals(PartialFormat.NOT_READ)))
                .forEach(notes::add);

        ObjectPlanner planner = new ObjectPlanner(
                system, view, source, base.map(earlier -> new PushSource(earlier, system.rootPackage())), target);
        Map<ObjectKey, Step> steps = new TreeMap<>();
        for (Incoming object : incoming) {
            Parallel.checkCancelled(monitor);
            monitor.progress("Comparing", steps.size(), incoming.size());
            steps.put(object.key(), planner.plan(object));
        }
        List<ObjectKey> onlyThere = view.repository()
                .keys()
                .filter(key -> selected.contains(key) && !source.has(key) && !steps.containsKey(key))
                .toList();
        Set<ObjectKey> notUpdated = view.repository()
                .keys()
                .filter(key -> steps.containsKey(key)
                        ? steps.get(key).action() == Push.Action.REFUSE
                                || steps.get(key).action() == Push.Action.UNSUPPORTED
                        : !selected.contains(key))
                .collect(Collectors.toSet());
        Removals removals = new Removals(view, source);
        removals.plan(onlyThere, notUpdated, planner, inputs).forEach(step -> steps.put(step.key(), step));
        refuseEmptyPackages(steps);
        check(steps, source, notes);
        notes.addAll(usage.missing(steps, view));
        return new PushPlan(source, view, List.copyOf(steps.values()), usage.amongEachOther(), removals, notes);
    }

    private SystemView fetch(Set<ObjectKey> keys, boolean isWhole) throws IOException {
        return SystemView.of(registry, system.fetch(keys, isWhole, monitor));
    }

    /** What is wrong with the repository as a whole may hide objects, or misplace them. */
    private List<Diagnostic> notesOn(PushSource source) {
        if (source.repository().objects().isEmpty()) {
            throw new FormatException(source.repository()
                    .misplacement()
                    .orElse(Diagnostic.error(Codes.NOT_FOUND, "The source has no objects.")));
        }
        List<Diagnostic> notes = new ArrayList<>();
        source.repository().diagnostics().stream()
                .filter(note -> note.severity() == Severity.ERROR)
                .forEach(notes::add);
        source.formerRoot()
                .ifPresent(name -> notes.add(Diagnostic.warning(
                        Codes.ASSUMED,
                        "The files call their root package " + name + ". It is pushed as " + system.rootPackage()
                                + ".")));
        return notes;
    }

    /** The chosen objects, with the packages that they need and that the system lacks. */
    private List<Incoming> read(PushSource source, List<ObjectEntry> chosen, SystemView listed) throws IOException {
        Set<ObjectKey> keys = new TreeSet<>();
        for (ObjectEntry entry : chosen) {
            keys.add(source.keyOf(entry.key()));
            source.facts().pathTo(source.packageOf(entry.packageName())).stream()
                    .map(PackageObjects::keyOf)
                    .filter(key -> !listed.repository().has(key))
                    .forEach(keys::add);
        }
        List<Incoming> incoming = new ArrayList<>();
        Parallel.forEach(
                List.copyOf(keys),
                "Reading",
                monitor,
                key -> source.versionOf(key).exists() ? Incoming.read(source, key) : Incoming.barePackage(key.name()),
                incoming::add);
        return incoming;
    }

    /** A slip in the address finds every object in another package, and should not leave new packages behind. */
    private static void refuseEmptyPackages(Map<ObjectKey, Step> steps) {
        Set<Push.Action> ofObjects = steps.values().stream()
                .filter(step -> !PackageObjects.is(step.key()))
                .map(Step::action)
                .collect(Collectors.toSet());
        boolean isAnyPlaced = Stream.of(Push.Action.CREATE, Push.Action.CHANGE, Push.Action.UNCHANGED)
                .anyMatch(ofObjects::contains);
        if (ofObjects.contains(Push.Action.REFUSE) && !isAnyPlaced) {
            Diagnostic why = Diagnostic.error(
                    Codes.CONFLICT, "It is not created, since all objects are refused. Check the address.");
            steps.replaceAll(
                    (key, step) -> step.action() == Push.Action.CREATE ? step.refused(List.of(why.about(key))) : step);
        }
    }

    /** Asks the system whether it may be changed so. A dry run needs no transport request yet. */
    private void check(Map<ObjectKey, Step> steps, PushSource source, List<Diagnostic> notes) {
        List<ObjectFiles> toSave = steps.values().stream()
                .flatMap(step -> step.delivery().stream())
                .map(Step.Delivery::files)
                .toList();
        List<ObjectKey> toDelete = steps.values().stream()
                .filter(step -> step.action() == Push.Action.DELETE)
                .map(Step::key)
                .toList();
        boolean mayLackRequest = target.isDryRun() && target.transport().isEmpty();
        for (Diagnostic fault : system.check(toSave, toDelete, monitor)) {
            if (fault.severity() != Severity.ERROR) {
                notes.add(fault);
            } else if (fault.name().isEmpty()) {
                notes.add(mayLackRequest ? Diagnostic.warning(fault.code(), fault.message()) : fault);
            } else {
                steps.computeIfPresent(
                        new ObjectKey(fault.type(), fault.name()),
                        (_, step) -> step.refused(List.of(step.delivery()
                                .map(sent -> SourceLines.locate(fault, sent.files(), source))
                                .orElse(fault))));
            }
        }
    }
}

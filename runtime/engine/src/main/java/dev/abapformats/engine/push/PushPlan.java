package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.push.Receipt;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that a push is to do.
 *
 * @param steps one for each object, sorted by key
 * @param needs what each object of the source needs of the others
 * @param notes what is said of no single step
 */
record PushPlan(
        PushSource source,
        SystemView view,
        List<Step> steps,
        SortedMap<ObjectKey, Set<ObjectKey>> needs,
        Removals removals,
        List<Diagnostic> notes) {

    /** What is to be saved, in the groups that are activated together. Packages come first, each after its parent. */
    List<List<Step>> groups() {
        Map<ObjectKey, Step> toSave = new TreeMap<>();
        steps.stream().filter(step -> step.delivery().isPresent()).forEach(step -> toSave.put(step.key(), step));
        Stream<List<ObjectKey>> packages =
                byDepth(toSave.keySet().stream(), source.facts()).map(List::of);
        Stream<List<ObjectKey>> objects = ActivationOrder.of(needs).stream()
                .map(group -> group.stream()
                        .filter(key -> toSave.containsKey(key) && !PackageObjects.is(key))
                        .toList())
                .filter(group -> !group.isEmpty());
        return Stream.concat(packages, objects)
                .map(group -> group.stream().map(toSave::get).toList())
                .toList();
    }

    /** What is to be deleted together: all objects, since they may use each other, and then each package before its parent. */
    List<List<ObjectKey>> deletions(Predicate<ObjectKey> stays) {
        List<ObjectKey> keys = steps.stream()
                .filter(step -> step.action() == Push.Action.DELETE)
                .map(Step::key)
                .filter(stays.negate())
                .toList();
        List<List<ObjectKey>> groups = new ArrayList<>(
                List.of(keys.stream().filter(key -> !PackageObjects.is(key)).toList()));
        byDepth(keys.stream(), view.repository().facts()).toList().reversed().forEach(key -> groups.add(List.of(key)));
        groups.removeIf(List::isEmpty);
        return groups;
    }

    /** The plan as a caller sees it. */
    Push preview() {
        boolean isBlocked = notes.stream().anyMatch(note -> note.severity() == Severity.ERROR);
        return result(Map.of(), List.of(), isBlocked ? Push.Stage.BLOCKED : Push.Stage.PLANNED);
    }

    /** The plan with what the system did. */
    Push result(Map<ObjectKey, Receipt> receipts, List<Diagnostic> general, Push.Stage stage) {
        List<Diagnostic> diagnostics = new ArrayList<>(notes);
        List<Push.Item> items = new ArrayList<>();
        for (Step step : steps) {
            Receipt receipt = receipts.getOrDefault(step.key(), new Receipt(step.key(), Standing.UNTOUCHED, List.of()));
            items.add(new Push.Item(step.key(), step.action(), receipt.standing()));
            diagnostics.addAll(step.diagnostics());
            List<Diagnostic> said = new ArrayList<>(receipt.diagnostics());
            if (stage == Push.Stage.APPLIED
                    && receipts.containsKey(step.key())
                    && !items.getLast().isDone()
                    && !receipt.hasErrors()) {
                said.add(
                        Diagnostic.error(Codes.ACTIVATION, "It is not as it was sent, and the system gave no reason."));
            }
            said.stream()
                    .map(message -> step.delivery()
                            .map(sent -> SourceLines.locate(message, sent.files(), source))
                            .orElseGet(() -> message.about(step.key())))
                    .distinct()
                    .forEach(diagnostics::add);
        }
        diagnostics.addAll(general);
        return new Push(changes(), items, diagnostics, stage);
    }

    private Diff changes() {
        Map<String, String> packages = new HashMap<>(view.repository().facts().packages());
        packages.putAll(source.facts().packages());
        return new Diff(
                view.repository().format().id(),
                source.repository().format().id(),
                steps.stream().flatMap(step -> step.difference().stream()).toList(),
                (int) steps.stream()
                        .filter(step -> step.action() == Push.Action.UNCHANGED)
                        .count(),
                List.of(),
                List.of(),
                List.of(),
                packages,
                0);
    }

    private static Stream<ObjectKey> byDepth(Stream<ObjectKey> keys, Repository repository) {
        return keys.filter(PackageObjects::is)
                .sorted(Comparator.comparingInt(
                        key -> repository.pathTo(key.name()).size()));
    }
}

package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.push.Receipt;
import dev.abapformats.api.push.TargetSystem;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.support.Parallel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Applies a plan, and keeps account of where each object stands. It throws nothing, since a system cannot roll back. */
final class PlanApplier {
    private final TargetSystem system;
    private final PushPlan plan;
    private final Monitor monitor;
    private final FormatContext context;
    private final Map<ObjectKey, Receipt> receipts = new TreeMap<>();
    private final Map<ObjectKey, List<Diagnostic>> ofSaving = new HashMap<>();
    private final List<Diagnostic> general = new ArrayList<>();
    private int done;

    PlanApplier(TargetSystem system, PushPlan plan, Monitor monitor) {
        this.system = system;
        this.plan = plan;
        this.monitor = monitor;
        this.context = plan.source().context(new Findings());
    }

    Push run(FormatRegistry registry) {
        boolean isCancelled = false;
        try {
            try {
                send();
                delete();
            } catch (FormatException e) {
                general.add(e.diagnostic());
            }
            general.addAll(new Verification(system, plan).correct(receipts, registry, monitor));
        } catch (CancellationException e) {
            isCancelled = true;
            general.add(Diagnostic.error(Codes.CANCELLED, "The push was cancelled. It holds no lock."));
        }
        // The report reads files, which an interrupted thread cannot.
        boolean wasInterrupted = Thread.interrupted();
        try {
            return plan.result(receipts, general, isCancelled ? Push.Stage.CANCELLED : Push.Stage.APPLIED);
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void send() {
        List<List<Step>> groups = plan.groups();
        int total = groups.stream().mapToInt(List::size).sum();
        List<ObjectKey> waiting = new ArrayList<>();
        List<ObjectKey> failed = new ArrayList<>();
        for (List<Step> group : groups) {
            for (Step step : group) {
                Parallel.checkCancelled(monitor);
                monitor.progress("Pushing", done++, total);
                Receipt receipt =
                        call(List.of(step.key()), () -> List.of(save(step))).getFirst();
                ofSaving.put(step.key(), receipt.diagnostics());
                if (receipt.standing() == Standing.INACTIVE && !receipt.hasErrors()) {
                    waiting.add(step.key());
                }
            }
            activate(waiting, failed);
        }
        // References do not tell all that a system needs, so what has failed is tried again, together, while that
        // helps.
        for (int before = Integer.MAX_VALUE; waiting.size() + failed.size() < before; ) {
            before = waiting.size() + failed.size();
            waiting.addAll(failed);
            failed.clear();
            activate(waiting, failed);
        }
    }

    private Receipt save(Step step) {
        ObjectFiles files = step.delivery().orElseThrow().files();
        for (String name : plan.source().facts().pathTo(files.packageName())) {
            Receipt ofPackage = receipts.get(PackageObjects.keyOf(name));
            if (ofPackage != null
                    && ofPackage.standing() == Standing.UNTOUCHED
                    && !plan.view().repository().has(ofPackage.key())) {
                Diagnostic why = Diagnostic.error(Codes.REJECTED, "The package " + name + " could not be created.");
                return new Receipt(step.key(), Standing.UNTOUCHED, List.of(why));
            }
        }
        return system.save(files, context);
    }

    /** One error may cancel a whole request, so the objects without one are tried again on their own. */
    private void activate(List<ObjectKey> waiting, List<ObjectKey> failed) {
        for (int before = -1; !waiting.isEmpty() && failed.size() > before; ) {
            Parallel.checkCancelled(monitor);
            before = failed.size();
            List<ObjectKey> keys = List.copyOf(waiting);
            waiting.clear();
            for (Receipt receipt : call(keys, () -> system.activate(keys, context))) {
                if (receipt.standing() == Standing.INACTIVE) {
                    (receipt.hasErrors() ? failed : waiting).add(receipt.key());
                }
            }
        }
    }

    private void delete() {
        Set<ObjectKey> notUpdated = plan.steps().stream()
                .filter(step -> step.delivery().isPresent())
                .map(Step::key)
                .filter(key -> !receipts.containsKey(key) || receipts.get(key).standing() != Standing.ACTIVE)
                .collect(Collectors.toSet());
        Map<ObjectKey, ObjectKey> needed = plan.removals().neededBy(notUpdated);
        needed.forEach((key, user) -> receipts.put(
                key,
                new Receipt(
                        key,
                        Standing.UNTOUCHED,
                        List.of(Diagnostic.error(
                                Codes.REJECTED,
                                "It is not deleted, since the active version of " + user + " still needs it.")))));
        for (List<ObjectKey> keys : plan.deletions(needed::containsKey)) {
            Parallel.checkCancelled(monitor);
            monitor.progress("Deleting", 0, keys.size());
            call(keys, () -> system.delete(keys, context));
        }
    }

    /** Records the answer. A plug-in that breaks off otherwise than it may leaves its objects in doubt. */
    private List<Receipt> call(List<ObjectKey> keys, Supplier<List<Receipt>> request) {
        List<Receipt> answers;
        try {
            answers = request.get();
        } catch (FormatException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            keys.forEach(key -> receipts.put(key, new Receipt(key, Standing.UNKNOWN, List.of())));
            throw plan.view().repository().format().failure("failed: " + e);
        }
        for (Receipt answer : answers) {
            List<Diagnostic> said = new ArrayList<>(ofSaving.getOrDefault(answer.key(), List.of()));
            said.addAll(answer.diagnostics());
            receipts.put(answer.key(), new Receipt(answer.key(), answer.standing(), said));
        }
        return answers;
    }
}

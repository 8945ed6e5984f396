package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.push.Receipt;
import dev.abapformats.api.push.Snapshot;
import dev.abapformats.api.push.TargetSystem;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.diff.ObjectDiffs;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads back what a push has touched. A system may say yes and drop a value, and a lost answer hides what it did. */
record Verification(TargetSystem system, PushPlan plan) {
    /** Puts what the system has in the place of what it said, and gives the warning if it cannot be asked. */
    List<Diagnostic> correct(Map<ObjectKey, Receipt> receipts, FormatRegistry registry, Monitor monitor) {
        Parallel.checkCancelled(monitor);
        Map<ObjectKey, Step> touched = plan.steps().stream()
                .filter(step -> receipts.containsKey(step.key())
                        && receipts.get(step.key()).standing() != Standing.UNTOUCHED)
                .collect(Collectors.toMap(Step::key, step -> step));
        if (touched.isEmpty()) {
            return List.of();
        }
        try {
            Snapshot snapshot =
                    plan.view().repository().format().call(() -> system.fetch(touched.keySet(), false, monitor));
            SystemView after = SystemView.of(registry, snapshot);
            touched.forEach(
                    (key, step) -> receipts.computeIfPresent(key, (_, receipt) -> checked(step, receipt, after)));
            return List.of();
        } catch (FormatException | IOException e) {
            return List.of(unchecked(String.valueOf(e.getMessage())));
        }
    }

    private Receipt checked(Step step, Receipt receipt, SystemView after) {
        ObjectKey key = step.key();
        List<Diagnostic> said = new ArrayList<>(receipt.diagnostics());
        Optional<AbapObject> active;
        try {
            active = after.active(key);
        } catch (FormatException e) {
            said.add(unchecked(e.diagnostic().message()));
            return new Receipt(key, receipt.standing(), said);
        }
        if (step.delivery().isEmpty()) {
            boolean isGone = active.isEmpty() && after.draft(key).isEmpty();
            return new Receipt(key, isGone ? Standing.DELETED : Standing.UNTOUCHED, isGone ? List.of() : said);
        }
        AbapObject sent = step.delivery().get().object();
        List<Change> missing = active.map(object -> ObjectDiffs.between(
                        object, after.shown(sent, plan.source().repository())))
                .orElse(List.of());
        boolean isAsSent = active.isPresent() && missing.isEmpty();
        // Somebody may have begun to edit what the push has just activated.
        if (after.draft(key).filter(draft -> draft.isOwn() || !isAsSent).isPresent()) {
            return new Receipt(key, Standing.INACTIVE, said);
        }
        if (isAsSent) {
            said.removeIf(message -> message.severity() == Severity.ERROR);
            return new Receipt(key, Standing.ACTIVE, said);
        }
        boolean isAsBefore = active.isEmpty()
                || step.before()
                        .filter(before ->
                                ObjectDiffs.between(before, active.get()).isEmpty())
                        .isPresent();
        if (!receipt.hasErrors() && !missing.isEmpty()) {
            said.add(Diagnostic.error(
                    Codes.REJECTED,
                    "The system took it, and has not kept "
                            + ObjectPlanner.listed(missing.stream().map(Change::path)) + "."));
        }
        return new Receipt(key, isAsBefore ? Standing.UNTOUCHED : Standing.INCOMPLETE, said);
    }

    private static Diagnostic unchecked(String why) {
        return Diagnostic.warning(
                PartialFormat.NOT_READ, "What was sent could not be read back, so it is not checked. " + why);
    }
}

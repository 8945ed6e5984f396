package dev.abapformats.engine.sync;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Sync.Held;
import dev.abapformats.api.operations.Sync.Reason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Sees that the two merges of a sync end with the same objects. Each puts its own side's additions first, for instance,
 * so one result is then taken for both. A difference that stayed unnoticed here would stay for good, since later merges
 * bring only changes.
 */
final class Convergence {
    private final Exchange exchange;
    private final Both<Delivery> merged;
    private final Set<ObjectKey> heldBack;
    private final Set<ObjectKey> notRemoved;
    private final Set<ObjectKey> settled = new HashSet<>();
    private final List<Held> held = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** @param notRemoved objects that one side deleted and the merge into the other has kept */
    Convergence(Exchange exchange, Both<Delivery> merged, Set<ObjectKey> heldBack, Set<ObjectKey> notRemoved) {
        this.exchange = exchange;
        this.merged = merged;
        this.heldBack = heldBack;
        this.notRemoved = notRemoved;
    }

    /** The merges, amended where they differed. They hold only if no further object must be {@link #held}. */
    Both<Delivery> reach() throws IOException {
        Set<ObjectKey> touched = new HashSet<>();
        for (Side side : Side.values()) {
            settled.addAll(merged.of(side).inConflict());
            touched.addAll(merged.of(side).with(status -> status.isChange() || status == Status.KEPT));
        }
        touched.addAll(settled);
        touched.removeAll(heldBack);
        Both<Source> trees = treesOf(merged);
        Set<ObjectKey> differing = differing(trees, touched);
        Both<Delivery> amended = Both.each(side -> amend(side, trees, differing));
        for (ObjectKey key : amended.equals(merged) ? differing : differing(treesOf(amended), differing)) {
            judge(key, amended);
        }
        return amended;
    }

    /** The objects in which the sides cannot be made equal. */
    List<Held> held() {
        return held;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    private Both<Source> treesOf(Both<Delivery> deliveries) throws IOException {
        return Both.each(side -> exchange.after(side, deliveries.of(side).merge()));
    }

    private Set<ObjectKey> differing(Both<Source> trees, Set<ObjectKey> keys) throws IOException {
        Set<ObjectKey> differing = new TreeSet<>();
        if (!keys.isEmpty()) {
            Diff diff = exchange.diff(trees, keys::contains, false);
            diff.objects().forEach(object -> differing.add(object.key()));
            diff.gaps().stream()
                    .filter(gap -> gap.extent() == Diff.Extent.ONLY_OLD || gap.extent() == Diff.Extent.ONLY_NEW)
                    .map(Diff.Gap::key)
                    .filter(notRemoved::contains)
                    .forEach(differing::add);
        }
        return differing;
    }

    /** With a side's own version as the base, a merge takes the other's, and keeps what that cannot hold. */
    private Delivery amend(Side side, Both<Source> trees, Set<ObjectKey> differing) throws IOException {
        Map<ObjectKey, Source> bases = differing.stream()
                .filter(key -> modelFor(key).equals(Optional.of(side.other())))
                .collect(Collectors.toMap(key -> key, _ -> trees.of(side)));
        if (bases.isEmpty()) {
            return merged.of(side);
        }
        Merge second = exchange.merge(side, trees, trees.of(side.other()), bases, heldBack);
        return merged.of(side)
                .amended(second, exchange.index(side), exchange.versions().index(exchange.after(side, second)));
    }

    /** The side whose result holds for both, if one has all that should arrive. */
    private Optional<Side> modelFor(ObjectKey key) {
        Optional<Side> winner = exchange.options().winnerFor(key);
        if (winner.isPresent() && settled.contains(key)) {
            return winner;
        }
        if (merged.a().statusOf(key).isChange() && merged.b().statusOf(key).isChange()) {
            return Optional.of(merged.a().loses(key) && !merged.b().loses(key) ? Side.B : Side.A);
        }
        return winner.filter(_ -> !isLossy(key));
    }

    private boolean isLossy(ObjectKey key) {
        return merged.a().loses(key) || merged.b().loses(key);
    }

    private void judge(ObjectKey key, Both<Delivery> result) {
        boolean isKept = false;
        for (Side keeper : Side.values()) {
            isKept |= result.of(keeper).statusOf(key) == Status.KEPT;
            // What an update would keep is due only if somebody is known to have deleted it.
            boolean waits =
                    !heldBack.isEmpty() && result.of(keeper).whyKept(key).isPresent();
            if (result.of(keeper).statusOf(key) == Status.KEPT && (waits || notRemoved.contains(key))) {
                String why = result.of(keeper)
                        .whyKept(key)
                        .map(Diagnostic::message)
                        .orElse("Its absence there may have other causes, so delete it in " + exchange.nameOf(keeper)
                                + " too.");
                held.add(new Held(
                        key, Reason.NOT_REMOVED, "It is gone from " + exchange.nameOf(keeper.other()) + ". " + why));
                return;
            }
        }
        if (isKept || isLossy(key) || exchange.options().winnerFor(key).isPresent()) {
            warnings.add(Diagnostic.warning(Codes.STILL_DIFFERS, "The two sides still differ in this object.")
                    .about(key));
        } else {
            held.add(new Held(key, Reason.DIFFERS, "The two sides would still differ in it after the merge."));
        }
    }
}

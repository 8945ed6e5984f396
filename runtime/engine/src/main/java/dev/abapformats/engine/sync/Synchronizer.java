package dev.abapformats.engine.sync;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Pairing;
import dev.abapformats.api.operations.Pairing.Ancestor;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Sync;
import dev.abapformats.api.operations.Sync.Held;
import dev.abapformats.api.operations.Sync.Reason;
import dev.abapformats.api.operations.SyncOptions;
import dev.abapformats.engine.projection.CauseIds;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.SelectedObjects;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One sync. Each side is merged into the other, both from the trees as they are, since only a side's own format shows
 * all that it changed. What fails either way is held back both ways, which may hold back more, so the merges are repeated
 * until nothing is added.
 */
public final class Synchronizer {
    private final Exchange exchange;
    private final Pairing pairing;
    private final Ancestor present;
    private final Ancestor usual;
    private final Map<ObjectKey, Ancestor> ancestors;
    private final Map<ObjectKey, Held> held = new TreeMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    public Synchronizer(Exchange exchange) {
        this.exchange = exchange;
        this.pairing = exchange.pairing();
        this.present = new Ancestor(
                Optional.of(pairing.a().source()), Optional.of(pairing.b().source()));
        this.usual = pairing.last().orElse(present);
        this.ancestors = new HashMap<>(pairing.due());
    }

    public Sync run() throws IOException {
        Both<OpenRepository> repositories = Both.each(exchange::index);
        requireClearChoices(repositories);
        CauseIds.requireStrict(exchange.options().accepted(), exchange.options().strict());
        if (pairing.last().isEmpty()) {
            Diff differences = exchange.diff(exchange.present(), _ -> true, true);
            Diff open = decide(differences, repositories);
            if (!open.objects().isEmpty()) {
                return new Sync(nothingInto(Side.A), nothingInto(Side.B), List.of(), Optional.of(open), List.of());
            }
        }
        while (true) {
            Both<Delivery> merged = Both.each(this::mergeInto);
            if (holdWhatFailed(merged)) {
                continue;
            }
            Convergence convergence = new Convergence(exchange, merged, held.keySet(), deletionsNotMade(merged));
            Both<Delivery> equal = convergence.reach();
            if (convergence.held().isEmpty()) {
                warnings.addAll(convergence.warnings());
                Both<Merge> reported = Both.each(side -> report(side, equal.of(side)));
                List<Diagnostic> refusals = exchange.refusalsAmong(Stream.of(reported.a(), reported.b())
                        .flatMap(merge -> merge.update().diagnostics().stream())
                        .toList());
                return new Sync(reported.a(), reported.b(), List.copyOf(held.values()), Optional.empty(), refusals);
            }
            convergence.held().forEach(object -> held.put(object.key(), object));
        }
    }

    /** A slip in a name, or two winners for one object, would settle something else than was meant. */
    private void requireClearChoices(Both<OpenRepository> repositories) {
        Map<Object, Side> winners = new HashMap<>();
        for (SyncOptions.Choice choice : exchange.options().choices()) {
            SelectedObjects named = SelectedObjects.of(choice.objects(), repositories.a(), repositories.b());
            List<?> objects = named.isAll()
                    ? List.of("all objects")
                    : repositories.a().keysWith(repositories.b().keys()).stream()
                            .filter(named::contains)
                            .toList();
            for (Object object : objects) {
                if (winners.put(object, choice.side()) == choice.side().other()) {
                    throw new FormatException(
                            Diagnostic.error(Codes.INVALID_OPTION, "--prefer names both sides for " + object + "."));
                }
            }
        }
    }

    /**
     * In a first run, the loser's version of an object is taken for its ancestor, so that the winner has changed it.
     * Returns the differences that have no winner.
     */
    private Diff decide(Diff diff, Both<OpenRepository> repositories) {
        diff.diagnostics().stream()
                .filter(fault -> fault.severity() == Severity.ERROR)
                .forEach(fault -> Delivery.keyOf(fault).ifPresent(key -> ancestors.put(key, Ancestor.NONE)));
        List<ObjectDiff> open = new ArrayList<>();
        for (ObjectDiff object : diff.objects()) {
            exchange.options()
                    .winnerFor(object.key())
                    .ifPresentOrElse(
                            winner -> ancestors.put(
                                    object.key(),
                                    new Ancestor(
                                            present.a().filter(_ -> winner == Side.B),
                                            present.b().filter(_ -> winner == Side.A))),
                            () -> open.add(object));
        }
        diff.gaps().stream()
                .filter(gap -> gap.extent() == Diff.Extent.ONLY_OLD || gap.extent() == Diff.Extent.ONLY_NEW)
                .map(Diff.Gap::key)
                .filter(key -> !isGenerated(key, repositories.a().has(key) ? repositories.a() : repositories.b()))
                .forEach(this::noteOneSided);
        return new Diff(
                diff.oldFormat(),
                diff.newFormat(),
                open,
                diff.equal(),
                diff.gaps(),
                diff.diagnostics(),
                List.of(),
                diff.packages(),
                0);
    }

    private static boolean isGenerated(ObjectKey key, OpenRepository holder) {
        return holder.versionOf(key).origin().isPresent();
    }

    private void noteOneSided(ObjectKey key) {
        warnings.add(Diagnostic.warning(
                        Codes.STILL_DIFFERS, "Only one side has this object, and the other has no form for it.")
                .about(key));
    }

    private Merge nothingInto(Side side) throws IOException {
        Conversion none = new Conversion(
                exchange.index(side.other()).format().id(),
                exchange.index(side).format().id(),
                false,
                List.of(),
                List.of(),
                List.of(),
                new MemoryTree(Map.of()));
        return new Merge("", none, List.of(), Preference.NONE);
    }

    private Delivery mergeInto(Side side) throws IOException {
        Map<ObjectKey, Source> ownBases = new HashMap<>();
        ancestors.forEach((key, ancestor) -> ownBases.put(key, Exchange.baseFor(side, ancestor)));
        return new Delivery(
                exchange.merge(side, exchange.present(), Exchange.baseFor(side, usual), ownBases, held.keySet()));
    }

    /** Returns whether the merges must be repeated. Where both sides say the same, how they got there is no conflict. */
    private boolean holdWhatFailed(Both<Delivery> merged) throws IOException {
        Map<ObjectKey, Held> found = new HashMap<>();
        for (Side side : Side.values()) {
            for (ObjectKey key : merged.of(side).with(Status.CONFLICT::equals)) {
                found.putIfAbsent(key, new Held(key, Reason.CONFLICT, whyInConflict(key, merged.of(side))));
            }
            for (ObjectKey key : merged.of(side).with(Status.REMOVED::equals)) {
                if (isOnlyHidden(side.other(), key)
                        && !exchange.options().winnerFor(key).equals(Optional.of(side.other()))) {
                    found.put(
                            key,
                            new Held(
                                    key,
                                    Reason.NOT_REMOVED,
                                    exchange.nameOf(side.other())
                                            + " still has its files, but ignores them. Delete them there, or stop ignoring them."));
                }
            }
            merged.of(side)
                    .with(Status.FAILED::equals)
                    .forEach(key -> found.put(
                            key, new Held(key, Reason.FAILED, "It cannot be read or written; see the error.")));
        }
        found.keySet().removeAll(held.keySet());
        if (found.isEmpty()) {
            return false;
        }
        Diff diff = exchange.diff(exchange.present(), found::containsKey, false);
        Set<ObjectKey> unequal = new HashSet<>();
        diff.objects().forEach(object -> unequal.add(object.key()));
        diff.gaps().stream().filter(gap -> gap.extent() != Diff.Extent.PART).forEach(gap -> unequal.add(gap.key()));
        diff.diagnostics().forEach(fault -> Delivery.keyOf(fault).ifPresent(unequal::add));
        for (Held object : found.values()) {
            ObjectKey key = object.key();
            boolean isConflict = object.reason() == Reason.CONFLICT;
            if (isConflict && !unequal.contains(key) && !present.equals(ancestors.get(key))) {
                ancestors.put(key, present);
            } else if (isConflict && wasOnOneSideOnly(key)) {
                ancestors.put(key, Ancestor.NONE);
            } else {
                held.put(key, object);
            }
        }
        return true;
    }

    /** A conflict that comes of holding back another object is not found again once both are held, so it is told here. */
    private String whyInConflict(ObjectKey key, Delivery delivery) {
        return delivery.merge().conflicts().stream()
                .filter(conflict -> !held.isEmpty() && conflict.key().equals(key))
                .map(Conflict::message)
                .findFirst()
                .orElse("It has a conflict.");
    }

    /** An object that a side's settings leave out, as an ignore list does, was not deleted by anybody. */
    private boolean isOnlyHidden(Side side, ObjectKey key) throws IOException {
        Optional<Source> earlier = ancestors.getOrDefault(key, usual).of(side);
        if (earlier.isEmpty()) {
            return false;
        }
        List<String> files = exchange.versions().index(earlier.get()).entriesOf(key).stream()
                .flatMap(entry -> entry.files().stream())
                .toList();
        OpenRepository now = exchange.index(side);
        return !files.isEmpty()
                && now.tree().paths().containsAll(files)
                && now.objects().stream()
                        .flatMap(entry -> entry.files().stream())
                        .noneMatch(files::contains);
    }

    /** A side that did not have an object when the two were in step has not deleted it. To that side it is new. */
    private boolean wasOnOneSideOnly(ObjectKey key) throws IOException {
        Ancestor ancestor = ancestors.getOrDefault(key, usual);
        return ancestor.a().isPresent() && ancestor.b().isPresent() && had(Side.A, key) != had(Side.B, key);
    }

    /** Whether a side's own version in an object's ancestor is known to have it. */
    private boolean had(Side side, ObjectKey key) throws IOException {
        Optional<Source> earlier = ancestors.getOrDefault(key, usual).of(side);
        return earlier.isPresent() && exchange.versions().index(earlier.get()).has(key);
    }

    /** The objects that a merge kept, although the other side is known to have had them. */
    private Set<ObjectKey> deletionsNotMade(Both<Delivery> merged) throws IOException {
        Set<ObjectKey> keys = new HashSet<>();
        for (Side side : Side.values()) {
            for (ObjectKey key : merged.of(side).with(Status.KEPT::equals)) {
                if (had(side.other(), key)) {
                    keys.add(key);
                }
            }
        }
        return keys;
    }

    /** Leaves out what an earlier run has said, so that a run with nothing to do has nothing to say. */
    private Merge report(Side into, Delivery delivery) throws IOException {
        Optional<Source> last = usual.of(into.other());
        Optional<OpenRepository> earlier = last.isEmpty()
                ? Optional.empty()
                : Optional.of(exchange.versions().index(last.get()));
        Set<Diagnostic> known =
                new HashSet<>(earlier.map(OpenRepository::diagnostics).orElse(List.of()));
        OpenRepository sender = exchange.index(into.other());
        // Against a base in the receiver's format, all that only the sender's holds is listed as lost.
        Predicate<ObjectKey> wasReported = key -> pairing.last().isPresent()
                && ancestors.getOrDefault(key, usual).of(into.other()).isEmpty()
                && earlier.filter(old -> old.versionOf(key).isIdenticalTo(sender.versionOf(key)))
                        .isPresent();
        return delivery.saying(Stream.concat(
                        delivery.merge().update().diagnostics().stream()
                                .filter(finding -> !known.contains(finding))
                                .filter(finding -> !finding.isLoss()
                                        || Delivery.keyOf(finding)
                                                .filter(wasReported)
                                                .isEmpty()),
                        warnings.stream().filter(_ -> into == Side.A))
                .toList());
    }
}

package dev.abapformats.commands.output;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Sync;
import dev.abapformats.api.operations.SyncOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a sync did, for every form of output.
 *
 * @param applied whether the clones were changed, as far as there was anything to do
 * @param resumed whether a run that was interrupted was finished first
 */
public record SyncReport(
        Sync sync,
        Share a,
        Share b,
        SyncOptions options,
        boolean firstRun,
        boolean dryRun,
        boolean applied,
        boolean resumed) {
    /**
     * One side's part.
     *
     * @param name its folder, as it was typed
     * @param commit the commit that it got, if any
     * @param changes what it gets, if that was asked for
     * @param lossWarning what its format says of the changes that it cannot take
     */
    public record Share(String name, Optional<String> commit, Optional<Diff> changes, Optional<String> lossWarning) {}

    public Share of(Side side) {
        return side == Side.A ? a : b;
    }

    public boolean isHeld(ObjectKey key) {
        return sync.held().stream().anyMatch(held -> held.key().equals(key));
    }

    /** A conflict is mostly found in both directions, and is then told only as the merge into A has it. */
    public List<Conflict> conflictsOf(Side into) {
        Set<ObjectKey> told = into == Side.A
                ? Set.of()
                : sync.intoA().conflicts().stream().map(Conflict::key).collect(Collectors.toSet());
        return sync.into(into).conflicts().stream()
                .filter(conflict -> !told.contains(conflict.key()))
                .toList();
    }

    /** The objects that a side gets. */
    public List<Outcome> changesOf(Side side) {
        return sync.into(side).update().objects().stream()
                .filter(object -> object.status().isChange())
                .toList();
    }

    /** The last sentences: what losses lead to, what {@code --accept} takes, and why nothing was written. */
    public List<String> notes() {
        List<Diagnostic> findings = Stream.of(Side.values())
                .flatMap(side -> sync.into(side).update().diagnostics().stream())
                .toList();
        List<String> notes = new ArrayList<>();
        for (Share share : List.of(a, b)) {
            share.lossWarning().ifPresent(warning -> notes.add(share.name() + ": " + warning));
        }
        notes.addAll(StrictNotes.of(findings, options.accepted(), Set.copyOf(sync.refusals())::contains));
        if (sync.undecided().isPresent()) {
            notes.add("This is the first sync of " + a.name() + " and " + b.name()
                    + ", and they differ. Nothing was changed.");
            notes.add("--prefer " + a.name() + " makes " + b.name() + " as " + a.name() + " is, and removes what only "
                    + b.name() + " has; --prefer " + b.name() + " does the reverse.");
            notes.add("--prefer FOLDER=NAME,... chooses for some objects.");
            notes.add(
                    "If one was converted from the other, --base FOLDER@REVISION names that version, and keeps the later edits of both.");
        } else if (!applied) {
            notes.add("Nothing was written, because of " + (dryRun ? "--dry-run." : "--strict."));
        }
        return notes;
    }
}

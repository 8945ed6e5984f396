package dev.abapformats.commands.git.sync;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The records that two clones have of each other. A clone may be in step with several others, and may lie anywhere, so a
 * record is known by the branches, folders and commits that it names.
 */
final class Records {
    private static final int FIELDS = 4;

    /** A record as a clone has it, with its sides in this run's order. */
    private record Stored(Side holder, String commit, long time, SyncRecord content) {}

    private final Clones clones;
    private final List<Stored> stored = new ArrayList<>();

    Records(Clones clones) throws IOException {
        this.clones = clones;
        for (Side side : Side.values()) {
            read(side);
        }
        stored.sort(Comparator.comparingLong(Stored::time).reversed());
    }

    /** The last record of the branches that are checked out. */
    Optional<SyncRecord> newest() throws IOException {
        for (Stored candidate : stored) {
            SyncRecord record = candidate.content();
            if (isOfBranches(record) && isOfClones(candidate)) {
                return stored.stream()
                        .map(Stored::content)
                        .filter(other -> other.refOf(Side.A).equals(record.refOf(Side.A)))
                        .max(Comparator.comparingInt(SyncRecord::run));
            }
        }
        return Optional.empty();
    }

    /** The last record of these clones on any branches. */
    Optional<SyncRecord> ofOtherBranches() throws IOException {
        for (Stored candidate : stored) {
            if (isOfClones(candidate)) {
                return Optional.of(candidate.content());
            }
        }
        return Optional.empty();
    }

    /** Whether a side has this very record. */
    boolean has(Side side, SyncRecord record) {
        return at(side, record.refOf(side))
                .filter(own -> own.content().equals(record))
                .isPresent();
    }

    /** The commit that a side's ref names; empty if it has no such ref. */
    String commitAt(Side side, String ref) {
        return at(side, ref).map(Stored::commit).orElse("");
    }

    private Optional<Stored> at(Side side, String ref) {
        return stored.stream()
                .filter(own -> own.holder() == side && own.content().refOf(side).equals(ref))
                .findFirst();
    }

    private boolean isOfBranches(SyncRecord record) {
        return Stream.of(Side.values())
                .allMatch(
                        side -> record.end(side).branch().equals(clones.of(side).branch()));
    }

    private boolean isOfClones(Stored candidate) throws IOException {
        SyncRecord record = candidate.content();
        Side other = candidate.holder().other();
        return Stream.of(Side.values())
                        .allMatch(side ->
                                record.end(side).folder().equals(clones.of(side).prefix()))
                && (at(other, record.refOf(other)).isPresent()
                        || clones.of(other).commitOf(record.end(other).before()).isPresent());
    }

    private void read(Side side) throws IOException {
        String[] fields = clones.of(side)
                .git()
                .require(
                        "for-each-ref",
                        "--format=%(refname)%00%(objectname)%00%(committerdate:unix)%00%(contents:body)%00",
                        SyncRecord.REFS)
                .split("\0", -1);
        for (int i = 0; i + FIELDS <= fields.length; i += FIELDS) {
            String ref = fields[i].strip();
            try {
                SyncRecord record = SyncRecord.parse(fields[i + 3]);
                stored.add(new Stored(
                        side,
                        fields[i + 1],
                        Long.parseLong(fields[i + 2]),
                        record.refOf(side).equals(ref) ? record : record.swapped()));
            } catch (FormatException | IllegalArgumentException e) {
                throw new CommandException(
                        "The ref " + ref + " in " + clones.of(side).name()
                                + " is damaged, or from a later version. Delete it with \"git update-ref -d\" to go on without it.");
            }
        }
    }
}

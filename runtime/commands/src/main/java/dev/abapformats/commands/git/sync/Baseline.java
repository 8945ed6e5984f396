package dev.abapformats.commands.git.sync;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Where a run merges from. A base that is too old would undo an edit that takes back a synced change, and one that is
 * too new would drop changes, so a record counts only if both histories bear it out.
 *
 * @param usual where most objects were last in step; empty for a first run
 * @param others the objects that have a point of their own
 */
record Baseline(Optional<Point> usual, Map<ObjectKey, Point> others) {
    static final Baseline FIRST_RUN = new Baseline(Optional.empty(), Map.of());

    private static final String FETCH = "git fetch origin \"" + SyncRecord.REFS + "*:" + SyncRecord.REFS + "*\"";
    private static final int SHORT_ID = 12;
    private static final int MOST_TRAILERS_TRIED = 20;

    static Baseline of(Clones clones, Records records, Optional<SyncRecord> newest) throws IOException {
        if (newest.isEmpty()) {
            requireNoEarlierRun(clones, records);
            return FIRST_RUN;
        }
        SyncRecord record = newest.get();
        Map<ObjectKey, Point> others = dueAfter(record, clones);
        Map<Side, String> reached = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            SyncRecord.End end = record.end(side);
            String commit = reachedBy(side, clones, records, record);
            reached.put(side, commit);
            if (!commit.equals(end.after())) {
                // The run's commit never arrived here. The other side has all that this one had before it.
                end.received().forEach((key, since) -> others.put(key, Point.of(side, commit, since)));
            }
            if (!commit.equals(clones.of(side).head())
                    && Trailer.in(
                                    clones.of(side),
                                    commit + ".." + clones.of(side).head())
                            .stream()
                            .anyMatch(trailer -> trailer.pair().equals(record.pair()))) {
                throw new CommandException(
                        clones.of(side).name() + " has a commit of a sync that the ref " + record.refOf(side)
                                + " does not know. Either that ref was not pushed or fetched with it, or the history was rewritten. Push it from the clone that synced last, and run "
                                + FETCH + " here. Or pass --restart to compare the two as in a first run.");
            }
        }
        return new Baseline(
                Optional.of(Point.ofBoth(reached.getOrDefault(Side.A, ""), reached.getOrDefault(Side.B, ""))), others);
    }

    /** The points of the objects that a run held back. */
    static Map<ObjectKey, Point> dueAfter(SyncRecord record, Clones clones) throws IOException {
        Map<ObjectKey, Point> points = new TreeMap<>();
        for (Map.Entry<ObjectKey, Point> due : record.due().entrySet()) {
            points.put(due.getKey(), isAtHand(due.getValue(), clones) ? due.getValue() : Point.NONE);
        }
        return points;
    }

    Point of(ObjectKey key) {
        return others.getOrDefault(key, usual.orElse(Point.NONE));
    }

    /** The record's commit that a side's branch goes on from. */
    private static String reachedBy(Side side, Clones clones, Records records, SyncRecord record) throws IOException {
        Clone clone = clones.of(side);
        SyncRecord.End end = record.end(side);
        if (clone.hasInHistory(end.after())) {
            return end.after();
        }
        clone.requireWholeHistory();
        boolean knowsRun = records.has(side, record);
        if (!knowsRun && clone.hasInHistory(end.before())) {
            return end.before();
        }
        throw new CommandException(
                "The branch of " + clone.name() + " lacks the commit " + brief(knowsRun ? end.after() : end.before())
                        + ", which was synced: its history was rewritten, or it is behind. Pull if it is behind. "
                        + waysOn(clones, record));
    }

    /** Only a base that {@code --base} named can be outside the history, and so be missing in another clone. */
    private static boolean isAtHand(Point point, Clones clones) throws IOException {
        for (Side side : point.ancestors()) {
            if (clones.of(side).commitOf(point.commitOf(side)).isEmpty()) {
                clones.of(side).requireWholeHistory();
                return false;
            }
        }
        return true;
    }

    /** In a first run {@code --prefer} overwrites a side, so a later run must not be taken for one. */
    private static void requireNoEarlierRun(Clones clones, Records records) throws IOException {
        Optional<SyncRecord> elsewhere = records.ofOtherBranches();
        if (elsewhere.isPresent()) {
            throw new CommandException(clones.names() + " are synced on the branches "
                    + plain(elsewhere.get().a().branch()) + " and "
                    + plain(elsewhere.get().b().branch()) + ", but are on "
                    + plain(clones.a().branch()) + " and " + plain(clones.b().branch())
                    + ". Switch to those, or pass --restart to begin a sync of these branches.");
        }
        for (Side side : Side.values()) {
            for (Trailer trailer : Trailer.in(clones.of(side), clones.of(side).head()).stream()
                    .limit(MOST_TRAILERS_TRIED)
                    .toList()) {
                if (clones.of(side.other()).commitOf(trailer.commit()).isPresent()) {
                    throw new CommandException(clones.names()
                            + " were synced before, but these clones lack the ref that says how far. Run " + FETCH
                            + " in both. If it was never pushed, pass --restart to compare them as in a first run.");
                }
            }
        }
    }

    private static String waysOn(Clones clones, SyncRecord record) {
        return "To merge from the last synced commits all the same, pass --base "
                + clones.a().name() + "@" + brief(record.a().after()) + " --base "
                + clones.b().name() + "@" + brief(record.b().after())
                + "; to compare the two as in a first run, pass --restart.";
    }

    private static String brief(String commit) {
        return commit.substring(0, SHORT_ID);
    }

    private static String plain(String branch) {
        return branch.replaceFirst("^refs/heads/", "");
    }
}

package dev.abapformats.engine.history;

import dev.abapformats.api.operations.Outcome.Status;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevObject;

/**
 * What is to become of the target's branches and tags.
 *
 * @param statuses for each that the source has or had, by full name
 * @param moved where those go that are added or changed
 * @param head what is to be checked out; empty if the target's HEAD is the user's own business
 */
record RefPlan(Map<String, Status> statuses, Map<String, ObjectId> moved, Optional<Head> head) {

    /** A branch or tag, and its commit. */
    record Head(String name, ObjectId commit) {}

    /** Refuses to move a branch or tag from something that no run made. */
    static void requireOwn(TargetRepository target, Ledger ledger, SourceHistory source) throws IOException {
        Set<ObjectId> made = new HashSet<>(ledger.ids().values());
        for (Map.Entry<String, ObjectId> ref : target.refs().entrySet()) {
            RevObject old = source.refs().get(ref.getKey());
            if (old == null || ref.getValue().equals(ledger.ids().get(old))) {
                continue;
            }
            // A tag of the user's may well be on a converted commit.
            boolean isUsersTag =
                    ref.getKey().startsWith(Constants.R_TAGS) && !ledger.refs().contains(ref.getKey());
            if (isUsersTag || !made.contains(ref.getValue())) {
                String name = SourceHistory.shortName(ref.getKey());
                throw TargetRepository.refusal(
                        ref.getKey().startsWith(Constants.R_TAGS)
                                ? "The tag " + name + " in " + target.folder()
                                        + " was not made from the source's, and would be overwritten. Remove it."
                                : "The branch " + name + " in " + target.folder()
                                        + " has commits that were not converted from the source, and they would be"
                                        + " overwritten. Keep them under another name: git branch -m " + name
                                        + " NAME");
            }
        }
    }

    /**
     * Plans for a ledger that has all the source's commits and tags.
     *
     * @param removes whether what the source no longer has is to go
     */
    static RefPlan of(TargetRepository target, Ledger ledger, SourceHistory source, boolean removes)
            throws IOException {
        requireOwn(target, ledger, source);
        Map<String, ObjectId> present = target.refs();
        Map<String, Status> statuses = new TreeMap<>();
        Map<String, ObjectId> moved = new TreeMap<>();
        source.refs().forEach((name, old) -> {
            ObjectId id = ledger.idOf(old);
            boolean stays = id.equals(present.get(name));
            statuses.put(name, stays ? Status.UNCHANGED : present.containsKey(name) ? Status.CHANGED : Status.ADDED);
            if (!stays) {
                moved.put(name, id);
            }
        });
        Set<ObjectId> made = new HashSet<>(ledger.ids().values());
        present.forEach((name, id) -> {
            if (ledger.refs().contains(name)) {
                boolean goes = removes && made.contains(id) && !source.remote().contains(name);
                statuses.putIfAbsent(name, goes ? Status.REMOVED : Status.KEPT);
            }
        });
        String name = target.head()
                .filter(current -> statuses.get(current) != Status.REMOVED)
                .orElse(source.head());
        return new RefPlan(
                statuses,
                moved,
                Optional.ofNullable(source.refs().get(name))
                        .map(old -> new Head(name, ledger.idOf(SourceHistory.commitOf(old)))));
    }

    Set<String> names() {
        return statuses.keySet();
    }

    List<String> removed() {
        return names().stream()
                .filter(name -> statuses.get(name) == Status.REMOVED)
                .toList();
    }
}

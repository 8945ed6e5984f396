package dev.abapformats.commands.git.sync;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Pairing;
import dev.abapformats.api.operations.Pairing.Ancestor;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Sync;
import dev.abapformats.api.operations.SyncOptions;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.output.LossWarning;
import dev.abapformats.commands.output.SyncReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One sync of two clones, from the checks to the commits. {@link Operations#sync} does the merging. */
public final class SyncRun {
    private static final int PAIR_DIGITS = 8;

    private final SyncRequest request;
    private final Operations operations;
    private final Clones clones;
    private final Map<TreeId, Source> sources = new HashMap<>();

    private record TreeId(Side side, String commit) {}

    private SyncRun(SyncRequest request, Operations operations, Clones clones) {
        this.request = request;
        this.operations = operations;
        this.clones = clones;
    }

    public static SyncReport of(SyncRequest request, Operations operations, Environment caller) throws IOException {
        try (Clone a = Clone.at(request.a(), caller);
                Clone b = Clone.at(request.b(), caller)) {
            Clones clones = new Clones(a, b);
            if (a.gitFolder().equals(b.gitFolder())) {
                throw new CommandException(clones.names() + " are in the same clone. Name two different ones.");
            }
            SyncRun run = new SyncRun(request, operations, clones);
            if (request.dryRun()) {
                return run.run();
            }
            try (SyncLock _ = new SyncLock(a);
                    SyncLock _ = new SyncLock(b)) {
                return run.run();
            }
        }
    }

    private SyncReport run() throws IOException {
        boolean resumed = finishInterruptedRun();
        for (Side side : Side.values()) {
            requireCommitted(side);
        }
        Records records = new Records(clones);
        Optional<SyncRecord> newest = records.newest();
        Baseline baseline = request.restarts()
                ? Baseline.FIRST_RUN
                : request.bases().isEmpty() ? Baseline.of(clones, records, newest) : namedBaseline(newest);
        Sync sync = operations.sync(
                pairing(baseline), newest.map(this::optionsAfter).orElse(request.options()));

        boolean isSound = sync.undecided().isEmpty() && sync.refusals().isEmpty();
        Map<Side, Optional<Diff>> changes = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            changes.put(
                    side,
                    request.showsChanges() && sync.undecided().isEmpty()
                            ? Optional.of(changesOf(side, sync))
                            : Optional.empty());
        }
        boolean applies = isSound && !request.dryRun();
        Map<Side, String> commits = applies ? commit(sync, baseline, records, newest) : Map.of();
        Function<Side, SyncReport.Share> share = side -> new SyncReport.Share(
                clones.of(side).name(),
                Optional.ofNullable(commits.get(side)),
                changes.getOrDefault(side, Optional.empty()),
                LossWarning.of(sync.into(side).update(), operations.registry()));
        return new SyncReport(
                sync,
                share.apply(Side.A),
                share.apply(Side.B),
                request.options(),
                baseline.usual().isEmpty(),
                request.dryRun(),
                applies,
                resumed);
    }

    private boolean finishInterruptedRun() throws IOException {
        List<Clone> pending =
                Stream.of(clones.a(), clones.b()).filter(Landing::isPendingIn).toList();
        for (Clone side : pending) {
            if (request.dryRun()) {
                throw new CommandException("A sync was interrupted in " + side.name()
                        + ", and a dry run cannot finish it. Sync without --dry-run.");
            }
            Landing.finishPending(side);
        }
        return !pending.isEmpty();
    }

    private void requireCommitted(Side side) throws IOException {
        Clone clone = clones.of(side);
        if (clone.filesAt(clone.head()).ids().isEmpty()) {
            throw Clone.uncommitted(clone.name());
        }
        WorkTree files = new WorkTree(clone);
        files.refuse(files.uncommitted());
    }

    /** A command may be repeated after a kill, so a name is no slip if the last run has removed its object. */
    private SyncOptions optionsAfter(SyncRecord last) {
        SyncOptions options = request.options();
        List<SyncOptions.Choice> choices = new ArrayList<>();
        for (SyncOptions.Choice choice : options.choices()) {
            if (choice.objects().isAll()) {
                choices.add(choice);
            }
            for (String name : choice.objects().names()) {
                Selection named = choice.objects().withNames(List.of(name));
                boolean isKnown = last.end(choice.side().other()).received().keySet().stream()
                        .anyMatch(named::admits);
                choices.add(new SyncOptions.Choice(choice.side(), isKnown ? named.lenient() : named));
            }
        }
        return new SyncOptions(choices, options.ignoresLayout(), options.force(), options.strict(), options.accepted());
    }

    /**
     * Where two named bases differ, neither says what the sides come from. An object that is held back was not in step at
     * any later commit, so it keeps its own base.
     */
    private Baseline namedBaseline(Optional<SyncRecord> newest) throws IOException {
        Map<Side, String> commits = new EnumMap<>(Side.class);
        for (Map.Entry<Side, String> base : request.bases().entrySet()) {
            Clone clone = clones.of(base.getKey());
            commits.put(
                    base.getKey(),
                    clone.commitOf(base.getValue())
                            .orElseThrow(() -> new CommandException(
                                    clone.name() + " has no revision \"" + base.getValue() + "\".")));
        }
        Point point = new Point(commits.getOrDefault(Side.A, ""), commits.getOrDefault(Side.B, ""), commits.keySet());
        Map<ObjectKey, Point> unequal = new TreeMap<>();
        if (commits.size() > 1) {
            operations
                    .diff(source(Side.A, point.a()), source(Side.B, point.b()))
                    .objects()
                    .forEach(object -> unequal.put(object.key(), Point.NONE));
        }
        if (newest.isPresent()) {
            unequal.putAll(Baseline.dueAfter(newest.get(), clones));
        }
        return new Baseline(Optional.of(point), unequal);
    }

    private Pairing pairing(Baseline baseline) throws IOException {
        Map<ObjectKey, Ancestor> due = new HashMap<>();
        for (Map.Entry<ObjectKey, Point> own : baseline.others().entrySet()) {
            due.put(own.getKey(), ancestor(own.getValue()));
        }
        Optional<Ancestor> last = baseline.usual().isEmpty()
                ? Optional.empty()
                : Optional.of(ancestor(baseline.usual().get()));
        return new Pairing(party(Side.A), party(Side.B), last, due);
    }

    private Pairing.Party party(Side side) throws IOException {
        return new Pairing.Party(clones.of(side).name(), present(side));
    }

    private Ancestor ancestor(Point point) throws IOException {
        return new Ancestor(versionAt(point, Side.A), versionAt(point, Side.B));
    }

    private Optional<Source> versionAt(Point point, Side side) throws IOException {
        return point.ancestors().contains(side) ? Optional.of(source(side, point.commitOf(side))) : Optional.empty();
    }

    private Source present(Side side) throws IOException {
        return source(side, clones.of(side).head());
    }

    /** One source for each commit, so that the engine indexes it once. */
    private Source source(Side side, String commit) throws IOException {
        FileTree files = clones.of(side).filesAt(commit);
        return sources.computeIfAbsent(
                new TreeId(side, commit), _ -> request.describe().apply(side, Source.of(files)));
    }

    private Diff changesOf(Side side, Sync sync) throws IOException {
        Source before = present(side);
        return operations.diff(
                before, before.withFiles(sync.into(side).update().files()), new DiffOptions(List.of(), true));
    }

    /** All that can fail is tried on both sides before either changes. Returns the commits that were made. */
    private Map<Side, String> commit(Sync sync, Baseline baseline, Records records, Optional<SyncRecord> former)
            throws IOException {
        String pair = former.map(SyncRecord::pair).orElseGet(this::newPair);
        Map<ObjectKey, Point> due = new TreeMap<>();
        sync.held().forEach(held -> due.put(held.key(), stillDue(held.key(), baseline)));
        SyncRecord record = new SyncRecord(
                pair,
                former.map(SyncRecord::run).orElse(0) + 1,
                prepare(
                        Side.A,
                        sync,
                        baseline,
                        pair,
                        former.map(last -> last.a().number()).orElse(1)),
                prepare(
                        Side.B,
                        sync,
                        baseline,
                        pair,
                        former.map(last -> last.b().number()).orElse(2)),
                due);
        if (former.filter(last -> record.addsNothingTo(last) && records.has(Side.A, last) && records.has(Side.B, last))
                .isPresent()) {
            return Map.of();
        }
        Map<Side, Landing> landings = new EnumMap<>(Side.class);
        Map<Side, String> commits = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            SyncRecord.End end = record.end(side);
            String parent = records.commitAt(side, record.refOf(side));
            String stored = new CommitWriter(clones.of(side)).ofRecord(record.text(), parent);
            Landing landing = new Landing(
                    end.branch(), end.folder(), end.before(), end.after(), record.refOf(side), parent, stored);
            landing.rehearse(clones.of(side));
            landings.put(side, landing);
            if (end.hasCommit()) {
                commits.put(side, end.after());
            }
        }
        land(landings);
        return Map.copyOf(commits);
    }

    private void land(Map<Side, Landing> landings) throws IOException {
        for (Map.Entry<Side, Landing> landing : landings.entrySet()) {
            landing.getValue().announce(clones.of(landing.getKey()));
        }
        try {
            for (Map.Entry<Side, Landing> landing : landings.entrySet()) {
                landing.getValue().land(clones.of(landing.getKey()));
            }
        } catch (CommandException e) {
            throw new CommandException(e.getMessage() + " The sync is not finished; the next run finishes it.");
        }
    }

    /** An object that is held back keeps the point that this run merged it from. */
    private Point stillDue(ObjectKey key, Baseline baseline) {
        return baseline.usual().isPresent()
                ? baseline.of(key)
                : request.options()
                        .winnerFor(key)
                        .map(winner -> Point.of(
                                winner.other(), clones.of(winner.other()).head(), ""))
                        .orElse(Point.NONE);
    }

    /** Stores a side's commit, if it gets one, without moving its branch. */
    private SyncRecord.End prepare(Side side, Sync sync, Baseline baseline, String pair, int number)
            throws IOException {
        Clone clone = clones.of(side);
        FileChanges changes = FileChanges.between(
                clone.filesAt(clone.head()), sync.into(side).update().files());
        Map<ObjectKey, String> received = new TreeMap<>();
        String after = clone.head();
        if (!changes.isEmpty()) {
            sync.into(side).update().objects().stream()
                    .filter(object -> object.status().isChange())
                    .forEach(object ->
                            received.put(object.key(), baseline.of(object.key()).commitOf(side.other())));
            new WorkTree(clone).requireRoomFor(changes);
            Clone sender = clones.of(side.other());
            Credit credit = Credit.of(sender, filesOf(received, side.other()), received.size(), pair);
            after = new CommitWriter(clone).onBranch(changes, credit);
        }
        return new SyncRecord.End(number, clone.branch(), clone.prefix(), clone.head(), after, received);
    }

    /** The sender's files of some objects, then and now, by the commit since which they are due. */
    private Map<String, Set<String>> filesOf(Map<ObjectKey, String> objects, Side sender) throws IOException {
        Clone clone = clones.of(sender);
        Listing listing = operations.list(present(sender));
        List<ObjectEntry> now = listing.objects().stream()
                .filter(entry -> objects.containsKey(entry.key()))
                .toList();
        new WorkTree(clone)
                .requireUnfiltered(
                        now.stream().flatMap(entry -> entry.files().stream()).toList());
        Map<String, Set<String>> files = new TreeMap<>();
        for (String since : new TreeSet<>(objects.values())) {
            if (!since.isEmpty() && clone.commitOf(since).isPresent()) {
                Map<String, String> before = clone.filesAt(since).ids();
                Map<String, String> after = clone.filesAt(clone.head()).ids();
                Map<ObjectKey, Set<String>> own = new HashMap<>();
                Stream.concat(now.stream(), objectsAt(sender, since).stream())
                        .filter(entry -> since.equals(objects.get(entry.key())))
                        .forEach(entry -> own.computeIfAbsent(entry.key(), _ -> new HashSet<>())
                                .addAll(entry.files()));
                Set<String> paths = new TreeSet<>();
                own.forEach((key, ofObject) -> {
                    boolean areChanged =
                            ofObject.stream().anyMatch(path -> !Objects.equals(before.get(path), after.get(path)));
                    paths.addAll(areChanged ? ofObject : sharedFiles(listing, key.type()));
                });
                files.put(since, paths);
            }
        }
        return files;
    }

    /** The files in which objects of a type have a share, such as the OTR texts of a package. */
    private List<String> sharedFiles(Listing listing, String type) {
        return operations
                .registry()
                .getFormatPlugin(listing.format())
                .flatMap(format -> format.getHandler(type))
                .stream()
                .flatMap(handler -> listing.objects().stream()
                        .flatMap(entry -> entry.files().stream())
                        .filter(path -> handler.isShare(FileTree.nameOf(path))))
                .toList();
    }

    private List<ObjectEntry> objectsAt(Side side, String commit) throws IOException {
        return clones.of(side).filesAt(commit).ids().isEmpty()
                ? List.of()
                : operations.list(source(side, commit)).objects();
    }

    private String newPair() {
        return Sha256.hex(Stream.of(clones.a(), clones.b())
                        .flatMap(side -> Stream.of(side.head(), side.branch(), side.prefix()))
                        .collect(Collectors.joining("\n")))
                .substring(0, PAIR_DIGITS);
    }
}

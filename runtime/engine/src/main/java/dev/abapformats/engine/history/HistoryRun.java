package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.files.GitFolder;
import dev.abapformats.engine.pipeline.Pipeline;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;

/** Converts a git history. {@link #convert} has the steps in their order. */
public final class HistoryRun {

    /** A kill costs at most the work of this many nanoseconds. */
    private static final long SAVE_EVERY = TimeUnit.SECONDS.toNanos(20);

    private final FormatRegistry registry;
    private final Monitor monitor;
    private final Target target;
    private final GuardedFormat format;
    private final GitFolder folder;
    private final SourceHistory history;
    private final TargetRepository repository;
    private final ObjectStore store;
    private boolean isRefused;

    private HistoryRun(
            Pipeline asked,
            GuardedFormat format,
            GitFolder folder,
            SourceHistory history,
            TargetRepository repository) {
        this.registry = asked.registry();
        this.monitor = asked.monitor();
        this.target = asked.target();
        this.format = format;
        this.folder = folder;
        this.history = history;
        this.repository = repository;
        this.store = repository.store();
    }

    /** Converts the commits of some branches and tags, or with none named, of all. */
    public static History run(FormatRegistry registry, Monitor monitor, Source source, Target target, List<String> refs)
            throws IOException {
        GuardedFormat format = GuardedFormat.require(registry, target.format());
        Path from = HistoryRules.folderOf(source);
        Path to = HistoryRules.folderOf(target, source, format);
        try (GitFolder folder = GitFolder.open(from, source.toString())) {
            SourceHistory history = SourceHistory.of(folder.git(), source.toString(), refs);
            try (TargetRepository repository = new TargetRepository(to, target.isDryRun())) {
                return new HistoryRun(new Pipeline(registry, monitor, target), format, folder, history, repository)
                        .convert(source, refs.isEmpty() && !target.isNoDelete());
            }
        } catch (MissingObjectException e) {
            throw SourceHistory.incomplete(source.toString(), e);
        }
    }

    private History convert(Source asked, boolean removesRefs) throws IOException {
        // 1. Check that the target can go on from where it is.
        Optional<Ledger> earlier = HistoryRules.ledgerOf(repository, target, history);
        Source source = asked;
        if (earlier.isPresent()) {
            Settings remembered = earlier.get().settings();
            source = asked.rootPackage().isEmpty() ? asked.withRootPackage(remembered.rootPackage()) : asked;
            remembered.require(Settings.of(source, folder.inside(), target, format), repository.folder());
            RefPlan.requireOwn(repository, earlier.get(), history);
        }

        // 2. Convert the last commit by itself. That finds the slips in the options, and settles the root package.
        LastCommit last =
                LastCommit.of(new Pipeline(registry, monitor, target.update()), format, source, folder, history);
        if (earlier.isEmpty() && source.rootPackage().isEmpty()) {
            source = source.withRootPackage(last.rootPackage());
        }
        Ledger ledger = earlier.orElse(Ledger.starting(Settings.of(source, folder.inside(), target, format)));

        // 3. Convert the commits that the target lacks, and then the tags.
        Pipeline judge = new Pipeline(registry, monitor, target);
        isRefused = ledger.unreported().list().stream()
                .anyMatch(finding -> target.refuses(judge.weighed(finding.diagnostic())));
        List<RevCommit> due = new ArrayList<>();
        for (RevCommit commit : history.commits()) {
            if (!isInTarget(commit, ledger)) {
                due.add(commit);
            }
        }
        convertCommits(due, source, ledger);
        for (RevObject object : history.refs().values()) {
            convertTag(object, ledger);
        }

        // 4. Decide, and move the branches.
        RefPlan plan = RefPlan.of(repository, ledger, history, removesRefs);
        List<Diagnostic> notes = notes(plan, ledger.unreported().signatures());
        boolean applies = !target.isDryRun() && !isRefused;
        repository.requireNotCheckedOutElsewhere(plan);
        if (plan.head().isPresent()) {
            repository.requireFreeFor(plan.head().get().commit());
        }
        if (applies) {
            ledger.refs().retainAll(plan.names());
            ledger.refs().addAll(plan.names());
            repository.save(ledger);
            repository.publish(plan);
            // A name that was removed is free for the user.
            if (ledger.refs().removeAll(plan.removed())) {
                repository.save(ledger);
            }
            repository.forgetUnreported();
        }
        Set<RevCommit> absent = applies ? Set.of() : new HashSet<>(due);
        return new History(
                SourceHistory.shortName(history.head()),
                history.lastCommit().name(),
                source.rootPackage(),
                last.conversion(applies),
                applies,
                isRefused,
                due.size(),
                history.commits().stream()
                        .map(commit -> new History.Commit(
                                commit.name(),
                                absent.contains(commit)
                                        ? ""
                                        : ledger.idOf(commit).name()))
                        .toList(),
                plan.statuses().entrySet().stream()
                        .map(ref -> new History.Ref(ref.getKey(), ref.getValue()))
                        .toList(),
                ledger.unreported().list(),
                notes);
    }

    private boolean isInTarget(RevObject object, Ledger ledger) throws IOException {
        return ledger.ids().containsKey(object) && repository.has(ledger.idOf(object));
    }

    private void convertCommits(List<RevCommit> due, Source source, Ledger ledger) throws IOException {
        Monitor silent = new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
        CommitConverter converter =
                new CommitConverter(new Pipeline(registry, silent, target.update()), format, source, folder, store);
        boolean saves = !target.isDryRun() && !target.isStrict();
        long saved = System.nanoTime();
        int done = 0;
        try {
            monitor.progress("Converting commits", 0, due.size());
            for (RevCommit commit : due) {
                Parallel.checkCancelled(monitor);
                convertCommit(commit, converter, ledger);
                monitor.progress("Converting commits", ++done, due.size());
                if (saves && System.nanoTime() - saved > SAVE_EVERY) {
                    repository.save(ledger);
                    saved = System.nanoTime();
                }
            }
        } catch (CancellationException e) {
            if (!saves || done == 0) {
                throw e;
            }
            // An interrupt would close the files that are to be saved.
            boolean wasInterrupted = Thread.interrupted();
            repository.save(ledger);
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
            throw new CancellationException(
                    "Cancelled. The commits so far are stored, and an update goes on from them.");
        }
    }

    private void convertCommit(RevCommit commit, CommitConverter converter, Ledger ledger) throws IOException {
        List<ObjectId> parents =
                Stream.of(commit.getParents()).map(ledger::idOf).toList();
        List<ObjectId> trees = new ArrayList<>();
        for (ObjectId parent : parents) {
            trees.add(store.treeOf(parent));
        }
        CommitConverter.Converted converted;
        try {
            converted = converter.convert(commit.getTree(), trees);
        } catch (FormatException e) {
            throw new FormatException(
                    e.diagnostic()
                            .withDetail("That is in the commit "
                                    + commit.abbreviate(7).name() + "."),
                    e.reasons());
        }
        // An interrupt may have looked like a fault of the files, and must not shape a commit that is stored.
        Parallel.checkCancelled(monitor);
        ledger.unreported().add(commit, converted.diagnostics());
        isRefused |= converted.diagnostics().stream().anyMatch(target::refuses);
        ledger.ids()
                .put(
                        commit.copy(),
                        store.insert(
                                Constants.OBJ_COMMIT, unsigned(commit, ledger).asCommit(converted.tree(), parents)));
    }

    private void convertTag(RevObject object, Ledger ledger) throws IOException {
        if (object instanceof RevTag tag && !isInTarget(tag, ledger)) {
            convertTag(tag.getObject(), ledger);
            ledger.ids()
                    .put(
                            tag.copy(),
                            store.insert(
                                    Constants.OBJ_TAG, unsigned(tag, ledger).asTag(ledger.idOf(tag.getObject()))));
        }
    }

    private RawObject unsigned(RevObject object, Ledger ledger) throws IOException {
        RawObject raw = RawObject.of(folder.git().open(object).getCachedBytes(Integer.MAX_VALUE));
        RawObject unsigned = raw.unsigned();
        if (!unsigned.equals(raw)) {
            ledger.unreported().addSignature();
        }
        return unsigned;
    }

    private List<Diagnostic> notes(RefPlan plan, int signatures) throws IOException {
        List<Diagnostic> notes = new ArrayList<>(history.notes());
        if (signatures > 0) {
            notes.add(Diagnostic.warning(
                    Codes.HISTORY,
                    "A signature cannot survive, since the files that it vouches for change. Commits and tags that"
                            + " lose theirs: " + signatures + "."));
        }
        Map<String, ObjectId> present = repository.refs();
        for (Map.Entry<String, ObjectId> ref : plan.moved().entrySet()) {
            ObjectId former = present.get(ref.getKey());
            if (former != null
                    && ref.getKey().startsWith(Constants.R_HEADS)
                    && !store.isAncestor(former, ref.getValue())) {
                notes.add(Diagnostic.warning(
                        Codes.HISTORY,
                        "The branch " + SourceHistory.shortName(ref.getKey())
                                + " was rewritten in the source, and the target follows. It was at " + former.name()
                                + " there."));
            }
        }
        return notes;
    }
}

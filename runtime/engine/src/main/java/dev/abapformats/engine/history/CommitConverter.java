package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.files.GitFolder;
import dev.abapformats.engine.files.GitTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.output.TargetFiles;
import dev.abapformats.engine.pipeline.Pipeline;
import dev.abapformats.engine.pipeline.Variation;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.plugin.Detection;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Options;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryFiles;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.support.Parallel;
import dev.abapformats.toolkit.tree.Draft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** Gives the tree of each commit. The pipeline makes it, as it would for that revision alone. */
final class CommitConverter {

    /** Failures that another machine might not have. They end the run, and never shape a commit. */
    private static final Set<String> OF_THE_MACHINE =
            Set.of(Codes.LIMIT_EXCEEDED, Codes.UNREADABLE, Codes.MISSING_LIBRARY);

    private final Pipeline pipeline;
    private final GuardedFormat format;
    private final Source source;
    private final GitFolder folder;
    private final TreeWriter trees;
    private final ObjectMemo memo;
    private final LastGood lastGood;
    private final List<FormatPlugin> plugins;

    /**
     * What became of one commit.
     */
    record Converted(ObjectId tree, List<Diagnostic> diagnostics) {}

    /** A converter for a source whose root package is settled. */
    CommitConverter(Pipeline pipeline, GuardedFormat format, Source source, GitFolder folder, ObjectStore store) {
        this.pipeline = pipeline;
        this.format = format;
        this.source = source.withSelection(source.selection().lenient());
        this.folder = folder;
        this.trees = new TreeWriter(store);
        this.memo = new ObjectMemo(store, format);
        this.lastGood =
                new LastGood(store, format, Options.of(format, pipeline.target().options()));
        this.plugins = pipeline.registry().listFormatPlugins();
    }

    /** Converts the top tree of a commit, given the trees that its parents were converted to. */
    Converted convert(ObjectId top, List<ObjectId> parents) throws IOException {
        Optional<ObjectId> tree = folder.subtree(top, folder.inside());
        if (tree.isEmpty()) {
            return new Converted(trees.new Draft().write(), List.of());
        }
        Converted converted;
        GitTree files = null;
        try {
            files = folder.filesOf(tree.get());
            converted = convert(files, parents);
        } catch (FormatException e) {
            requireFaultOfTheFiles(e);
            converted = new Converted(
                    parents.isEmpty() ? trees.new Draft().write() : parents.getFirst(),
                    List.of(keptFor(e.diagnostic(), "The commit has the files of its first parent.")));
        }
        if (files != null) {
            files.requireIntact();
        }
        if (!plugins.equals(pipeline.registry().listFormatPlugins())) {
            throw new FormatException(Diagnostic.error(
                    Codes.PLUGIN_FAILED, "A format was added or removed during the run. Run the command again."));
        }
        return converted;
    }

    static void requireFaultOfTheFiles(FormatException failure) {
        // A name that cannot be is a fault of the rules.
        if (OF_THE_MACHINE.contains(failure.diagnostic().code())
                || failure.diagnostic().code().equals(Codes.INVALID_NAME)) {
            throw failure;
        }
    }

    private Converted convert(GitTree files, List<ObjectId> parents) throws IOException {
        RepositoryOpener opener = RepositoryOpener.of(pipeline.registry(), source.withFiles(files), files);
        if (!holdsRepository(opener)) {
            return copy(files);
        }
        Commit commit = new Commit(parents);
        Conversion result = pipeline.convert(opener, format, commit);
        return new Converted(commit.draft.write(), result.diagnostics());
    }

    private boolean holdsRepository(RepositoryOpener opener) throws IOException {
        try {
            opener.format();
            return true;
        } catch (FormatException e) {
            Detection any = Detection.of(
                    pipeline.registry(), RepositoryFiles.of(opener.files()).visible());
            if (any.formats().isEmpty() && any.failures().isEmpty()) {
                return false;
            }
            throw e;
        }
    }

    /** Before its first object, a repository has only other files. */
    private Converted copy(GitTree files) throws IOException {
        TreeWriter.Draft draft = trees.new Draft();
        TargetFiles target = new TargetFiles(draft);
        List<Diagnostic> losses = new ArrayList<>();
        files.links().forEach(path -> losses.add(Losses.linkNotCopied(path)));
        for (String path : files.paths()) {
            try {
                target.copy(SafePaths.require(path), files, "a copied file");
                if (files.isExecutable(path)) {
                    draft.makeExecutable(path);
                }
            } catch (FormatException e) {
                losses.add(e.diagnostic().in(path));
            }
        }
        return new Converted(draft.write(), losses);
    }

    private static Diagnostic keptFor(Diagnostic fault, String consequence) {
        return new Diagnostic(
                        Severity.ERROR,
                        Codes.LAST_GOOD,
                        fault.type(),
                        fault.name(),
                        fault.file(),
                        fault.line(),
                        fault.path(),
                        consequence)
                .shownAs(fault.place())
                .withDetail(fault.message());
    }

    /** One run of the pipeline. */
    private final class Commit implements Variation {

        private final List<ObjectId> parents;
        private final TreeWriter.Draft draft = trees.new Draft();
        private ObjectMemo.@Nullable Revision revision;

        Commit(List<ObjectId> parents) {
            this.parents = parents;
        }

        @Override
        public Optional<Destination> destination() {
            return Optional.of(draft);
        }

        @Override
        public OpenRepository watched(OpenRepository repository) {
            revision = memo.new Revision(repository);
            return repository.withLookup(revision);
        }

        @Override
        public void convert(Plan plan, Opened read, Monitor monitor, Parallel.Receiver<Result> results)
                throws IOException {
            if (revision == null) {
                Parallel.forEach(
                        plan.keys(),
                        "Converting",
                        monitor,
                        plan::convert,
                        object -> results.accept(mended(object, object, read)));
                return;
            }
            for (Result.Stored stored : revision.resultsOf(plan, monitor)) {
                results.accept(mended(stored.object(), stored, read));
            }
        }

        /** The result, or for a broken object its last good version. */
        private Result mended(ObjectResult object, Result result, Opened read) throws IOException {
            if (object.status() != Outcome.Status.FAILED || !object.entries().isEmpty()) {
                return result;
            }
            for (Diagnostic fault : object.diagnostics()) {
                if (OF_THE_MACHINE.contains(fault.code())) {
                    throw new FormatException(fault);
                }
            }
            ObjectKey renamed = read.newKeys().apply(object.key());
            ObjectVersion broken = read.repository().versionOf(object.key());
            LastGood.Version version =
                    lastGood.of(read.repository().has(renamed) ? object.key() : renamed, parents, broken);
            if (version.entries().isEmpty() && !renamed.equals(object.key())) {
                // An object without a mapping never had the new name.
                version = lastGood.of(object.key(), parents, broken);
            }
            String consequence = version.entries().isEmpty()
                    ? "The object is broken and has no earlier version, so it is left out."
                    : "The object is broken, and keeps its last good version.";
            List<Diagnostic> said = Stream.concat(
                            object.diagnostics().stream()
                                    .map(fault ->
                                            fault.severity() == Severity.ERROR ? keptFor(fault, consequence) : fault),
                            version.losses().stream())
                    .toList();
            return new Result.Stored(
                    new ObjectResult(object.key(), object.status(), version.entries(), version.shares(), said),
                    version.files());
        }
    }
}

package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.files.GitFolder;
import dev.abapformats.engine.files.GitTree;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.output.MemoryDestination;
import dev.abapformats.engine.pipeline.Pipeline;
import dev.abapformats.engine.pipeline.Variation;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/**
 * The ordinary conversion of a history's last commit, of which no file is kept.
 *
 * @param rootPackage the root package that the commit has, or was taken to have
 */
record LastCommit(Conversion trial, String rootPackage) {

    static LastCommit of(
            Pipeline pipeline, GuardedFormat format, Source source, GitFolder folder, SourceHistory history)
            throws IOException {
        GitTree files = folder.filesOf(folder.subtree(history.lastCommit().getTree(), folder.inside())
                .orElseThrow(() -> new FormatException(Diagnostic.error(
                        Codes.NOT_FOUND,
                        source + " is no git repository of its own, and the one around it has not committed it on "
                                + SourceHistory.shortName(history.head()) + "."))));
        RepositoryOpener opener = RepositoryOpener.of(pipeline.registry(), source, files);
        Variation forgetful = new Variation() {
            @Override
            public Optional<Destination> destination() {
                return Optional.of(new MemoryDestination(new MemoryTree(Map.of()), false));
            }
        };
        Conversion trial = new Pipeline(
                        pipeline.registry(),
                        pipeline.monitor(),
                        pipeline.target().dryRun())
                .convert(opener, format, forgetful);
        files.requireIntact();
        return new LastCommit(trial, opener.index().facts().rootPackage());
    }

    Conversion conversion(boolean applied) {
        return new Conversion(
                trial.sourceFormat(),
                trial.targetFormat(),
                applied,
                trial.objects(),
                trial.copied(),
                trial.diagnostics(),
                trial.files(),
                trial.renamed());
    }
}

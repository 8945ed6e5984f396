package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.output.ZipDestination;
import dev.abapformats.engine.pipeline.TargetRules;
import dev.abapformats.engine.plugin.GuardedFormat;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Refuses a history that cannot be converted as asked, before any work is done. */
final class HistoryRules {

    private HistoryRules() {}

    static Path folderOf(Source source) {
        Optional<Path> path = source.path();
        if (path.filter(Files::isDirectory).isPresent()) {
            return path.get();
        }
        String problem = path.isEmpty() || Files.exists(path.get())
                ? " has no history. Name the folder of a git repository."
                : source.toString().contains("@")
                        ? " is no folder. With --history, name the repository alone, and a branch or tag with --ref."
                        : " does not exist.";
        throw new FormatException(Diagnostic.error(Codes.NOT_FOUND, source + problem));
    }

    static Path folderOf(Target target, Source source, GuardedFormat format) throws IOException {
        Path folder = target.folder()
                .filter(path -> !ZipDestination.isNamedBy(path))
                .orElseThrow(() -> TargetRepository.refusal(
                        "A history becomes a git repository, so name a folder as the target."));
        if (!folder.toAbsolutePath().getFileSystem().equals(FileSystems.getDefault())) {
            throw TargetRepository.refusal("A history is written only to the machine's own file system.");
        }
        if (!format.canRead()) {
            throw TargetRepository.refusal(
                    "The format \"" + format.id() + "\" cannot be read, so it takes no --history.");
        }
        if (target.isForce()) {
            throw TargetRepository.refusal(
                    "--force does not go with --history, which never overwrites a commit of yours.");
        }
        if (target.isNoDelete() && !target.isUpdate()) {
            throw TargetRepository.refusal("--no-delete has a meaning only with --update.");
        }
        TargetRules.checkFolder(source, target.update(), folder);
        return folder;
    }

    /** What the target remembers, or nothing if it is new. */
    static Optional<Ledger> ledgerOf(TargetRepository repository, Target target, SourceHistory history)
            throws IOException {
        Path folder = repository.folder();
        Optional<Ledger> ledger = repository.ledger();
        if (ledger.isEmpty()) {
            if (!repository.refs().isEmpty()) {
                throw TargetRepository.refusal("The target " + folder + " has commits, and no record of a history that"
                        + " was converted into it. Choose an empty folder. If it is a clone of a converted history,"
                        + " fetch the record: git fetch origin " + Ledger.REF + ":" + Ledger.REF);
            }
            if (repository.hasFiles()) {
                throw TargetRepository.refusal("The target " + folder + " is not empty. Choose another.");
            }
        } else if (!target.isUpdate()) {
            throw TargetRepository.refusal(
                    "The target " + folder
                            + " holds a converted history, or the start of one. Pass --update to go on from there, or choose another.");
        } else if (history.commits().stream().noneMatch(ledger.get().ids()::containsKey)) {
            throw TargetRepository.refusal("The history in " + folder
                    + " has no commit in common with the source. Check the paths, or convert into a new folder.");
        }
        return ledger;
    }
}

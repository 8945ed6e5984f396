package dev.abapformats.engine.pipeline;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.output.TargetFiles;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.repository.OpenRepository;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a plan's results into the target's files and into the report. Only this touches a destination. */
final class Assembly {
    private final Destination destination;
    private final TargetFiles files;
    private final GuardedFormat format;
    private final Plan plan;
    private final ReportBuilder report;
    private final List<ObjectEntry> entries = new ArrayList<>();

    Assembly(Destination destination, GuardedFormat format, Plan plan, ReportBuilder report) throws IOException {
        this.destination = destination;
        this.files = new TargetFiles(destination);
        this.format = format;
        this.plan = plan;
        this.report = report;
    }

    /** Of the files that the target has, an object's go unless a result keeps them. The others stay. */
    void startFrom(Optional<OpenRepository> target, boolean replacesCarryFolder) throws IOException {
        List<String> others = destination.existing().paths();
        if (target.isPresent()) {
            target.get().objects().forEach(entry -> entry.files().forEach(files::delete));
            others = new ArrayList<>(target.get().looseFiles());
            others.addAll(target.get().files().hidden());
        }
        for (String path : others) {
            if (replacesCarryFolder && path.startsWith(SafePaths.CARRY)) {
                files.delete(path);
            } else {
                files.keep(path, "a file of the target");
            }
        }
    }

    void add(Result result) throws IOException {
        switch (result) {
            case ObjectResult object -> place(object, Optional.empty());
            case Result.Stored(ObjectResult object, FileTree from) -> place(object, Optional.of(from));
            case Result.Descriptor(String path, Bytes content) -> files.put(path, content, "the format " + format.id());
            case Result.Restored(String path, FileTree from) -> copy(path, from);
            case Result.Removed(String path) -> files.delete(path);
            case Result.Copy(String path, FileTree from) -> {
                if (copy(path, from)) {
                    report.copied(path);
                    if (from instanceof OpenTree tree && tree.isExecutable(path)) {
                        destination.makeExecutable(path);
                    }
                }
            }
        }
    }

    Plan.Tally tally() {
        return new Plan.Tally(report.outcomes(), List.copyOf(entries), report.ofObjects());
    }

    void joinShares() throws IOException {
        files.putShares();
    }

    void carry(String path, Bytes content) throws IOException {
        files.put(path, content, "the carry folder");
    }

    /** The target as it will be, if nothing more is added. */
    FileTree files() {
        return files.view();
    }

    void commit() throws IOException {
        destination.remember(report.outcomes().stream()
                .filter(outcome -> outcome.status().isChange())
                .toList());
        files.commit();
    }

    private void place(ObjectResult object, Optional<FileTree> stored) throws IOException {
        for (ObjectEntry entry : object.entries()) {
            for (String path : entry.files()) {
                Bytes content = object.files().get(path);
                if (content == null && stored.isPresent()) {
                    files.copy(path, stored.get(), object.key());
                } else if (content == null) {
                    files.keep(path, object.key());
                } else if (format.isShare(object.key().type(), path)) {
                    String name = FileTree.nameOf(path);
                    FormatHandler handler = format.handler(object.key().type());
                    files.share(path, content, (whole, share) -> format.call(() -> handler.join(name, whole, share)));
                } else {
                    files.put(path, content, object.key());
                }
            }
        }
        entries.addAll(object.entries());
        if (plan.reports(object.key())) {
            report.add(object);
        }
    }

    /** Puts a file of no object into the target, or reports why not. */
    private boolean copy(String path, FileTree from) throws IOException {
        try {
            Optional<String> obstacle = files.obstacleTo(SafePaths.require(path));
            if (obstacle.isEmpty()) {
                files.copy(path, from, "a copied file");
                return true;
            }
            report.general()
                    .add(Losses.notCopied(path, "files whose path is taken")
                            .withDetail("The target has " + obstacle.get() + "."));
        } catch (FormatException e) {
            report.general().add(e.diagnostic().in(path));
        }
        return false;
    }
}

package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.output.TargetFiles;
import dev.abapformats.engine.pipeline.ReportBuilder;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the steps of one conversion share.
 *
 * @param source the repository that is read
 * @param selection the objects that count
 * @param format the target's format
 * @param options the options for that format
 * @param target what the user asked for
 * @param output the target's files
 * @param report the result so far
 * @param monitor who follows it
 */
public record ConversionContext(
        OpenRepository source,
        Selection selection,
        GuardedFormat format,
        Map<String, String> options,
        Target target,
        TargetFiles output,
        ReportBuilder report,
        Monitor monitor) {

    /** A writer for a repository whose earlier objects, if any, were placed in {@code former}. */
    public ObjectWriter writer(Repository repository, Lookup objects, Repository former, Lookup formerObjects) {
        Context context = new Context(format.id(), options, repository, objects, false, report.general());
        return new ObjectWriter(format, context, former, formerObjects);
    }

    /** Works on objects in parallel and puts their files into the target; returns where they are now. */
    public List<ObjectEntry> convertAll(List<ObjectKey> keys, Function<ObjectKey, ObjectResult> work)
            throws IOException {
        List<ObjectEntry> entries = new ArrayList<>();
        Parallel.forEach(keys, "Converting", monitor, work, object -> {
            place(object);
            entries.addAll(object.entries());
            report.add(object);
        });
        return entries;
    }

    /** Puts an object's files into the target, or keeps those that it has there. */
    public void place(ObjectResult object) throws IOException {
        for (ObjectEntry entry : object.entries()) {
            for (String path : entry.files()) {
                Bytes content = object.files().get(path);
                String name = FileTree.nameOf(path);
                if (content == null) {
                    output.keep(path, object.key());
                } else if (format.call(() -> format.handler(object.key().type()).isShare(name))) {
                    FormatHandler handler = format.handler(object.key().type());
                    output.share(path, content, (whole, share) -> format.call(() -> handler.join(name, whole, share)));
                } else {
                    output.put(path, content, object.key());
                }
            }
        }
    }

    public void putDescriptor(String path, Bytes content) throws IOException {
        output.put(path, content, "the format " + format.id());
    }

    /** Copies a file of no object from the source, or reports why not. */
    public void copy(String path) throws IOException {
        if (put(path, source.allFiles())) {
            report.copied(path);
            if (source.allFiles() instanceof FolderTree folder && folder.isExecutable(path)) {
                output.makeExecutable(path);
            }
        }
    }

    /** Puts a file of no object into the target, or reports why not. */
    public boolean put(String path, FileTree from) throws IOException {
        Parallel.checkCancelled(monitor);
        try {
            Optional<String> obstacle = output.obstacleTo(SafePaths.require(path));
            if (obstacle.isPresent()) {
                withhold(path, "files whose path is taken. The target has " + obstacle.get());
                return false;
            }
            output.put(path, IoFailures.read(from, path), "a copied file");
            return true;
        } catch (FormatException e) {
            report.general().add(e.diagnostic().in(path));
            return false;
        }
    }

    /** Reports a file of no object as lost. */
    public void withhold(String path, String why) {
        report.general()
                .add(Diagnostic.warning(Codes.LOST, "Not copied: " + why + ".").in(path));
    }

    /** The keys of the source's objects and of some others, sorted. */
    public static List<ObjectKey> keysOf(OpenRepository source, Stream<ObjectKey> others) {
        return Stream.concat(source.objects().stream().map(ObjectEntry::key), others)
                .sorted()
                .distinct()
                .toList();
    }
}

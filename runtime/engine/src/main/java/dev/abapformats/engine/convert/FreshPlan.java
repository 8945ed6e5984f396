package dev.abapformats.engine.convert;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectConverter;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.SelectedObjects;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a target that holds no repository yet. */
public final class FreshPlan implements Plan {
    private final ConversionContext context;
    private final OpenRepository source;
    private final ObjectWriter writer;
    private final ObjectConverter converter;

    public FreshPlan(ConversionContext context, OpenRepository source) {
        Optional<Diagnostic> misplacement = source.misplacement();
        if (misplacement.isPresent() && source.objects().isEmpty()) {
            throw new FormatException(misplacement.get());
        }
        this.context = context;
        this.source = source;
        this.writer = context.writer(source.facts(), source.lookup(), source.facts(), source.lookup());
        this.converter = new ObjectConverter(writer, source.lookup());
    }

    @Override
    public List<ObjectKey> keys() {
        return SelectedObjects.of(context.selection(), source).withPackagesIn(source, _ -> false).stream()
                .sorted()
                .toList();
    }

    @Override
    public ObjectResult convert(ObjectKey key) {
        return converter.convert(source.versionOf(key));
    }

    /** Writes the descriptors, and copies the files of no object. */
    @Override
    public List<Result> finish(Tally objects) throws IOException {
        List<Result> results = new ArrayList<>();
        Map<String, Bytes> descriptors = writer.descriptors(objects.entries());
        descriptors.forEach((path, content) -> results.add(new Result.Descriptor(path, content)));
        List<String> loose = source.looseFiles().stream()
                .filter(path -> !context.targetHas(path))
                .toList();
        Set<String> mistaken = mistaken(loose, descriptors, objects);
        String format = context.format().id();
        for (String path : loose) {
            if (mistaken.contains(path)) {
                context.findings()
                        .add(Losses.notCopied(path, "files of no object that " + format + " would take for its own"));
            } else {
                results.add(new Result.Copy(path, source.files().all()));
            }
        }
        if (source.files().all() instanceof OpenTree tree) {
            tree.links().forEach(path -> context.findings().add(Losses.linkNotCopied(path)));
        }
        for (String path : source.files().hidden()) {
            if (!path.startsWith(SafePaths.CARRY)) {
                context.findings()
                        .add(Diagnostic.info(Codes.OMITTED, "Not copied: left by an editor or a file manager.")
                                .in(path));
            } else if (writer.hasFormatOf(source)) {
                results.add(new Result.Restored(path, source.files().all()));
            } else {
                context.findings()
                        .add(Losses.notCopied(
                                SafePaths.CARRY,
                                "the carry folder, which leads back to another format than " + format));
            }
        }
        return results;
    }

    /** The files that the target's format would take for an object's or for a descriptor, if they were copied. */
    private Set<String> mistaken(List<String> loose, Map<String, Bytes> descriptors, Tally objects) throws IOException {
        GuardedFormat format = context.format();
        if (loose.isEmpty() || !format.canRead() || (writer.hasFormatOf(source) && !writer.layoutChanged())) {
            return new HashSet<>();
        }
        // The first object stands for all.
        Map<String, Bytes> written = new HashMap<>(descriptors);
        objects.with(Status::isWritten)
                .findFirst()
                .ifPresent(key -> written.putAll(
                        converter.convertWithoutLossCheck(source.versionOf(key)).files()));
        FileTree trial = new PartialTree(
                path -> written.containsKey(path)
                        ? Objects.requireNonNull(written.get(path))
                        : source.tree().read(path),
                Stream.concat(loose.stream(), written.keySet().stream())
                        .distinct()
                        .toList());
        Set<String> mistaken = new HashSet<>(loose);
        mistaken.removeAll(written.keySet());
        try {
            OpenRepository.index(format, trial, Map.of(), source.facts().rootPackage())
                    .looseFiles()
                    .forEach(mistaken::remove);
        } catch (FormatException theCopiesWouldSpoilIt) {
            Set<String> own =
                    descriptors.keySet().stream().map(FileTree::nameOf).collect(Collectors.toSet());
            mistaken.removeIf(path -> !own.contains(FileTree.nameOf(path))
                    && format.call(() -> format.plugin().parseFilename(FileTree.nameOf(path)))
                            .isEmpty());
        }
        return mistaken;
    }
}

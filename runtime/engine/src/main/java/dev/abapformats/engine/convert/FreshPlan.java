package dev.abapformats.engine.convert;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectConverter;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.SelectedObjects;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a target that holds no repository yet. */
public final class FreshPlan {

    private final ConversionContext run;
    private final OpenRepository source;

    /** The files of the first object that was written, to stand for all when the copies are tried out. */
    private final NavigableMap<ObjectKey, Map<String, Bytes>> sample = new TreeMap<>();

    public FreshPlan(ConversionContext run) {
        this.run = run;
        this.source = run.source();
    }

    public void convert() throws IOException {
        Optional<Diagnostic> misplacement = source.misplacement();
        if (misplacement.isPresent() && source.objects().isEmpty()) {
            throw new FormatException(misplacement.get());
        }
        ObjectWriter writer = run.writer(source.facts(), source.lookup(), source.facts(), source.lookup());
        ObjectConverter converter = new ObjectConverter(source, writer, source.lookup());
        List<ObjectEntry> entries = run.convertAll(
                SelectedObjects.of(run.selection(), source).withPackagesIn(source, key -> false).stream()
                        .sorted()
                        .toList(),
                key -> sampled(converter.convert(source.entriesOf(key))));
        NavigableMap<String, Bytes> descriptors = writer.descriptors(entries);
        for (Map.Entry<String, Bytes> descriptor : descriptors.entrySet()) {
            run.putDescriptor(descriptor.getKey(), descriptor.getValue());
        }
        List<String> loose = source.looseFiles();
        loose.removeIf(run.output()::had);
        Set<String> mistaken =
                converter.isSameFormat() && !writer.layoutChanged() ? Set.of() : mistaken(loose, descriptors);
        for (String path : loose) {
            if (mistaken.contains(path)) {
                run.withhold(path, "files of no object that " + run.format().id() + " would take for its own");
            } else {
                run.copy(path);
            }
        }
    }

    private ObjectResult sampled(ObjectResult object) {
        synchronized (sample) {
            if (!object.files().isEmpty()) {
                sample.put(object.key(), object.files());
                sample.tailMap(sample.firstKey(), false).clear();
            }
        }
        return object;
    }

    /** The files that the target's format would take for an object's or for a descriptor, if they were copied. */
    private Set<String> mistaken(List<String> loose, Map<String, Bytes> descriptors) throws IOException {
        GuardedFormat format = run.format();
        if (loose.isEmpty() || !format.canRead()) {
            return Set.of();
        }
        Map<String, Bytes> written = new HashMap<>(descriptors);
        synchronized (sample) {
            sample.values().forEach(written::putAll);
        }
        List<String> paths = Stream.concat(loose.stream(), written.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        FileTree trial = new FileTree() {
            @Override
            public List<String> paths() {
                return paths;
            }

            @Override
            public Bytes read(String path) throws IOException {
                Bytes content = written.get(path);
                return content != null ? content : source.tree().read(path);
            }
        };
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

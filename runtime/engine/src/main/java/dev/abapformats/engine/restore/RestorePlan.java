package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.carry.CarriedFile;
import dev.abapformats.engine.carry.CarriedObject;
import dev.abapformats.engine.carry.CarryFolder;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.carry.Digests;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectConverter;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.ObjectUpdater;
import dev.abapformats.engine.plan.SourceProjection;
import dev.abapformats.engine.plan.SourceProjection.Author;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Converts back to the format that the source's carry folder came from: an update onto what it carries. */
public final class RestorePlan {

    private final ConversionContext run;
    private final OpenRepository source;
    private final OpenRepository origin;
    private final CarryFolder carry;
    private final Map<ObjectKey, CarriedObject> objects;
    private final ObjectConverter converter;
    private final ObjectUpdater updater;
    private final ObjectWriter writer;
    private final AssumedValueFilter assumptions;

    /** Whether a file was edited that the conversion joined from shares. Any object may have changed with it. */
    private boolean sharesChanged;

    public RestorePlan(ConversionContext run, CarryFolder carry) throws IOException {
        this.run = run;
        this.source = run.source();
        this.carry = carry;
        this.objects = carry.header().hasFirstMappings() ? FormerKeys.of(carry, run.format()) : carry.objects();
        Repository former = originOf(run.format(), carry.header(), carry.descriptors());
        Repository repository = former.withPackages(source.facts().packages());
        if (!repository.packages().containsKey(repository.rootPackage()) && !repository.equals(former)) {
            repository = repository.withRootPackage(source.facts().rootPackage());
        }
        List<ObjectEntry> entries = objects.values().stream()
                .flatMap(object -> object.places().stream())
                .toList();
        this.origin = OpenRepository.of(run.format(), carry, new RepositoryIndex(former, entries, List.of()));
        this.writer = run.writer(repository, source.lookup(), former, source.lookup());
        this.converter = new ObjectConverter(source, writer, source.lookup());
        Author author = carry.header().hasFirstMappings() ? Author.FIRST_CONVERSION : Author.CONVERSION;
        SourceProjection view =
                new SourceProjection(source, origin, origin.lookup().or(source.lookup()), author);
        this.assumptions = new AssumedValueFilter(source, writer, view);
        this.updater = new ObjectUpdater(source, origin, view, Optional.empty(), writer);
    }

    /** The repository that converting back writes: the header's, with the settings of the carried descriptors. */
    public static Repository originOf(GuardedFormat format, CarryHeader header, FileTree descriptors)
            throws IOException {
        Repository origin = header.origin();
        try {
            return origin.withRemainder(OpenRepository.index(format, descriptors, Map.of(), origin.rootPackage())
                    .facts()
                    .remainder());
        } catch (FormatException noRepositoryWithoutObjects) {
            return origin;
        }
    }

    /** Rebuilds the origin. If it {@code carriesAnew}, a carry folder that the origin had is left out. */
    public void convert(boolean carriesAnew) throws IOException {
        sharesChanged = carry.objects().values().stream()
                .anyMatch(carried -> carried.places().isEmpty()
                        && !source.format().supports(carried.key().type())
                        && !isUnchanged(carried));
        SelectedObjects selected = SelectedObjects.of(run.selection(), source, origin);
        Set<ObjectKey> chosen = selected.withPackagesIn(source, key -> false);
        chosen.addAll(selected.withPackagesIn(origin, key -> false));
        List<ObjectKey> keys = ConversionContext.keysOf(source, objects.keySet().stream()).stream()
                .filter(key -> chosen.contains(key) && !isByProduct(key) && !isDeleted(key))
                .toList();
        Set<String> loose = ConcurrentHashMap.newKeySet();
        loose.addAll(source.looseFiles());
        NavigableMap<String, Bytes> descriptors = writer.descriptors(run.convertAll(keys, key -> {
            ObjectResult object = assumptions.dropFrom(restore(key));
            // Before its type was mapped, an object's file may have been copied as a file of no object.
            object.files().forEach((path, content) -> {
                if (loose.contains(path) && content.equals(IoFailures.read(source.tree(), path))) {
                    loose.remove(path);
                }
            });
            return object;
        }));
        Set<String> paths = new TreeSet<>(loose);
        paths.addAll(descriptors.keySet());
        paths.addAll(carry.files().keySet());
        Map<String, Bytes> unedited = uneditedDescriptors();
        paths.removeIf(path -> run.output().had(path) || (carriesAnew && path.startsWith(SafePaths.CARRY)));
        for (String path : paths) {
            CarriedFile carried = carry.files().get(path);
            Bytes descriptor = descriptors.get(path);
            boolean isAsInOrigin = (descriptor != null && descriptor.equals(unedited.get(path)))
                    || (carried != null && carried.converted().equals(digestOf(path, descriptor, loose)));
            if (isAsInOrigin) {
                if (carried != null && !carried.sha256().isEmpty()) {
                    run.put(path, carry);
                }
            } else if (descriptor != null) {
                run.putDescriptor(path, descriptor);
            } else if (loose.contains(path)) {
                run.copy(path);
            }
        }
    }

    /**
     * The descriptors that the formats at hand would write for the origin, where the carried digests are of what the
     * first mappings wrote. One that the origin lacks is not among them once an edit may need it.
     */
    private Map<String, Bytes> uneditedDescriptors() {
        if (!carry.header().hasFirstMappings()) {
            return Map.of();
        }
        Map<String, Bytes> descriptors = writer.formerDescriptors(origin.objects());
        if (!objects.values().stream().allMatch(this::isUnchanged)) {
            descriptors.keySet().retainAll(new HashSet<>(carry.paths()));
        }
        return descriptors;
    }

    private String digestOf(String path, @Nullable Bytes descriptor, Set<String> loose) {
        if (descriptor != null) {
            return Digests.of(descriptor);
        }
        return loose.contains(path) ? Digests.of(IoFailures.read(source.tree(), path)) : "";
    }

    private ObjectResult restore(ObjectKey key) {
        List<ObjectEntry> now = source.entriesOf(key);
        CarriedObject carried = objects.get(key);
        if (carried == null || carried.places().isEmpty()) {
            return converter.convert(now);
        }
        if (isUnchanged(carried) && (now.isEmpty() || !sharesChanged)) {
            return completed(updater.keep(carried.places(), Status.ADDED));
        }
        if (carried.converted().isEmpty() && !carry.header().hasFirstMappings()) {
            // It never reached the source, so this is a new object of the same name. Only grown mappings can bring it.
            return converter.convert(now);
        }
        String originalPackage = carried.places().get(0).packageName();
        ObjectResult changed = updater.change(
                now, carried.places(), name -> name.equals(carried.convertedPackage()) ? originalPackage : name);
        return changed.status().isWritten()
                ? completed(changed)
                : new ObjectResult(key, changed.status(), List.of(), Map.of(), changed.diagnostics());
    }

    /** The target is new, so the files that an update would leave alone are fetched from the carry folder. */
    private ObjectResult completed(ObjectResult object) {
        Map<String, Bytes> files = new HashMap<>(object.files());
        for (ObjectEntry entry : object.entries()) {
            entry.files().forEach(path -> files.computeIfAbsent(path, absent -> IoFailures.read(carry, path)));
        }
        return new ObjectResult(object.key(), Status.ADDED, object.entries(), files, object.diagnostics());
    }

    /** Whether the conversion made up the object, a package for instance, and nobody has touched it since. */
    private boolean isByProduct(ObjectKey key) {
        CarriedObject carried = objects.get(key);
        return carried != null && carried.places().isEmpty() && isUnchanged(carried);
    }

    private boolean isDeleted(ObjectKey key) {
        CarriedObject carried = objects.get(key);
        return carried != null
                && !carried.converted().isEmpty()
                && source.entriesOf(key).isEmpty();
    }

    private boolean isUnchanged(CarriedObject carried) {
        List<ObjectEntry> now = source.entriesOf(carried.key());
        try {
            return (now.isEmpty() || now.get(0).packageName().equals(carried.convertedPackage()))
                    && Digests.of(now, source.tree()).equals(carried.converted());
        } catch (FormatException reportedWhenItIsRead) {
            return false;
        }
    }
}

package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.engine.carry.CarriedFile;
import dev.abapformats.engine.carry.CarriedObject;
import dev.abapformats.engine.carry.CarryFolder;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.carry.ObjectDigest;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectConverter;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.ObjectUpdater;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Converts back to the format that the source's carry folder came from: an update onto what it carries. */
public final class RestorePlan implements Plan {
    private final ConversionContext context;
    private final OpenRepository source;
    private final OpenRepository origin;
    private final CarryFolder carry;
    private final Map<ObjectKey, CarriedObject> objects;
    private final ObjectWriter writer;
    private final ObjectConverter converter;
    private final ObjectUpdater updater;
    private final AssumedValueFilter assumedValues;

    /** Whether a file was edited that the conversion joined from shares. Any object may have changed with it. */
    private final boolean sharesChanged;

    /** The source's files of no object, less those that turn out to be an object's. */
    private final Set<String> loose = ConcurrentHashMap.newKeySet();

    public RestorePlan(ConversionContext context, OpenRepository source, CarryFolder carry) throws IOException {
        this.context = context;
        this.source = source;
        this.carry = carry;
        GuardedFormat format = context.format();
        this.objects = carry.header().hasFirstMappings() ? FormerKeys.of(carry, format) : carry.objects();
        Repository former = originOf(format, carry.header(), carry.descriptors());
        Repository facts = former.withPackages(source.facts().packages());
        if (!facts.packages().containsKey(facts.rootPackage()) && !facts.equals(former)) {
            facts = facts.withRootPackage(source.facts().rootPackage());
        }
        List<ObjectEntry> entries = objects.values().stream()
                .flatMap(object -> object.places().stream())
                .toList();
        OpenRepository carried = OpenRepository.of(format, carry, new RepositoryIndex(former, entries, List.of()));
        this.origin = carried.withLookup(carried.lookup().or(source.lookup()));
        this.writer = new ObjectWriter(
                format,
                new Context(
                        format.id(),
                        context.options(),
                        facts,
                        source.lookup(),
                        false,
                        context.findings(),
                        !carry.header().notesCoverage()),
                former,
                source.lookup());
        this.converter = new ObjectConverter(writer, source.lookup());
        this.updater = new ObjectUpdater(
                source,
                origin,
                new EarlierConversion(source, origin, carry.header(), objects),
                Optional.empty(),
                writer);
        this.assumedValues = new AssumedValueFilter(source, origin, writer);
        this.sharesChanged = objects.values().stream()
                .anyMatch(object -> object.places().isEmpty()
                        && !source.format().supports(object.key().type())
                        && !isUnchanged(object));
        loose.addAll(source.looseFiles());
    }

    /** The repository that converting back writes: the header's, with the settings of the carried descriptors. */
    static Repository originOf(GuardedFormat format, CarryHeader header, FileTree descriptors) throws IOException {
        Repository origin = header.origin();
        try {
            return origin.withRemainder(OpenRepository.index(format, descriptors, Map.of(), origin.rootPackage())
                    .facts()
                    .remainder());
        } catch (FormatException noRepositoryWithoutObjects) {
            return origin;
        }
    }

    @Override
    public List<ObjectKey> keys() {
        SelectedObjects selected = SelectedObjects.of(context.selection(), source, origin);
        Set<ObjectKey> chosen = selected.withPackagesIn(source, _ -> false);
        chosen.addAll(selected.withPackagesIn(origin, _ -> false));
        return chosen.stream()
                .filter(key -> !isByProduct(key) && !isDeleted(key))
                .sorted()
                .toList();
    }

    @Override
    public ObjectResult convert(ObjectKey key) {
        ObjectResult object = assumedValues.dropFrom(restore(key));
        // Before its type was mapped, an object's file may have been copied as a file of no object.
        object.files().forEach((path, content) -> {
            if (loose.contains(path) && content.equals(IoFailures.read(source.tree(), path))) {
                loose.remove(path);
            }
        });
        return object;
    }

    /** Gives each other file as the origin had it, unless it was edited. A new carry folder replaces the origin's. */
    @Override
    public List<Result> finish(Tally restored) {
        Map<String, Bytes> descriptors = writer.descriptors(restored.entries());
        Map<String, Bytes> unedited = uneditedDescriptors();
        Set<String> paths = new TreeSet<>(loose);
        paths.addAll(descriptors.keySet());
        paths.addAll(carry.files().keySet());
        paths.removeIf(
                path -> context.targetHas(path) || (context.target().isCarry() && path.startsWith(SafePaths.CARRY)));
        List<Result> results = new ArrayList<>();
        for (String path : paths) {
            CarriedFile carried = carry.files().get(path);
            Bytes descriptor = descriptors.get(path);
            boolean isAsInOrigin = (descriptor != null && descriptor.equals(unedited.get(path)))
                    || (carried != null && carried.converted().equals(digestOf(path, descriptor)));
            if (isAsInOrigin) {
                if (carried != null && !carried.sha256().isEmpty()) {
                    results.add(new Result.Restored(path, carry));
                }
            } else if (descriptor != null) {
                results.add(new Result.Descriptor(path, descriptor));
            } else if (loose.contains(path)) {
                results.add(new Result.Copy(path, source.files().all()));
            }
        }
        return results;
    }

    /**
     * The descriptors that the formats at hand would write for the origin, since the carried digests may be of what
     * earlier mappings wrote. One that the origin lacks is not among them once an edit may need it.
     */
    private Map<String, Bytes> uneditedDescriptors() {
        Map<String, Bytes> descriptors = writer.formerDescriptors(origin.objects());
        if (!objects.values().stream().allMatch(this::isUnchanged)) {
            descriptors.keySet().retainAll(new HashSet<>(carry.paths()));
        }
        return descriptors;
    }

    private String digestOf(String path, @Nullable Bytes descriptor) {
        if (descriptor != null) {
            return Sha256.hex(descriptor);
        }
        return loose.contains(path) ? Sha256.hex(IoFailures.read(source.tree(), path)) : "";
    }

    private ObjectResult restore(ObjectKey key) {
        ObjectVersion now = source.versionOf(key);
        CarriedObject carried = objects.get(key);
        if (carried == null || carried.places().isEmpty()) {
            return converter.convert(now);
        }
        if (isUnchanged(carried) && (!now.exists() || !sharesChanged)) {
            return completed(updater.keep(origin.versionOf(key), Status.ADDED));
        }
        if (carried.converted().isEmpty() && !canHold(now)) {
            // It could not reach the source, so this is a new object of the same name.
            return converter.convert(now);
        }
        String originalPackage = carried.places().get(0).packageName();
        ObjectResult changed =
                updater.change(key, name -> name.equals(carried.convertedPackage()) ? originalPackage : name);
        return changed.status().isWritten()
                ? completed(changed)
                : ObjectResult.untouched(key, changed.status(), List.of()).saying(changed.diagnostics());
    }

    private boolean canHold(ObjectVersion now) {
        try {
            return Projection.of(origin.versionOf(now.key()), now) instanceof Projection.Held;
        } catch (FormatException brokenInTheOrigin) {
            return false;
        }
    }

    /** The target is new, so the files that an update would leave alone are fetched from the carry folder. */
    private ObjectResult completed(ObjectResult object) {
        Map<String, Bytes> files = new HashMap<>(object.files());
        for (ObjectEntry entry : object.entries()) {
            entry.files().forEach(path -> files.computeIfAbsent(path, absent -> IoFailures.read(carry, path)));
        }
        return object.with(Status.ADDED).withFiles(files);
    }

    /** Whether the conversion made up the object, a package for instance, and nobody has touched it since. */
    private boolean isByProduct(ObjectKey key) {
        CarriedObject carried = objects.get(key);
        return carried != null && carried.places().isEmpty() && isUnchanged(carried);
    }

    private boolean isDeleted(ObjectKey key) {
        CarriedObject carried = objects.get(key);
        return carried != null && !carried.converted().isEmpty() && !source.has(key);
    }

    private boolean isUnchanged(CarriedObject carried) {
        List<ObjectEntry> now = source.entriesOf(carried.key());
        try {
            return (now.isEmpty() || now.get(0).packageName().equals(carried.convertedPackage()))
                    && ObjectDigest.of(now, source.tree()).equals(carried.converted());
        } catch (FormatException reportedWhenItIsRead) {
            return false;
        }
    }
}

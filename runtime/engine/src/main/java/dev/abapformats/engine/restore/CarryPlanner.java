package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.carry.CarriedFile;
import dev.abapformats.engine.carry.CarriedObject;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.carry.CarryWriter;
import dev.abapformats.engine.carry.Digests;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectConverter;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Rehearses the way back from the finished target, and carries whatever would not come out as it is in the source. */
public final class CarryPlanner {

    private final ConversionContext run;
    private final OpenRepository origin;
    private final OpenRepository converted;
    private final CarryHeader header;
    private final ObjectWriter writer;

    private final CarryWriter folder;
    private int objects;

    /** Where converting back puts an object, and what must be carried for that, if anything. */
    private record Need(List<ObjectEntry> entries, @Nullable CarriedObject object, Map<String, Bytes> files) {}

    public CarryPlanner(ConversionContext run) throws IOException {
        this.run = run;
        this.origin = run.source();
        GuardedFormat format = origin.format();
        Repository facts = origin.facts().withRemainder(Remainder.NONE);
        this.converted = OpenRepository.index(run.format(), run.output().view(), Map.of(), facts.rootPackage());
        this.header = new CarryHeader(
                format.id(),
                run.format().id(),
                facts.withPackages(converted.facts().packages()));
        Repository repository = RestorePlan.originOf(
                format, header, new PartialTree(origin.tree(), origin.index().descriptors()));
        Context context = new Context(format.id(), Map.of(), repository, converted.lookup(), false, new Findings());
        this.writer = new ObjectWriter(format, context, repository, converted.lookup());

        this.folder = new CarryWriter(run.output());
    }

    /** Writes the carry folder, and if {@code withOwnCarry} puts into it one that the source has. */
    public void carry(boolean withOwnCarry) throws IOException {
        List<ObjectEntry> entries = new ArrayList<>();
        List<ObjectKey> keys =
                ConversionContext.keysOf(origin, converted.objects().stream().map(ObjectEntry::key));
        Parallel.forEach(keys, "Carrying", run.monitor(), this::needOf, need -> {
            entries.addAll(need.entries());
            if (need.object() != null) {
                folder.add(need.object(), need.files());
                objects += need.files().isEmpty() ? 0 : 1;
            }
        });
        carryFiles(writer.descriptors(entries), withOwnCarry);
        folder.finish(header);
        String message = SafePaths.CARRY + " holds what converting back to "
                + origin.format().id() + " needs, with the files of " + objects
                + (objects == 1 ? " object." : " objects.");
        run.report().general().add(Diagnostic.info(Codes.CARRIED, message));
    }

    private Need needOf(ObjectKey key) {
        List<ObjectEntry> places = origin.entriesOf(key);
        List<ObjectEntry> now = converted.entriesOf(key);
        try {
            Map<String, Bytes> files = new TreeMap<>();
            for (ObjectEntry place : places) {
                for (String path : place.files()) {
                    files.put(SafePaths.require(path), IoFailures.read(origin.tree(), path));
                }
            }
            if (!now.isEmpty()) {
                ObjectResult rebuilt = rebuiltAlone(now, files);
                if (rebuilt != null) {
                    return new Need(rebuilt.entries(), null, Map.of());
                }
            }
            // A source often has the same bytes in both formats.
            Map<Bytes, String> known = new HashMap<>();
            String sha256 = Digests.of(places, new MemoryTree(files), known);
            String packageName = now.isEmpty() ? "" : now.get(0).packageName();
            return new Need(
                    places,
                    new CarriedObject(key, places, sha256, packageName, Digests.of(now, converted.tree(), known)),
                    files);
        } catch (FormatException e) {
            run.report().general().add(e.diagnostic().about(key));
            return new Need(List.of(), null, Map.of());
        }
    }

    /**
     * The way back of an object, if it gives these files. Files that it gives only with the help of other objects do
     * not count, since an edit to one of those would reach into them.
     */
    private @Nullable ObjectResult rebuiltAlone(List<ObjectEntry> places, Map<String, Bytes> files) {
        Set<ObjectKey> wanted = new HashSet<>();
        ObjectResult rebuilt = rehearse(places, key -> {
            wanted.add(key);
            return Optional.empty();
        });
        boolean isExact = rebuilt.status().isWritten()
                && rebuilt.files().equals(files)
                && (wanted.stream().allMatch(key -> converted.entriesOf(key).isEmpty())
                        || rehearse(places, converted.lookup()).files().equals(files));
        return isExact ? rebuilt : null;
    }

    private ObjectResult rehearse(List<ObjectEntry> places, Lookup others) {
        return new ObjectConverter(converted, writer, others, others).rehearse(places);
    }

    private void carryFiles(Map<String, Bytes> descriptors, boolean withOwnCarry) throws IOException {
        Set<String> own = new HashSet<>(origin.index().descriptors());
        Set<String> present = new HashSet<>(own);
        present.addAll(origin.looseFiles());
        present.addAll(origin.hiddenFiles());
        present.removeIf(path -> !withOwnCarry && path.startsWith(SafePaths.CARRY));
        Set<String> copies = new HashSet<>(converted.looseFiles());
        Set<String> paths = new TreeSet<>(present);
        paths.addAll(copies);
        paths.addAll(descriptors.keySet());
        for (String path : paths) {
            Parallel.checkCancelled(run.monitor());
            try {
                Bytes wanted = present.contains(path) ? IoFailures.read(origin.allFiles(), path) : null;
                Bytes given = descriptors.get(path);
                if (given == null && copies.contains(path)) {
                    given = IoFailures.read(converted.tree(), path);
                }
                if (own.contains(path) || !Objects.equals(wanted, given)) {
                    folder.add(
                            new CarriedFile(
                                    SafePaths.require(path), own.contains(path), digestOf(wanted), digestOf(given)),
                            wanted);
                }
            } catch (FormatException e) {
                run.report().general().add(e.diagnostic().in(path));
            }
        }
    }

    private static String digestOf(@Nullable Bytes content) {
        return content == null ? "" : Digests.of(content);
    }
}

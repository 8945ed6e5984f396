package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.support.Plural;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.engine.carry.CarriedFile;
import dev.abapformats.engine.carry.CarriedObject;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.carry.CarryWriter;
import dev.abapformats.engine.carry.ObjectDigest;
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
import dev.abapformats.engine.projection.PathFilter;
import dev.abapformats.engine.repository.ObjectVersion;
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

/** Tries the way back from the finished target, and carries whatever would not come out as it is in the source. */
public final class CarryPlanner {
    private final Findings findings;
    private final Monitor monitor;
    private final OpenRepository origin;
    private final OpenRepository converted;
    private final CarryHeader header;
    private final ObjectWriter writer;
    private int objects;

    /** Where converting back puts an object, and what must be carried for that, if anything. */
    private record Need(List<ObjectEntry> entries, @Nullable CarriedObject object, Map<String, Bytes> files) {}

    /** @param target the files that the target will have */
    public CarryPlanner(ConversionContext conversion, OpenRepository origin, FileTree target, Monitor monitor)
            throws IOException {
        this.findings = conversion.findings();
        this.monitor = monitor;
        this.origin = origin;
        GuardedFormat format = origin.format();
        Repository facts = origin.facts().withRemainder(Remainder.NONE);
        this.converted = OpenRepository.index(conversion.format(), target, Map.of(), facts.rootPackage());
        this.header = new CarryHeader(
                format.id(),
                conversion.format().id(),
                facts.withPackages(converted.facts().packages()));
        Repository repository = RestorePlan.originOf(
                format, header, new PartialTree(origin.tree(), origin.index().descriptors()));
        Context context = new Context(format.id(), Map.of(), repository, converted.lookup(), false, new Findings());
        this.writer = new ObjectWriter(format, context, repository, converted.lookup());
    }

    /** An update cannot see changes to what only the target's carry folder holds, so that may be out of date. */
    public static void warnIfNotRenewed(ConversionContext update) {
        if (update.targetHas(CarryHeader.PATH)) {
            update.findings()
                    .add(Diagnostic.warning(
                                    Codes.CARRIED,
                                    SafePaths.CARRY
                                            + " was not renewed, so converting back gives what it held before, even objects that were deleted since.")
                            .withRemedy("Update with --carry, or remove that folder."));
        }
    }

    /** Fills a carry folder, and if {@code withOwnCarry} puts into it one that the source has. */
    public void carry(CarryWriter folder, boolean withOwnCarry) throws IOException {
        List<ObjectEntry> entries = new ArrayList<>();
        Parallel.forEach(origin.keysWith(converted.keys()), "Carrying", monitor, this::needOf, need -> {
            entries.addAll(need.entries());
            if (need.object() != null) {
                folder.add(need.object(), need.files());
                objects += need.files().isEmpty() ? 0 : 1;
            }
        });
        carryFiles(folder, writer.descriptors(entries), withOwnCarry);
        folder.finish(header);
        findings.add(Diagnostic.info(
                Codes.CARRIED,
                SafePaths.CARRY + " holds what converting back to "
                        + origin.format().id() + " needs, with the files of " + Plural.count(objects, "object") + "."));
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
            List<String> coverage = List.of();
            if (!now.isEmpty()) {
                // Files that come back only with the help of other objects do not count, since an edit to one of those
                // would reach into them.
                Set<ObjectKey> wanted = new HashSet<>();
                Lookup none = other -> {
                    wanted.add(other);
                    return Optional.empty();
                };
                ObjectVersion alone = converted.withLookup(none).versionOf(key);
                ObjectResult rebuilt = wayBack(alone);
                if (rebuilt.status().isWritten()
                        && rebuilt.files().equals(files)
                        && (wanted.stream().noneMatch(converted::has)
                                || wayBack(converted.versionOf(key)).files().equals(files))) {
                    return new Need(rebuilt.entries(), null, Map.of());
                }
                coverage = coverageOf(alone);
            }
            // A source often has the same bytes in both formats.
            Map<Bytes, String> known = new HashMap<>();
            String sha256 = ObjectDigest.of(places, new MemoryTree(files), known);
            String packageName = now.isEmpty() ? "" : now.get(0).packageName();
            return new Need(
                    places,
                    new CarriedObject(
                            key, places, sha256, packageName, ObjectDigest.of(now, converted.tree(), known), coverage),
                    files);
        } catch (FormatException e) {
            findings.add(e.diagnostic().about(key));
            return new Need(List.of(), null, Map.of());
        }
    }

    private static List<String> coverageOf(ObjectVersion version) {
        try {
            return PathFilter.pathsIn(version.model());
        } catch (FormatException nothingCanBeRead) {
            return List.of();
        }
    }

    private ObjectResult wayBack(ObjectVersion version) {
        return new ObjectConverter(writer, version.repository().lookup()).convertWithoutLossCheck(version);
    }

    private void carryFiles(CarryWriter folder, Map<String, Bytes> descriptors, boolean withOwnCarry)
            throws IOException {
        Set<String> own = new HashSet<>(origin.index().descriptors());
        Set<String> present = new HashSet<>(own);
        present.addAll(origin.looseFiles());
        present.addAll(origin.files().hidden());
        present.removeIf(path -> !withOwnCarry && path.startsWith(SafePaths.CARRY));
        Set<String> copies = new HashSet<>(converted.looseFiles());
        Set<String> paths = new TreeSet<>(present);
        paths.addAll(copies);
        paths.addAll(descriptors.keySet());
        for (String path : paths) {
            Parallel.checkCancelled(monitor);
            try {
                Bytes wanted =
                        present.contains(path) ? IoFailures.read(origin.files().all(), path) : null;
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
                findings.add(e.diagnostic().in(path));
            }
        }
    }

    private static String digestOf(@Nullable Bytes content) {
        return content == null ? "" : Sha256.hex(content);
    }
}

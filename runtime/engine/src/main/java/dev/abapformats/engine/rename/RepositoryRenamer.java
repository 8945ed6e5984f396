package dev.abapformats.engine.rename;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.plugin.CachedLookup;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.StoredObject;
import dev.abapformats.engine.references.locate.Positions;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.rename.names.NewNames;
import dev.abapformats.engine.rename.object.Doubt;
import dev.abapformats.engine.rename.object.Doubts;
import dev.abapformats.engine.rename.object.ObjectRenamer;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Renames all objects of a repository, in parallel. */
final class RepositoryRenamer {
    private final OpenRepository source;
    private final ReferenceIndex index;
    private final NewNames names;
    private final ObjectRenamer renamer;
    private final List<Diagnostic> findings;
    private final Map<ObjectKey, ObjectKey> oldKeys = new HashMap<>();

    /** @param placed its files; none if the names have faults, or its format cannot write */
    private record Result(Optional<RenamedFiles.Placed> placed, List<Diagnostic> findings) {}

    /** @param findings has what is known of the names, and takes what the objects add */
    RepositoryRenamer(
            OpenRepository source,
            ReferenceIndex index,
            NewNames names,
            boolean includesLiterals,
            List<Diagnostic> findings) {
        this.source = source;
        this.index = index;
        this.names = names;
        this.findings = findings;
        GuardedFormat format = source.format();
        this.renamer = new ObjectRenamer(
                names,
                includesLiterals,
                name -> format.call(() -> format.plugin().inFilename(name)));
        index.keys().forEach(key -> oldKeys.put(names.keyOf(key), key));
    }

    /**
     * The renamed repository; empty if a name has a fault.
     *
     * @param origins takes, for the path of each of its files, the one that the file has in the source
     */
    Optional<OpenRepository> run(Map<String, String> origins, Monitor monitor) throws IOException {
        Repository facts = renamed(source.facts());
        Lookup objects = new CachedLookup(this::find)
                .listing(type ->
                        oldKeys.keySet().stream().filter(key -> key.type().equals(type)));
        Optional<RenamedFiles> files = hasFaults() || !source.format().canWrite()
                ? Optional.empty()
                : Optional.of(new RenamedFiles(source, facts, objects));
        List<ObjectVersion> versions = index.keys().stream()
                .flatMap(key -> source.versionOf(key).places().stream())
                .toList();
        Parallel.forEach(
                versions.stream().map(ObjectVersion::entry).toList(),
                "Renaming",
                monitor,
                entry -> rename(entry, files),
                result -> {
                    findings.addAll(result.findings());
                    result.placed().ifPresent(placed -> {
                        files.orElseThrow().add(placed);
                        origins.putAll(placed.origins());
                    });
                });
        if (hasFaults()) {
            return Optional.empty();
        }
        OpenRepository renamed = files.isPresent() ? files.get().open() : view(facts);
        searchOtherFiles(renamed);
        return Optional.of(renamed);
    }

    private boolean hasFaults() {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }

    private Repository renamed(Repository facts) {
        Map<String, String> packages = new HashMap<>();
        facts.packages().forEach((name, parent) -> packages.put(names.packageOf(name), names.packageOf(parent)));
        String root = names.packageOf(facts.rootPackage());
        String name = facts.name().equals(facts.rootPackage()) ? root : facts.name();
        return new Repository(name, root, facts.originalLanguage(), packages, facts.remainder());
    }

    private Result rename(ObjectEntry entry, Optional<RenamedFiles> files) {
        ObjectVersion version = source.versionOf(entry.key()).places().stream()
                .filter(place -> place.entry().equals(entry))
                .findFirst()
                .orElseThrow();
        AbapObject old;
        try {
            old = version.object();
        } catch (FormatException _) {
            // It fails again in its own turn.
            AbapObject broken = AbapObject.of(entry.key()).withPackage(names.packageOf(entry.packageName()));
            return new Result(files.map(all -> all.keep(entry, broken)), List.of());
        }
        Findings found = new Findings(entry);
        Doubts doubts = new Doubts(names, () -> new StoredObject(source, entry).positions());
        ObjectRenamer.Renamed renamed = rename(old, doubts);
        renamed.faults().forEach(found::add);
        Optional<RenamedFiles.Placed> placed =
                files.map(all -> all.write(version, renamed.object(), renamed.fileNames(), found));
        if (isLeft(old)) {
            // Its format has given it its new package.
            doubts.inFiles(
                    Doubt.UNMAPPED,
                    placed.map(RenamedFiles.Placed::contents)
                            .orElseGet(() -> List.copyOf(version.files().files().values())));
        }
        doubts.list().forEach(found::add);
        Consequences.of(old, renamed.object()).forEach(found::add);
        return new Result(placed, found.list());
    }

    /** Nothing is known of an object without a mapping, unless its type says that it follows another. */
    private boolean isLeft(AbapObject object) {
        return object.isOpaque() && names.keyOf(object.key()).equals(object.key());
    }

    private ObjectRenamer.Renamed rename(AbapObject old, Doubts doubts) {
        if (isLeft(old)) {
            return new ObjectRenamer.Renamed(
                    old.withPackage(names.packageOf(old.packageName())), name -> name, List.of());
        }
        Map<Symbol, Boolean> hidden = new HashMap<>();
        return renamer.rename(old, symbol -> hidden.computeIfAbsent(symbol, _ -> isHidden(old.key(), symbol)), doubts);
    }

    private boolean isHidden(ObjectKey user, Symbol symbol) {
        synchronized (index) {
            return index.isHidden(user, symbol);
        }
    }

    private AbapObject renameQuietly(AbapObject old) {
        return rename(old, Doubts.ignored(names)).object();
    }

    private Optional<AbapObject> find(ObjectKey key) {
        return Optional.ofNullable(oldKeys.get(key))
                .flatMap(source.lookup()::find)
                .map(this::renameQuietly);
    }

    private void searchOtherFiles(OpenRepository renamed) throws IOException {
        for (String path : Stream.concat(source.index().descriptors().stream(), source.looseFiles().stream())
                .toList()) {
            try {
                ObjectEntry entry = new ObjectEntry(new ObjectKey("FILE", path), "", List.of(path));
                ObjectFiles file = source.load(entry);
                Doubts doubts = new Doubts(
                        names, () -> new Positions(entry, file, AbapObject.of(entry.key()), _ -> Optional.empty()));
                doubts.inFiles(Doubt.FILE, renamed.load(entry).files().values());
                doubts.list().stream().limit(1).forEach(findings::add);
            } catch (FormatException _) {
                // The copy reports a file that cannot be read.
            }
        }
    }

    /** A format that cannot write has no renamed files, and so no target can be compared with them. */
    private OpenRepository view(Repository facts) {
        List<ObjectEntry> entries = source.objects().stream()
                .map(entry ->
                        new ObjectEntry(names.keyOf(entry.key()), names.packageOf(entry.packageName()), entry.files()))
                .toList();
        return source.seenAs(
                new RepositoryIndex(facts, entries, source.index().descriptors()), (object, needsRemainder, found) -> {
                    ObjectEntry stored = source.entriesOf(oldKeys.getOrDefault(object.key(), object.key()))
                            .getFirst();
                    ObjectFiles old = new ObjectFiles(stored.key(), stored.packageName(), object.files());
                    return renameQuietly(source.read(old, needsRemainder, found));
                });
    }
}

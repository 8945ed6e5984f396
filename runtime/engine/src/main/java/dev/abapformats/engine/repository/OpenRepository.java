package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.plugin.CachedLookup;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.LargestFileTracker;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A repository whose objects are known, and can be read one by one from several threads. */
public final class OpenRepository implements AutoCloseable {
    private final GuardedFormat format;
    private final RepositoryFiles files;
    private final Map<String, String> options;
    private final RepositoryIndex index;
    private final List<Diagnostic> diagnostics;
    private final Lookup lookup;
    private final @Nullable View view;
    private final SharedFiles shared = new SharedFiles(this);

    /** Reads objects in place of the format. */
    @FunctionalInterface
    public interface View {
        AbapObject read(ObjectFiles object, boolean needsRemainder, Findings findings);
    }

    private OpenRepository(
            GuardedFormat format,
            RepositoryFiles files,
            Map<String, String> options,
            RepositoryIndex index,
            List<Diagnostic> diagnostics,
            @Nullable Lookup lookup,
            @Nullable View view) {
        this.view = view;
        this.format = format;
        this.files = files;
        this.options = options;
        this.index = index;
        this.diagnostics = diagnostics;
        this.lookup = lookup != null
                ? lookup
                : new CachedLookup(this::readQuietly)
                        .listing(type -> keys().filter(key -> key.type().equals(type)));
    }

    /** Indexes files in a known format. The root package is empty unless the caller knows it. */
    public static OpenRepository index(
            GuardedFormat format, FileTree tree, Map<String, String> options, String rootPackage) throws IOException {
        RepositoryFiles files = RepositoryFiles.of(tree);
        Findings findings = new Findings();
        Repository told = Repository.UNKNOWN.withRootPackage(rootPackage);
        Context context = new Context(format.id(), options, told, Lookup.NONE, true, findings);
        RepositoryIndex index = new LargestFileTracker()
                .watch(() -> format.call(() -> format.reader().index(files.visible(), context)));
        return new OpenRepository(format, files, options, index, findings.list(), null, null);
    }

    /** A repository whose index is known. */
    public static OpenRepository of(GuardedFormat format, FileTree tree, RepositoryIndex index) {
        return new OpenRepository(format, new RepositoryFiles(tree, tree), Map.of(), index, List.of(), null, null);
    }

    /** The same files, indexed below another root package. */
    public OpenRepository withRootPackage(String name) throws IOException {
        return name.equals(facts().rootPackage()) || view != null ? this : index(format, files.all(), options, name);
    }

    /** Other files in the same format, of which all holds that was reported of these. */
    public OpenRepository withFiles(FileTree tree, String rootPackage) throws IOException {
        OpenRepository other = index(format, tree, options, rootPackage);
        return new OpenRepository(format, other.files, options, other.index, diagnostics, null, null);
    }

    /** The same files as other objects. Only for a format that cannot write, whose files are never compared. */
    public OpenRepository seenAs(RepositoryIndex other, View reader) {
        return new OpenRepository(format, files, options, other, diagnostics, null, reader);
    }

    /** The same repository, whose format finds other objects elsewhere. */
    public OpenRepository withLookup(Lookup others) {
        return new OpenRepository(format, files, options, index, diagnostics, others, view);
    }

    /** The same repository with only some of its objects, and the packages that lead to them. */
    public OpenRepository reducedTo(List<ObjectEntry> objects) {
        Map<String, String> packages = new HashMap<>(facts().packages());
        packages.keySet().retainAll(packagesOf(objects));
        RepositoryIndex part = new RepositoryIndex(facts().withPackages(packages), objects, index.descriptors());
        return new OpenRepository(format, files, options, part, diagnostics, null, view);
    }

    public GuardedFormat format() {
        return format;
    }

    public boolean hasFormatOf(OpenRepository other) {
        return format.id().equals(other.format.id());
    }

    public RepositoryFiles files() {
        return files;
    }

    /** The files that the format sees. */
    public FileTree tree() {
        return files.visible();
    }

    /** The paths that are neither an object's nor the format's own, sorted. */
    public List<String> looseFiles() throws IOException {
        return files.notIn(index);
    }

    public RepositoryIndex index() {
        return index;
    }

    /** Where its objects are, sorted by key. */
    public List<ObjectEntry> objects() {
        return index.objects();
    }

    /** The keys of its objects and of some others, sorted. */
    public List<ObjectKey> keysWith(Stream<ObjectKey> others) {
        return Stream.concat(keys(), others).sorted().distinct().toList();
    }

    public Stream<ObjectKey> keys() {
        return objects().stream().map(ObjectEntry::key);
    }

    /** What is true of it as a whole. */
    public Repository facts() {
        return index.repository();
    }

    /**
     * All that reading an object can depend on, but for its files and the objects that it looks up. A history uses an
     * object's conversion again while this is equal, so a step that changes what is read must add to it.
     */
    public Object surroundings() {
        return List.of(format.id(), options, facts());
    }

    /** What the format reported while it indexed. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether it has files of the format's own, beside those of objects. */
    public boolean isDescribed() {
        return !index.descriptors().isEmpty();
    }

    /** Whether there is no object, and nothing else that makes this a repository. */
    public boolean isEmpty() {
        return objects().isEmpty() && !isDescribed();
    }

    /** Whether these are mere files, with neither a descriptor nor a file for a top package. */
    public boolean isLoose() {
        return !isDescribed()
                && facts().packages().entrySet().stream()
                        .filter(link ->
                                link.getValue().isEmpty() && !link.getKey().isEmpty())
                        .noneMatch(top -> has(PackageObjects.keyOf(top.getKey())));
    }

    /** The error, if there is one, that says that the objects are not where the descriptor has them. */
    public Optional<Diagnostic> misplacement() {
        return diagnostics.stream()
                .filter(d -> d.severity() == Severity.ERROR
                        && d.code().equals(Codes.NOT_FOUND)
                        && d.name().isEmpty())
                .findFirst();
    }

    /** Whether the format made up the root package's name, which it says by an assumption while it indexes. */
    public boolean guessesRoot() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.code().equals(Codes.ASSUMED));
    }

    /** Whether the files do not name the root package, and nobody else did. */
    public boolean lacksRoot() {
        return facts().rootPackage().isEmpty() || guessesRoot();
    }

    /** The packages that hold some objects, directly or not. */
    public Set<String> packagesOf(List<ObjectEntry> objects) {
        return objects.stream()
                .map(ObjectEntry::packageName)
                .distinct()
                .flatMap(name -> facts().pathTo(name).stream())
                .collect(Collectors.toSet());
    }

    /** The repository's objects, on demand. */
    public Lookup lookup() {
        return lookup;
    }

    SharedFiles sharedFiles() {
        return shared;
    }

    public boolean has(ObjectKey key) {
        return !entriesOf(key).isEmpty();
    }

    public ObjectVersion versionOf(ObjectKey key) {
        return new ObjectVersion(this, key, entriesOf(key), "");
    }

    /** Where an object is: nowhere, in one place, or in several. */
    public List<ObjectEntry> entriesOf(ObjectKey key) {
        List<ObjectEntry> all = index.objects();
        int from = Collections.binarySearch(
                all, new ObjectEntry(key, "", List.of()), Comparator.comparing(ObjectEntry::key));
        if (from < 0) {
            return List.of();
        }
        int to = from + 1;
        while (from > 0 && all.get(from - 1).key().equals(key)) {
            from--;
        }
        while (to < all.size() && all.get(to).key().equals(key)) {
            to++;
        }
        return all.subList(from, to);
    }

    /** An object's files; a failure is a {@link FormatException} that names the file. */
    public ObjectFiles load(ObjectEntry entry) {
        Map<String, Bytes> contents = new HashMap<>();
        for (String path : entry.files()) {
            if (contents.put(FileTree.nameOf(path), IoFailures.read(tree(), path)) != null) {
                throw format.failure("gave one object two files named " + FileTree.nameOf(path) + ".");
            }
        }
        return new ObjectFiles(entry.key(), entry.packageName(), contents);
    }

    public AbapObject read(ObjectFiles object, boolean needsRemainder, Findings findings) {
        return view != null
                ? view.read(object, needsRemainder, findings)
                : format.read(object, context(needsRemainder, findings));
    }

    public Context context(boolean needsRemainder, Findings findings) {
        return context(lookup, needsRemainder, findings);
    }

    /** A context in which the format finds other objects elsewhere. */
    public Context context(Lookup others, boolean needsRemainder, Findings findings) {
        return new Context(format.id(), options, facts(), others, needsRemainder, findings);
    }

    @Override
    public void close() throws IOException {
        if (files.all() instanceof OpenTree open) {
            open.close();
        }
    }

    /** An object that is looked up cannot look up others, so that cycles end and no result depends on timing. */
    private Optional<AbapObject> readQuietly(ObjectKey key) {
        List<ObjectEntry> entries = entriesOf(key);
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        try {
            Context context = context(Lookup.NONE, false, new Findings());
            ObjectFiles object = load(entries.get(0));
            return Optional.of((view != null ? view.read(object, false, new Findings()) : format.read(object, context))
                    .withRemainder(Remainder.NONE));
        } catch (FormatException reportedInItsOwnTurn) {
            return Optional.empty();
        }
    }
}

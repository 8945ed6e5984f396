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
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.plugin.CachedLookup;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.LargestFileTracker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A repository whose objects are known, and can be read one by one from several threads. */
public final class OpenRepository implements AutoCloseable {

    private final GuardedFormat format;
    private final FileTree allFiles;
    private final FileTree tree;
    private final Map<String, String> options;
    private final RepositoryIndex index;
    private final List<Diagnostic> diagnostics;
    private final Lookup lookup = new CachedLookup(this::readQuietly).listing(this::keysOf);
    private final SharedFiles shared = new SharedFiles(this);

    private OpenRepository(
            GuardedFormat format,
            FileTree allFiles,
            FileTree tree,
            Map<String, String> options,
            RepositoryIndex index,
            List<Diagnostic> diagnostics) {
        this.format = format;
        this.allFiles = allFiles;
        this.tree = tree;
        this.options = options;
        this.index = index;
        this.diagnostics = diagnostics;
    }

    /**
     * The format that a source names, or else the one that its files are in.
     *
     * @throws FormatException if that format finds nothing there, since reading nothing would pass for success
     */
    public static GuardedFormat formatOf(FormatRegistry registry, Source source, FileTree files) throws IOException {
        return FormatChoice.formatOf(registry, source, files, false);
    }

    /** Indexes files in a known format. The root package is empty unless the caller knows it. */
    public static OpenRepository index(
            GuardedFormat format, FileTree files, Map<String, String> options, String rootPackage) throws IOException {
        FileTree tree = contentOf(files);
        Findings findings = new Findings();
        Repository told = Repository.UNKNOWN.withRootPackage(rootPackage);
        Context context = new Context(format.id(), options, told, Lookup.NONE, true, findings);
        RepositoryIndex index = new LargestFileTracker()
                .watch(() -> format.call(() -> format.reader().index(tree, context)));
        return new OpenRepository(format, files, tree, options, index, findings.list());
    }

    /** A repository whose index is known. */
    public static OpenRepository of(GuardedFormat format, FileTree files, RepositoryIndex index) {
        return new OpenRepository(format, files, files, Map.of(), index, List.of());
    }

    /** The same repository with only some of its objects, and the packages that lead to them. */
    public OpenRepository reducedTo(List<ObjectEntry> objects) {
        Map<String, String> packages = new HashMap<>(facts().packages());
        packages.keySet().retainAll(packagesOf(objects));
        RepositoryIndex part = new RepositoryIndex(facts().withPackages(packages), objects, index.descriptors());
        return new OpenRepository(format, allFiles, tree, options, part, diagnostics);
    }

    /** The packages that hold some objects, directly or not. */
    public Set<String> packagesOf(List<ObjectEntry> objects) {
        return objects.stream()
                .map(ObjectEntry::packageName)
                .distinct()
                .flatMap(name -> facts().pathTo(name).stream())
                .collect(Collectors.toSet());
    }

    /** What formats see of a tree: all but strays and the carry folder. */
    public static FileTree contentOf(FileTree files) throws IOException {
        List<String> all = files.paths();
        List<String> content = new ArrayList<>(all.size());
        for (String path : all) {
            if (!path.startsWith(SafePaths.CARRY) && !EditorFiles.isStray(path, all)) {
                content.add(path);
            }
        }
        return content.size() == all.size() ? files : new PartialTree(files, content);
    }

    public GuardedFormat format() {
        return format;
    }

    /** The files that the format sees. */
    public FileTree tree() {
        return tree;
    }

    /** The files, with strays and the carry folder. */
    public FileTree allFiles() {
        return allFiles;
    }

    public RepositoryIndex index() {
        return index;
    }

    /** Where its objects are, sorted by key. */
    public List<ObjectEntry> objects() {
        return index.objects();
    }

    /** What is true of it as a whole. */
    public Repository facts() {
        return index.repository();
    }

    /** What the format reported while it indexed. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether these are mere files, with neither a descriptor nor a file for a top package. */
    public boolean isLoose() {
        return index.descriptors().isEmpty()
                && facts().packages().entrySet().stream()
                        .filter(link ->
                                link.getValue().isEmpty() && !link.getKey().isEmpty())
                        .allMatch(top ->
                                entriesOf(PackageObjects.keyOf(top.getKey())).isEmpty());
    }

    /** The error, if there is one, that says that the objects are not where the descriptor has them. */
    public Optional<Diagnostic> misplacement() {
        return diagnostics.stream()
                .filter(d -> d.severity() == Severity.ERROR
                        && d.code().equals(Codes.NOT_FOUND)
                        && d.name().isEmpty())
                .findFirst();
    }

    /** Whether the files do not name the root package, and nobody else did. */
    public boolean assumesRoot() {
        return facts().rootPackage().isEmpty()
                || diagnostics.stream().anyMatch(diagnostic -> diagnostic.code().equals(Codes.ASSUMED));
    }

    /** The repository's objects, on demand. */
    public Lookup lookup() {
        return lookup;
    }

    /** Whether equal files mean an equal object here and there, as far as shared files go. */
    public boolean sharesAlike(OpenRepository other, ObjectKey key) {
        return !format.supports(key.type()) || shared.agreeWith(other, key.type());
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

    /** The paths that are neither an object's nor the format's own, sorted. */
    public List<String> looseFiles() throws IOException {
        List<String> all = tree.paths();
        BitSet taken = new BitSet(all.size());
        Consumer<String> take = path -> {
            int at = Collections.binarySearch(all, path);
            if (at >= 0) {
                taken.set(at);
            }
        };
        index.descriptors().forEach(take);
        index.objects().forEach(entry -> entry.files().forEach(take));
        List<String> loose = new ArrayList<>();
        for (int at = taken.nextClearBit(0); at < all.size(); at = taken.nextClearBit(at + 1)) {
            loose.add(all.get(at));
        }
        return loose;
    }

    /** The paths that the format does not see: strays, and the carry folder. */
    public List<String> hiddenFiles() throws IOException {
        List<String> seen = tree.paths();
        return allFiles.paths().stream()
                .filter(path -> Collections.binarySearch(seen, path) < 0)
                .toList();
    }

    /** An object's files; a failure is a {@link FormatException} that names the file. */
    public ObjectFiles load(ObjectEntry entry) {
        Map<String, Bytes> contents = new HashMap<>();
        for (String path : entry.files()) {
            if (contents.put(FileTree.nameOf(path), IoFailures.read(tree, path)) != null) {
                throw format.failure("gave one object two files named " + FileTree.nameOf(path) + ".");
            }
        }
        return new ObjectFiles(entry.key(), entry.packageName(), contents);
    }

    public AbapObject read(ObjectFiles files, boolean needsRemainder, Findings findings) {
        return format.read(files, context(needsRemainder, findings));
    }

    public Context context(boolean needsRemainder, Findings findings) {
        return context(lookup, needsRemainder, findings);
    }

    /** A context in which the format finds other objects elsewhere. */
    public Context context(Lookup others, boolean needsRemainder, Findings findings) {
        return new Context(format.id(), options, facts(), others, needsRemainder, findings);
    }

    /**
     * A context for trying out in this format an object of another repository. A format with one main language would
     * hide that the two repositories have different ones, so an object in its own repository's is tried out in that.
     */
    public Context trialContext(AbapObject object, OpenRepository home, Lookup others) {
        Repository own = facts();
        String language = home.facts().originalLanguage();
        Repository trial = object.originalLanguage().equals(language)
                        && !index.descriptors().isEmpty()
                ? own.withOriginalLanguage(language)
                : own;
        return new Context(format.id(), options, trial, others, false, new Findings());
    }

    @Override
    public void close() throws IOException {
        if (allFiles instanceof OpenTree open) {
            open.close();
        }
    }

    private Stream<ObjectKey> keysOf(String type) {
        return index.objects().stream()
                .map(ObjectEntry::key)
                .filter(key -> key.type().equals(type));
    }

    /** An object that is looked up cannot look up others, so that cycles end and no result depends on timing. */
    private Optional<AbapObject> readQuietly(ObjectKey key) {
        List<ObjectEntry> entries = entriesOf(key);
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        try {
            Context context = context(Lookup.NONE, false, new Findings());
            return Optional.of(format.read(load(entries.get(0)), context).withRemainder(Remainder.NONE));
        } catch (FormatException reportedInItsOwnTurn) {
            return Optional.empty();
        }
    }
}

package dev.abapformats.testkit;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs one format in memory, as the runtime would, and keeps what it reports. Use it for your own tests of what a format
 * writes and reads. A {@link FormatException} is passed on.
 */
public final class TestHost {
    private final FormatPlugin plugin;
    private final Map<String, String> options;
    private final List<Diagnostic> diagnostics = new CopyOnWriteArrayList<>();

    /**
     * What was read from a tree.
     *
     * @param index where the objects are
     * @param objects the objects, in the order of the index
     */
    public record Contents(RepositoryIndex index, List<AbapObject> objects) {
        /** Copies the objects. */
        public Contents {
            objects = List.copyOf(objects);
        }
    }

    /** A host that gives the format no options. */
    public TestHost(FormatPlugin plugin) {
        this(plugin, Map.of());
    }

    /** A host that gives the format these options. */
    public TestHost(FormatPlugin plugin, Map<String, String> options) {
        this.plugin = plugin;
        this.options = Map.copyOf(options);
    }

    /** All that the format has reported so far. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** One object's files by name, written as part of a repository that also holds the {@link Samples}. */
    public Map<String, Bytes> write(AbapObject object) {
        return write(object, Samples.REPOSITORY);
    }

    /** One object's files by name, written as part of the given repository. */
    public Map<String, Bytes> write(AbapObject object, Repository repository) {
        return writeAmong(Samples.all(), object, repository);
    }

    /** One object's files by name, written as part of a repository that holds no other. */
    public Map<String, Bytes> writeAlone(AbapObject object, Repository repository) {
        return writeAmong(List.of(), object, repository);
    }

    private Map<String, Bytes> writeAmong(List<AbapObject> others, AbapObject object, Repository repository) {
        return new TreeMap<>(handler(object.key()).write(object, new Context(repository, among(others), object.key())));
    }

    /**
     * A whole repository, with the format's descriptors.
     *
     * @throws AssertionError if two files get the same path
     */
    public MemoryTree write(Repository repository, List<AbapObject> objects) {
        Others lookup = among(objects);
        RepositoryLayout layout = plugin.writer()
                .orElseThrow(() -> new AssertionError("The format cannot be written."))
                .layout(new Context(repository, lookup, null));
        Map<String, Bytes> tree = new TreeMap<>();
        List<ObjectEntry> entries = new ArrayList<>();
        for (AbapObject object : objects) {
            List<String> paths = new ArrayList<>();
            FormatHandler handler = handler(object.key());
            handler.write(object, new Context(repository, lookup, object.key())).forEach((name, content) -> {
                String path = layout.pathOf(object, name);
                paths.add(path);
                if (handler.isShare(name)) {
                    tree.merge(path, content, (whole, share) -> handler.join(name, whole, share));
                } else {
                    add(tree, path, content);
                }
            });
            entries.add(new ObjectEntry(object.key(), object.packageName(), paths));
        }
        entries.sort(Comparator.comparing(ObjectEntry::key));
        layout.descriptors(entries).forEach((path, content) -> add(tree, path, content));
        return new MemoryTree(tree);
    }

    /** Where the objects of a tree are, without reading them. */
    public RepositoryIndex index(FileTree tree, String rootPackage) throws IOException {
        return plugin.reader()
                .orElseThrow(() -> new AssertionError("The format cannot be read."))
                .index(tree, new Context(Repository.UNKNOWN.withRootPackage(rootPackage), among(List.of()), null));
    }

    /** All objects of a tree. The root package is what a user gives with {@code --package}, and may be empty. */
    public Contents read(FileTree tree, String rootPackage) throws IOException {
        RepositoryIndex index = index(tree, rootPackage);
        Map<ObjectKey, ObjectFiles> files = new LinkedHashMap<>();
        for (ObjectEntry entry : index.objects()) {
            files.put(entry.key(), entry.load(tree));
        }
        Others lookup = new Others(
                files.keySet(),
                key -> Optional.ofNullable(files.get(key))
                        .map(other -> read(other, index.repository(), among(List.of()))
                                .withRemainder(Remainder.NONE)));
        return new Contents(
                index,
                files.values().stream()
                        .map(each -> read(each, index.repository(), lookup))
                        .toList());
    }

    /** One object, read as part of a repository that holds no other. */
    public AbapObject read(ObjectFiles files, Repository repository) {
        return read(files, repository, among(List.of()));
    }

    /** Runs the format's own check of one object's files. What it finds is added to {@link #diagnostics()}. */
    public void check(ObjectFiles files, Repository repository) {
        handler(files.key()).check(files, new Context(repository, among(List.of()), files.key()));
    }

    private AbapObject read(ObjectFiles files, Repository repository, Others lookup) {
        return handler(files.key()).read(files, new Context(repository, lookup, files.key()));
    }

    private FormatHandler handler(ObjectKey key) {
        return plugin.getHandler(key.type()).orElseThrow(() -> new AssertionError("There is no handler for " + key));
    }

    private static String add(Map<String, Bytes> tree, String path, Bytes content) {
        if (tree.put(path, content) != null) {
            throw new AssertionError("Two files have the path " + path);
        }
        return path;
    }

    private static Others among(List<AbapObject> objects) {
        return new Others(
                objects.stream().map(AbapObject::key).toList(),
                key -> objects.stream()
                        .filter(object -> object.key().equals(key))
                        .findFirst()
                        .map(object -> object.withRemainder(Remainder.NONE)));
    }

    private record Others(Collection<ObjectKey> keys, Function<ObjectKey, Optional<AbapObject>> finder) {}

    private final class Context implements FormatContext {
        private final Repository repository;
        private final Others lookup;
        private final @Nullable ObjectKey subject;

        Context(Repository repository, Others lookup, @Nullable ObjectKey subject) {
            this.repository = repository;
            this.lookup = lookup;
            this.subject = subject;
        }

        @Override
        public void report(Diagnostic diagnostic) {
            diagnostics.add(subject == null ? diagnostic : diagnostic.about(subject));
        }

        @Override
        public System.Logger log() {
            return System.getLogger(plugin.id());
        }

        @Override
        public Optional<String> option(String key) {
            return Optional.ofNullable(options.get(key));
        }

        @Override
        public Repository repository() {
            return repository;
        }

        @Override
        public Optional<AbapObject> find(ObjectKey key) {
            return lookup.finder().apply(key);
        }

        @Override
        public List<ObjectKey> keysOf(String type) {
            return lookup.keys().stream()
                    .filter(key -> key.type().equals(type))
                    .sorted()
                    .toList();
        }

        @Override
        public boolean needsRemainder() {
            return true;
        }
    }
}

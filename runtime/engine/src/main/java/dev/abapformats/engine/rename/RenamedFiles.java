package dev.abapformats.engine.rename;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The files of a renamed repository, in the format that it was read from. Everything that takes equal files for an equal
 * object, or copies them, is right about these. A file that does not change is not held, but read from the source.
 */
final class RenamedFiles {
    private final OpenRepository source;
    private final Repository facts;
    private final Lookup objects;
    private final ObjectWriter writer;
    private final Map<String, PartialTree.Contents> files = new HashMap<>();
    private final List<ObjectEntry> entries = new ArrayList<>();

    /** The files of one object by their new paths, and the paths that they had. */
    record Placed(ObjectEntry entry, Map<String, PartialTree.Contents> files, Map<String, String> origins) {
        List<Bytes> contents() {
            return entry.files().stream()
                    .map(path -> IoFailures.read(treeOf(files), path))
                    .toList();
        }
    }

    /** The new files, with what the source says of those that are copied. */
    private record Tree(FileTree files, FileTree origin) implements OpenTree {
        @Override
        public List<String> paths() throws IOException {
            return files.paths();
        }

        @Override
        public Bytes read(String path) throws IOException {
            return files.read(path);
        }

        @Override
        public boolean isExecutable(String path) {
            return origin instanceof OpenTree tree && tree.isExecutable(path);
        }

        @Override
        public List<String> links() {
            return origin instanceof OpenTree tree ? tree.links() : List.of();
        }
    }

    /** @param objects the renamed objects */
    RenamedFiles(OpenRepository source, Repository facts, Lookup objects) {
        this.source = source;
        this.facts = facts;
        this.objects = objects;
        Context context = source.context(objects, false, new Findings()).withRepository(facts);
        this.writer = new ObjectWriter(source.format(), context, source.facts(), source.lookup());
    }

    /** Writes an object, and reports what of it does not arrive. Any thread may call this. */
    Placed write(ObjectVersion version, AbapObject renamed, UnaryOperator<String> fileNames, Findings findings) {
        AbapObject old = version.object();
        if (renamed.equals(old)) {
            return keep(version.entry(), old);
        }
        Findings ofWriting = new Findings();
        NavigableMap<String, Bytes> written = writer.write(renamed, objects, ofWriting);
        Losses losses = new Losses(old.key().type(), source.format().id(), findings);
        writer.readBack(renamed, written, objects)
                .ifPresent(back -> losses.ofWriting(withAssumedDescription(old, renamed, back), back));
        checkLeftovers(old, renamed, written, findings);
        Map<String, PartialTree.Contents> placed = new HashMap<>();
        boolean stays = renamed.key().equals(old.key()) && !writer.moves(old, renamed, written.firstKey());
        (stays ? writer.placeAt(version.entry(), renamed, written) : writer.place(renamed, written))
                .forEach((path, content) -> placed.put(path, _ -> content));
        Map<String, String> byNewName = new HashMap<>();
        version.entry().files().forEach(path -> byNewName.put(fileNames.apply(FileTree.nameOf(path)), path));
        Map<String, String> origins = new HashMap<>();
        placed.keySet().forEach(path -> origins.put(path, byNewName.getOrDefault(FileTree.nameOf(path), path)));
        return new Placed(
                new ObjectEntry(renamed.key(), renamed.packageName(), List.copyOf(placed.keySet())), placed, origins);
    }

    /** An object that has no metadata is described by its name. */
    private static AbapObject withAssumedDescription(AbapObject old, AbapObject renamed, AbapObject back) {
        boolean isAssumed = old.description().equals(old.key().name())
                && back.description().equals(renamed.key().name());
        return isAssumed ? renamed.withProperty("header.description", back.description()) : renamed;
    }

    /** Leaves an object's files as they are, but lets them follow its package. */
    Placed keep(ObjectEntry entry, AbapObject renamed) {
        Map<String, PartialTree.Contents> placed = new HashMap<>();
        Map<String, String> origins = new HashMap<>();
        for (String path : entry.files()) {
            String name = FileTree.nameOf(path);
            String now = writer.moves(renamed.withPackage(entry.packageName()), renamed, name)
                    ? writer.place(renamed, Map.of(name, Bytes.utf8(""))).firstKey()
                    : path;
            placed.put(now, _ -> source.tree().read(path));
            origins.put(now, path);
        }
        return new Placed(
                new ObjectEntry(entry.key(), renamed.packageName(), List.copyOf(placed.keySet())), placed, origins);
    }

    /** What a person wrote beyond the model finds its place by names, so it is counted again afterwards. */
    private void checkLeftovers(AbapObject old, AbapObject renamed, Map<String, Bytes> written, Findings findings) {
        List<Leftover> before =
                new ArrayList<>(AuthoredLeftovers.of(old.remainder()).values());
        if (before.isEmpty()) {
            return;
        }
        Context context = source.context(objects, true, new Findings()).withRepository(facts);
        Remainder after = source.format()
                .read(new ObjectFiles(renamed.key(), renamed.packageName(), written), context)
                .remainder();
        for (Leftover kept : AuthoredLeftovers.of(after).values()) {
            before.stream()
                    .filter(leftover -> leftover.what().equals(kept.what()))
                    .min(Comparator.comparing(leftover -> !leftover.value().equals(kept.value())))
                    .ifPresent(before::remove);
        }
        before.forEach(
                leftover -> findings.add(Diagnostic.warning(Codes.LOST, "Lost in renaming: " + leftover.what() + ".")
                        .because("lost-in-renaming")
                        .in(leftover.file())
                        .at(leftover.path())));
    }

    private static FileTree treeOf(Map<String, PartialTree.Contents> files) {
        return new PartialTree(path -> Objects.requireNonNull(files.get(path)).read(path), List.copyOf(files.keySet()));
    }

    void add(Placed object) {
        entries.add(object.entry());
        object.files().forEach((path, content) -> {
            if (files.put(path, content) != null) {
                throw new FormatException(Diagnostic.error(Codes.DUPLICATE, "Renaming puts two files at " + path + ".")
                        .about(object.entry().key()));
            }
        });
    }

    /** The repository that the files make, with the source's own files and those of no object. */
    OpenRepository open() throws IOException {
        entries.sort(Comparator.comparing(ObjectEntry::key));
        Map<String, Bytes> before = writer.formerDescriptors(source.objects());
        writer.descriptors(entries).forEach((path, content) -> {
            if (!content.equals(before.get(path))) {
                files.putIfAbsent(path, _ -> content);
            }
        });
        FileTree all = source.files().all();
        Stream.of(
                        source.index().descriptors(),
                        source.looseFiles(),
                        source.files().hidden())
                .flatMap(List::stream)
                .forEach(path -> files.putIfAbsent(path, all::read));
        OpenRepository renamed = source.withFiles(new Tree(treeOf(files), all), facts.rootPackage());
        for (ObjectEntry entry : entries) {
            if (!entry.files().isEmpty()
                    && renamed.entriesOf(entry.key()).stream()
                            .noneMatch(found -> found.packageName().equals(entry.packageName()))) {
                throw new FormatException(Diagnostic.error(
                                Codes.INVALID_NAME,
                                "The format " + source.format().id()
                                        + " cannot hold " + entry.key() + " in the package "
                                        + entry.packageName() + ".")
                        .about(entry.key()));
            }
        }
        return renamed;
    }
}

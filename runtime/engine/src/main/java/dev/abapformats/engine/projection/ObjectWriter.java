package dev.abapformats.engine.projection;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes objects in the target's format, and says where their files go. */
public final class ObjectWriter {

    private final GuardedFormat format;
    private final Map<String, String> options;
    private final Repository repository;
    private final RepositoryLayout layout;
    private final @Nullable RepositoryLayout formerLayout;
    private final boolean layoutChanged;
    private final boolean isWayBack;

    /**
     * A writer for one repository.
     *
     * @param context the target's repository and options; the layout reports here
     * @param former the repository in which earlier versions of the objects were placed, and its objects
     */
    public ObjectWriter(GuardedFormat format, Context context, Repository former, Lookup formerObjects) {
        this.format = format;
        this.options = context.options();
        this.isWayBack = context.isWayBack();
        this.repository = context.repository();
        this.layout = format.layout(context);
        this.layoutChanged = !options.isEmpty() || !former.equals(repository);
        this.formerLayout = layoutChanged ? layoutOf(format, former, formerObjects) : layout;
    }

    public GuardedFormat format() {
        return format;
    }

    public boolean hasFormatOf(OpenRepository other) {
        return format.id().equals(other.format().id());
    }

    /** Whether objects that stay in their packages may have to move all the same. */
    public boolean layoutChanged() {
        return layoutChanged;
    }

    /** An object's files by name. */
    public NavigableMap<String, Bytes> write(AbapObject object, Lookup others, Findings findings) {
        NavigableMap<String, Bytes> files = format.write(object, context(others, findings));
        if (files.isEmpty()) {
            throw format.unsupported(object.key().type());
        }
        return files;
    }

    /** What the format makes of files that it wrote; empty if it cannot read. */
    public Optional<AbapObject> readBack(AbapObject object, Map<String, Bytes> files, Lookup others) {
        if (!format.canRead()) {
            return Optional.empty();
        }
        try {
            ObjectFiles written = new ObjectFiles(object.key(), object.packageName(), files);
            // A format may ask for the object itself, which would be read once more and held twice.
            Lookup withItself = key ->
                    key.equals(object.key()) ? Optional.of(object.withRemainder(Remainder.NONE)) : others.find(key);
            return Optional.of(format.read(written, context(withItself.over(others), new Findings())));
        } catch (FormatException e) {
            Diagnostic cause = e.diagnostic();
            String line = cause.line() > 0 ? ":" + cause.line() : "";
            throw format.failure("cannot read what it wrote. " + cause.file() + line + ": " + cause.message());
        }
    }

    /** An object's files by path, where the layout wants them. */
    public NavigableMap<String, Bytes> place(AbapObject object, Map<String, Bytes> files) {
        NavigableMap<String, Bytes> placed = new TreeMap<>();
        files.forEach((name, content) -> add(placed, pathOf(layout, object, name), content));
        return placed;
    }

    /** An object's files by path, in the folders of its earlier version. */
    public NavigableMap<String, Bytes> placeAt(ObjectEntry earlier, AbapObject object, Map<String, Bytes> files) {
        Map<String, String> folders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        earlier.files().forEach(path -> folders.put(FileTree.nameOf(path), FileTree.folderOf(path)));
        NavigableMap<String, Bytes> placed = new TreeMap<>();
        for (Map.Entry<String, Bytes> file : files.entrySet()) {
            String folder = folders.get(file.getKey());
            add(
                    placed,
                    folder != null ? folder + file.getKey() : beside(earlier, object, file.getKey()),
                    file.getValue());
        }
        return placed;
    }

    /** Whether the layout wants an object elsewhere than it wanted its earlier version, judged by one file's name. */
    public boolean moves(AbapObject earlier, AbapObject object, String filename) {
        boolean samePackage = earlier.packageName().equals(object.packageName());
        if (formerLayout == null || (samePackage && !layoutChanged)) {
            return !samePackage;
        }
        try {
            return !pathOf(formerLayout, earlier, filename).equals(pathOf(layout, object, filename));
        } catch (FormatException noPlaceInOneLayout) {
            return !samePackage;
        }
    }

    /** The format's own files for a repository with these objects. */
    public NavigableMap<String, Bytes> descriptors(List<ObjectEntry> objects) {
        return descriptorsOf(layout, objects);
    }

    /** The files that the format would have written for the earlier repository. */
    public NavigableMap<String, Bytes> formerDescriptors(List<ObjectEntry> objects) {
        return formerLayout == null ? new TreeMap<>() : descriptorsOf(formerLayout, objects);
    }

    private NavigableMap<String, Bytes> descriptorsOf(RepositoryLayout of, List<ObjectEntry> objects) {
        NavigableMap<String, Bytes> placed = new TreeMap<>();
        Map<String, Bytes> files = format.call(() -> Map.copyOf(of.descriptors(Collections.unmodifiableList(objects))));
        new TreeMap<>(files).forEach((path, content) -> add(placed, path, content));
        return placed;
    }

    /** A new file follows an old one that the layout would have put into the same folder. */
    private String beside(ObjectEntry earlier, AbapObject object, String name) {
        String wanted = pathOf(layout, object, name);
        for (String path : earlier.files()) {
            if (FileTree.folderOf(pathOf(layout, object, FileTree.nameOf(path))).equals(FileTree.folderOf(wanted))) {
                return FileTree.folderOf(path) + FileTree.nameOf(wanted);
            }
        }
        return wanted;
    }

    private String pathOf(RepositoryLayout of, AbapObject object, String name) {
        return format.call(() -> of.pathOf(object, name));
    }

    private void add(Map<String, Bytes> placed, String path, Bytes content) {
        if (SafePaths.require(path).regionMatches(true, 0, SafePaths.CARRY, 0, SafePaths.CARRY.length())) {
            throw format.failure("wants to write " + path + ", but that folder is reserved.");
        }
        if (placed.put(path, content) != null) {
            throw format.failure("puts two files at " + path + ".");
        }
    }

    private Context context(Lookup others, Findings findings) {
        return new Context(format.id(), options, repository, others, false, findings, isWayBack);
    }

    private static @Nullable RepositoryLayout layoutOf(GuardedFormat format, Repository former, Lookup objects) {
        try {
            return format.layout(new Context(format.id(), Map.of(), former, objects, false, new Findings()));
        } catch (FormatException itNeededOptions) {
            return null;
        }
    }
}

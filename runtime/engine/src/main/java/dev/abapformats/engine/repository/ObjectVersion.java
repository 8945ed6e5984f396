package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.compare.SharedValues;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one repository has of one object, which may be nothing. Its files are loaded and read once, when they are first
 * needed; a failure is a {@link FormatException} with its place. An instance serves one thread.
 */
public final class ObjectVersion {
    private final OpenRepository repository;
    private final ObjectKey key;
    private final List<ObjectEntry> entries;
    private final String role;
    private @Nullable ObjectVersion sibling;
    private @Nullable List<ObjectFiles> copies;
    private @Nullable AbapObject object;
    private @Nullable AbapObject model;
    private List<Diagnostic> findings = List.of();

    ObjectVersion(OpenRepository repository, ObjectKey key, List<ObjectEntry> entries, String role) {
        this.repository = repository;
        this.key = key;
        this.entries = entries;
        this.role = role;
    }

    /** The same version, whose failures say which of several repositories they are in, such as the "target". */
    public ObjectVersion in(String repositoryRole) {
        return new ObjectVersion(repository, key, entries, repositoryRole);
    }

    /** The same version, which takes no memory for what it has in common with one that is read before it. */
    public ObjectVersion beside(ObjectVersion other) {
        ObjectVersion version = in(role);
        version.sibling = other;
        return version;
    }

    /** A version for each place that the repository has the object in. */
    public List<ObjectVersion> places() {
        return entries.size() == 1
                ? List.of(this)
                : entries.stream()
                        .map(entry -> new ObjectVersion(repository, key, List.of(entry), role))
                        .toList();
    }

    public OpenRepository repository() {
        return repository;
    }

    public ObjectKey key() {
        return key;
    }

    public boolean exists() {
        return !entries.isEmpty();
    }

    public List<ObjectEntry> entries() {
        return entries;
    }

    public ObjectEntry entry() {
        return entries.getFirst();
    }

    public String packageName() {
        return entry().packageName();
    }

    public boolean hasFormatOf(ObjectVersion other) {
        return repository.hasFormatOf(other.repository);
    }

    /** Whether the files alone show that two versions are the same. Mostly they do, and then neither is parsed. */
    public boolean isIdenticalTo(ObjectVersion other) {
        if (!exists() || !other.exists()) {
            return exists() == other.exists();
        }
        return hasFormatOf(other)
                && surroundings().equals(other.surroundings())
                && copies().equals(other.copies())
                && placed(() -> repository.sharedFiles().agreeWith(other.repository, key.type()));
    }

    /** The files of each place. */
    public List<ObjectFiles> copies() {
        if (copies == null) {
            copies = placed(() -> entries.stream().map(repository::load).toList());
        }
        return copies;
    }

    /** The files, provided that the object is in one place. */
    public ObjectFiles files() {
        if (entries.size() > 1) {
            throw duplicate();
        }
        return copies().getFirst();
    }

    /** The object, with its remainder. */
    public AbapObject object() {
        if (object == null) {
            ObjectFiles files = files();
            Findings found = new Findings(entry());
            AbapObject read = placed(() -> repository.read(files, true, found));
            object = sibling == null || sibling.object == null ? read : SharedValues.of(read, sibling.object);
            findings = found.list();
        }
        return object;
    }

    /** The object without its remainder, which is quicker to read. */
    public AbapObject model() {
        if (model == null) {
            ObjectFiles files = files();
            model = placed(() -> repository.read(files, false, new Findings()));
        }
        return model;
    }

    /** The object of the repository that a system generates this one from, if the format can tell. */
    public Optional<ObjectKey> origin() {
        GuardedFormat format = repository.format();
        try {
            FormatHandler handler = format.handler(key.type());
            Context context = repository.context(false, new Findings());
            return format.call(() -> handler.generatedFrom(repository.load(entry()), repository.objects(), context));
        } catch (FormatException cannotTell) {
            return Optional.empty();
        }
    }

    /** What the format reported while it read the {@link #object}. */
    public List<Diagnostic> findings() {
        return findings;
    }

    /** The failure for an object that is in several places. */
    public FormatException duplicate() {
        String where = entries.stream()
                .map(place -> place.files().isEmpty()
                        ? "package " + place.packageName()
                        : place.files().getFirst())
                .collect(Collectors.joining(" and "));
        return new FormatException(Diagnostic.error(
                Codes.DUPLICATE,
                "The " + (role.isEmpty() ? "source" : role) + " has this object more than once: " + where
                        + ". Remove all but one."));
    }

    /** What a format may take from the repository rather than from an object's files. */
    private List<String> surroundings() {
        Repository facts = repository.facts();
        return List.of(
                facts.originalLanguage(),
                PackageObjects.is(key) ? facts.packages().getOrDefault(key.name(), "") : "");
    }

    private <T> T placed(Supplier<T> work) {
        try {
            return work.get();
        } catch (FormatException e) {
            Diagnostic cause = new Findings(entry()).locate(e.diagnostic());
            throw new FormatException(
                    role.isEmpty() ? cause : cause.withMessage("In the " + role + ": " + cause.message()));
        }
    }
}

package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one of the three repositories has of an object. Its files are loaded and read only when they are needed. */
final class MergeVersion {
    private final MergeInput party;
    private final List<ObjectEntry> entries;
    private final Map<String, AbapObject> views = new HashMap<>();
    private @Nullable List<ObjectFiles> copies;
    private @Nullable AbapObject object;

    MergeVersion(MergeInput party, ObjectKey key) {
        this.party = party;
        this.entries = party.repository().entriesOf(key);
    }

    MergeInput party() {
        return party;
    }

    List<ObjectEntry> entries() {
        return entries;
    }

    boolean exists() {
        return !entries.isEmpty();
    }

    ObjectEntry entry() {
        return entries.get(0);
    }

    /** Most objects are untouched between two revisions, and then neither needs parsing. */
    boolean isIdenticalTo(MergeVersion other) {
        if (!exists() || !other.exists()) {
            return exists() == other.exists();
        }
        return party.hasFormatOf(other.party)
                && language().equals(other.language())
                && parent().equals(other.parent())
                && copies().equals(other.copies())
                && naming(() -> party.repository().sharesAlike(other.party.repository(), entry().key()));
    }

    ObjectFiles files() {
        if (entries.size() > 1) {
            throw ObjectResult.duplicate(entries, party.role());
        }
        return copies().get(0);
    }

    AbapObject object() {
        if (object == null) {
            ObjectFiles files = files();
            object = naming(() -> party.repository().read(files, true, new Findings()));
        }
        return object;
    }

    /** The object as far as another repository's format can express it. */
    AbapObject seenBy(MergeInput other) {
        return other.seesAllOf(party)
                ? object()
                : views.computeIfAbsent(other.format().id(), format -> other.view(object(), party));
    }

    private List<ObjectFiles> copies() {
        if (copies == null) {
            copies = naming(() -> entries.stream().map(party.repository()::load).toList());
        }
        return copies;
    }

    /** A format may store the language only once, for the whole repository. */
    private String language() {
        return party.repository().facts().originalLanguage();
    }

    /** A format may tell a package's parent by its folder alone. */
    private String parent() {
        OpenRepository repository = party.repository();
        ObjectKey key = entry().key();
        return PackageObjects.is(key) ? repository.facts().packages().getOrDefault(key.name(), "") : "";
    }

    /** With three repositories in play, a file's path alone does not say where it is. */
    private <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (FormatException e) {
            Diagnostic cause = new Findings(entry()).locate(e.diagnostic());
            throw new FormatException(new Diagnostic(
                    cause.severity(),
                    cause.code(),
                    cause.type(),
                    cause.name(),
                    cause.file(),
                    cause.line(),
                    cause.path(),
                    "In the " + party.role() + ": " + cause.message()));
        }
    }
}

package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.plugin.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The files that one side has for an object, and what kept them, or parts of the object, from being read. */
final class DiffVersion {
    private final DiffInput side;
    private final List<ObjectEntry> entries;
    private final List<ObjectFiles> copies = new ArrayList<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private Struct properties = Struct.EMPTY;

    DiffVersion(DiffInput side, List<ObjectEntry> entries) {
        this.side = side;
        this.entries = entries;
        for (ObjectEntry entry : entries) {
            try {
                copies.add(side.repository().load(entry));
            } catch (FormatException e) {
                fail(entry, e.diagnostic());
            }
        }
    }

    /** Most objects are untouched between two revisions, and then neither needs parsing. */
    boolean isIdenticalTo(DiffVersion other) {
        return faults.isEmpty()
                && other.faults.isEmpty()
                && copies.equals(other.copies)
                && surroundings().equals(other.surroundings())
                && side.repository()
                        .sharesAlike(other.side.repository(), entries.get(0).key());
    }

    /** What a format may take from the repository rather than from an object's files. */
    private List<String> surroundings() {
        Repository repository = side.repository().facts();
        ObjectKey key = entries.get(0).key();
        return List.of(
                repository.originalLanguage(),
                key.type().equals("DEVC") ? repository.packages().getOrDefault(key.name(), "") : "");
    }

    String packageName() {
        return entries.get(0).packageName();
    }

    /** The package and, if they have been read, the properties. */
    Optional<AbapObject> outline() {
        return Optional.of(
                AbapObject.of(entries.get(0).key()).withPackage(packageName()).withProperties(properties));
    }

    Optional<AbapObject> read() {
        if (!faults.isEmpty()) {
            return Optional.empty();
        }
        try {
            if (copies.stream()
                    .anyMatch(copy -> !copy.files().equals(copies.get(0).files()))) {
                String message = "The object is also in "
                        + entries.get(0).files().get(0) + ", with other content. Remove one of them.";
                throw new FormatException(Diagnostic.error(Codes.DUPLICATE, message)
                        .in(entries.get(1).files().get(0)));
            }
            Findings findings = new Findings(entries.get(0));
            AbapObject object = side.repository().read(copies.get(0), true, findings);
            findings.list().stream()
                    .filter(found -> found.code().equals(PartialFormat.NOT_READ))
                    .map(side::named)
                    .forEach(faults::add);
            properties = object.properties();
            return Optional.of(TrailingBlanks.strip(object));
        } catch (FormatException e) {
            fail(entries.get(0), e.diagnostic());
            return Optional.empty();
        }
    }

    List<Diagnostic> faults() {
        return faults;
    }

    private void fail(ObjectEntry entry, Diagnostic cause) {
        faults.add(side.named(new Findings(entry).locate(cause)));
    }
}

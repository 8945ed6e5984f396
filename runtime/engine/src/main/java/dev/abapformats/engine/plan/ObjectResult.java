package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.plugin.Findings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is to become of one object.
 *
 * @param entries where the target will have it
 * @param files content by path; a file of the entries that is not here stays as it is
 */
public record ObjectResult(
        ObjectKey key, Status status, List<ObjectEntry> entries, Map<String, Bytes> files, List<Diagnostic> diagnostics)
        implements Result {
    public static ObjectResult written(
            ObjectKey key, String packageName, Status status, Map<String, Bytes> files, List<Diagnostic> diagnostics) {
        ObjectEntry entry = new ObjectEntry(key, packageName, List.copyOf(files.keySet()));
        return new ObjectResult(key, status, List.of(entry), files, diagnostics);
    }

    /** An object whose files stay where they are; without entries, the target will not have it. */
    public static ObjectResult untouched(ObjectKey key, Status status, List<ObjectEntry> entries) {
        return new ObjectResult(key, status, entries, Map.of(), List.of());
    }

    /** An object that could not be converted, and whose entries in the target stay. */
    public static ObjectResult refused(ObjectEntry entry, Diagnostic cause, List<ObjectEntry> staying) {
        Diagnostic placed = new Findings(entry).locate(cause);
        if (placed.file().isEmpty() && !entry.files().isEmpty()) {
            placed = placed.in(entry.files().getFirst());
        }
        boolean hasNoForm = cause.code().equals(Codes.UNSUPPORTED_TYPE);
        return untouched(entry.key(), hasNoForm ? Status.UNSUPPORTED : Status.FAILED, staying)
                .saying(List.of(placed.withSeverity(hasNoForm ? Severity.WARNING : Severity.ERROR)));
    }

    public ObjectResult with(Status other) {
        return new ObjectResult(key, other, entries, files, diagnostics);
    }

    public ObjectResult withFiles(Map<String, Bytes> others) {
        return new ObjectResult(key, status, entries, others, diagnostics);
    }

    public ObjectResult saying(List<Diagnostic> others) {
        return new ObjectResult(key, status, entries, files, others);
    }

    /** The new files by name, as a format reads them. */
    public Map<String, Bytes> filesByName() {
        Map<String, Bytes> byName = new HashMap<>();
        files.forEach((path, content) -> byName.put(FileTree.nameOf(path), content));
        return byName;
    }
}

package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The result of a conversion. After a dry run, or a strict one that refused, it says what would have been done.
 *
 * @param sourceFormat the id of the source's format; empty if objects were given
 * @param targetFormat the id of the target's format
 * @param applied whether the target was written
 * @param objects what became of each object, sorted by key
 * @param copied the paths of the files of no object that were copied
 * @param diagnostics everything that was broken, lost, assumed or omitted, in a stable order; a file in them
 *     is a path in the source, unless the message says otherwise
 * @param files the files of a target in memory; none for a folder, or unless applied
 * @param renamed the names that a {@link Renaming} changed, sorted by kind and old name
 */
@ProviderType
public record Conversion(
        String sourceFormat,
        String targetFormat,
        boolean applied,
        List<Outcome> objects,
        List<String> copied,
        List<Diagnostic> diagnostics,
        MemoryTree files,
        List<NewName> renamed) {
    /** Copies the lists. */
    public Conversion {
        objects = List.copyOf(objects);
        copied = List.copyOf(copied);
        diagnostics = List.copyOf(diagnostics);
        renamed = List.copyOf(renamed);
    }

    /** A conversion in which every name stays. */
    public Conversion(
            String sourceFormat,
            String targetFormat,
            boolean applied,
            List<Outcome> objects,
            List<String> copied,
            List<Diagnostic> diagnostics,
            MemoryTree files) {
        this(sourceFormat, targetFormat, applied, objects, copied, diagnostics, files, List.of());
    }

    /** The number of the source's objects that did not fail. */
    public int read() {
        return written() + count(Outcome.Status.UNSUPPORTED) + count(Outcome.Status.GENERATED);
    }

    /** The number of the source's objects that the target holds. */
    public int written() {
        return (int)
                objects.stream().filter(object -> object.status().isWritten()).count();
    }

    /** The number of objects with a status. */
    public int count(Outcome.Status status) {
        return (int)
                objects.stream().filter(object -> object.status() == status).count();
    }

    /** Whether something could not be read or written. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /** The diagnostics about authored content that the target does not hold. */
    public List<Diagnostic> losses() {
        return diagnostics.stream().filter(Diagnostic::isLoss).toList();
    }
}

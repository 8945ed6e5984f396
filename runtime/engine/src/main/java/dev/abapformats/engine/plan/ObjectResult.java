package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.plugin.Findings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What is to become of one object.
 *
 * @param key type and name
 * @param status the outcome
 * @param entries where the target will have it
 * @param files content by path; a file of the entries that is not here stays as it is
 * @param diagnostics what there is to say
 */
public record ObjectResult(
        ObjectKey key,
        Status status,
        List<ObjectEntry> entries,
        Map<String, Bytes> files,
        List<Diagnostic> diagnostics) {

    public static ObjectResult written(
            ObjectKey key, String packageName, Status status, Map<String, Bytes> files, List<Diagnostic> diagnostics) {
        ObjectEntry entry = new ObjectEntry(key, packageName, List.copyOf(files.keySet()));
        return new ObjectResult(key, status, List.of(entry), files, diagnostics);
    }

    /** An object that could not be converted, and whose earlier entries stay. */
    public static ObjectResult refused(ObjectEntry entry, FormatException cause, List<ObjectEntry> earlier) {
        Diagnostic d = new Findings(entry).locate(cause.diagnostic());
        boolean unsupported = d.code().equals(Codes.UNSUPPORTED_TYPE);
        Diagnostic placed = new Diagnostic(
                unsupported ? Severity.WARNING : Severity.ERROR,
                d.code(),
                d.type(),
                d.name(),
                d.file().isEmpty() && !entry.files().isEmpty() ? entry.files().get(0) : d.file(),
                d.line(),
                d.path(),
                d.message());
        return new ObjectResult(
                entry.key(), unsupported ? Status.UNSUPPORTED : Status.FAILED, earlier, Map.of(), List.of(placed));
    }

    /** The failure for an object that is in several places. */
    public static FormatException duplicate(List<ObjectEntry> places, String repository) {
        String where = places.stream()
                .map(place -> place.files().isEmpty()
                        ? "package " + place.packageName()
                        : place.files().get(0))
                .collect(Collectors.joining(" and "));
        return new FormatException(Diagnostic.error(
                Codes.DUPLICATE,
                "The " + repository + " has this object more than once: " + where + ". Remove all but one."));
    }
}

package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Reading;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads objects into memory. */
public final class Readings {

    private record Result(@Nullable AbapObject object, List<Diagnostic> diagnostics) {}

    private Readings() {}

    public static Reading of(OpenRepository repository, List<ObjectEntry> entries, Monitor monitor) throws IOException {
        List<AbapObject> objects = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>(repository.diagnostics());
        Parallel.forEach(entries, "Reading", monitor, entry -> read(repository, entry), result -> {
            diagnostics.addAll(result.diagnostics());
            if (result.object() != null) {
                objects.add(result.object());
            }
        });
        return new Reading(repository.format().id(), repository.facts(), objects, diagnostics);
    }

    /** One object, whose name may be in any case. Fails if it is absent. */
    public static Reading of(OpenRepository repository, ObjectKey key, Monitor monitor) throws IOException {
        List<ObjectEntry> namesakes = repository.objects().stream()
                .filter(entry -> entry.key().name().equalsIgnoreCase(key.name()))
                .toList();
        List<ObjectEntry> entries = repository.entriesOf(key);
        if (entries.isEmpty()) {
            entries = namesakes.stream()
                    .filter(entry -> entry.key().type().equals(key.type()))
                    .toList();
        }
        if (entries.isEmpty()) {
            String hint = namesakes.isEmpty()
                    ? Spelling.hint(
                            key.name(),
                            repository.objects().stream()
                                    .map(entry -> entry.key().name())
                                    .toList())
                    : " It has " + namesakes.get(0).key() + ".";
            throw new FormatException(Diagnostic.error(Codes.NOT_FOUND, "The source has no " + key + "." + hint));
        }
        return of(repository, entries, monitor);
    }

    private static Result read(OpenRepository repository, ObjectEntry entry) {
        Findings findings = new Findings(entry);
        try {
            return new Result(repository.read(repository.load(entry), true, findings), findings.list());
        } catch (FormatException e) {
            return new Result(null, List.of(findings.locate(e.diagnostic())));
        }
    }
}

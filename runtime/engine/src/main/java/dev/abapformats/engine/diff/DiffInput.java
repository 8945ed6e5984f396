package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RootAlignment;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One of the two repositories of a comparison. */
record DiffInput(Source source, OpenRepository repository) {
    /** Both, with their packages lined up. */
    static List<DiffInput> aligned(DiffInput older, DiffInput newer) throws IOException {
        DiffInput part = newer.isPartial() ? newer : older;
        DiffInput whole = newer.isPartial() ? older : newer;
        if (!part.isPartial() || whole.isNamed()) {
            DiffInput before = older.withRootOf(newer);
            return List.of(before, newer.withRootOf(before));
        }
        RootAlignment roots = new RootAlignment(part.repository, whole.repository).asPart(part.isNamed());
        DiffInput placed = new DiffInput(part.source, roots.source());
        DiffInput around = new DiffInput(whole.source, roots.target());
        return newer.isPartial() ? List.of(around, placed) : List.of(placed, around);
    }

    GuardedFormat format() {
        return repository.format();
    }

    /** What the descriptor says. */
    Struct settings() {
        return format().call(() -> format().reader().settings(repository.facts()));
    }

    /** What kept parts of the repository from being indexed or read. */
    List<Diagnostic> faults() {
        return repository.diagnostics().stream()
                .filter(fault -> fault.severity() == Severity.ERROR
                        || fault.code().equals(PartialFormat.NOT_READ)
                        || (isPartial() && fault.severity() == Severity.WARNING))
                .map(this::named)
                .toList();
    }

    /** An object as it is compared; empty if it is broken. That, and parts that were not read, go to the faults. */
    Optional<AbapObject> read(ObjectVersion version, List<Diagnostic> faults) {
        try {
            if (version.copies().stream().map(ObjectFiles::files).distinct().count() > 1) {
                String message = "The object is also in "
                        + version.entry().files().getFirst() + ", with other content. Remove one of them.";
                throw new FormatException(Diagnostic.error(Codes.DUPLICATE, message)
                        .about(version.key())
                        .in(version.entries().get(1).files().getFirst()));
            }
            ObjectVersion first = version.places().getFirst();
            AbapObject object = TrailingBlanks.strip(first.object());
            first.findings().stream()
                    .filter(found -> found.code().equals(PartialFormat.NOT_READ))
                    .map(this::named)
                    .forEach(faults::add);
            return Optional.of(object);
        } catch (FormatException e) {
            faults.add(named(e.diagnostic()));
            return Optional.empty();
        }
    }

    private boolean isPartial() {
        return format().isPartial();
    }

    private boolean isNamed() {
        return !source.rootPackage().isEmpty();
    }

    private DiffInput withRootOf(DiffInput other) throws IOException {
        return isNamed() ? this : new DiffInput(source, RootAlignment.asWhole(repository, other.repository));
    }

    /** With two sources in play, a file's path alone does not say where it is. */
    private Diagnostic named(Diagnostic diagnostic) {
        return source.path().isEmpty()
                ? diagnostic
                : diagnostic.in(source + (diagnostic.file().isEmpty() ? "" : "/" + diagnostic.file()));
    }
}

package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Options;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RootAlignment;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** One of the two repositories of a comparison. */
record DiffInput(Source source, OpenRepository repository) {
    GuardedFormat format() {
        return repository.format();
    }

    /** Both sides, with their packages lined up. */
    static List<DiffInput> aligned(DiffInput older, DiffInput newer) throws IOException {
        DiffInput part = newer.isPartial() ? newer : older;
        DiffInput whole = newer.isPartial() ? older : newer;
        if (!part.isPartial() || !whole.source.rootPackage().isEmpty()) {
            DiffInput before = older.withRootOf(newer.repository);
            return List.of(before, newer.withRootOf(before.repository));
        }
        // A part of an application finds its place in the whole as it does in an update.
        RootAlignment roots = new RootAlignment(part.repository, whole.repository)
                .aligned(!part.source.rootPackage().isEmpty(), Options.of(part.format(), part.source.options()));
        DiffInput placed = new DiffInput(part.source, roots.source());
        DiffInput around = new DiffInput(whole.source, roots.earlier());
        return newer.isPartial() ? List.of(around, placed) : List.of(placed, around);
    }

    /** A root package that had to be guessed takes the other side's name, or every object would seem to have moved. */
    private DiffInput withRootOf(OpenRepository other) throws IOException {
        String root = other.facts().rootPackage();
        boolean guessed = source.rootPackage().isEmpty()
                && repository.diagnostics().stream()
                        .anyMatch(note -> note.code().equals(Codes.ASSUMED));
        boolean adopt =
                guessed && !root.isEmpty() && !root.equals(repository.facts().rootPackage());
        return adopt
                ? new DiffInput(
                        source,
                        OpenRepository.index(
                                format(), repository.allFiles(), Options.of(format(), source.options()), root))
                : this;
    }

    /** Whether there is no object, and nothing else that makes this a repository. */
    boolean isEmpty() {
        return repository.objects().isEmpty()
                && repository.index().descriptors().isEmpty();
    }

    /** What the descriptor says. */
    Struct settings() {
        return format().call(() -> format().reader().settings(repository.facts()));
    }

    /** Whether the files show only some objects, and only some parts of each. */
    boolean isPartial() {
        return format().partial().isPresent();
    }

    /** Whether an object of the other side that is absent here does not exist, rather than was not read. */
    boolean wouldList(ObjectEntry entry, DiffInput other) {
        List<String> packages = entry.packageName().isEmpty()
                ? List.of()
                : other.repository.facts().pathTo(entry.packageName());
        return format().partial()
                .map(partial -> format().call(() -> partial.wouldList(repository.facts(), entry.key(), packages)))
                .orElse(true);
    }

    /** The other side's version without the parts that were not read of this side's. */
    AbapObject visiblePart(AbapObject theirs, AbapObject own, DiffInput other) {
        return format().partial()
                .map(partial -> format().call(() ->
                        partial.visiblePart(theirs, own, other.repository.context(false, new Findings()))))
                .orElse(theirs);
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

    /** With two sources in play, a file's path alone does not say where it is. */
    Diagnostic named(Diagnostic diagnostic) {
        return source.path().isEmpty()
                ? diagnostic
                : diagnostic.in(source + (diagnostic.file().isEmpty() ? "" : "/" + diagnostic.file()));
    }

    /** What is left of an object after it has been stored in this side's format. */
    AbapObject stored(AbapObject object, DiffInput home) {
        FormatContext context = repository.trialContext(object, home.repository, repository.lookup());
        Map<String, Bytes> files = format().write(object.withRemainder(Remainder.NONE), context);
        return format().read(new ObjectFiles(object.key(), object.packageName(), files), context);
    }
}

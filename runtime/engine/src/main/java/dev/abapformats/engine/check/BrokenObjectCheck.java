package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.toolkit.abap.SourceCheck;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a broken object from one that a format merely has no form for. */
public final class BrokenObjectCheck {
    private static final Set<String> CODES =
            Set.of(Codes.MALFORMED, Codes.AMBIGUOUS, Codes.MISSING_METADATA, Codes.MISSING_SOURCE, Codes.DUPLICATE);

    private BrokenObjectCheck() {}

    /** The first error that keeps an object from being understood, with its file and line. */
    public static Optional<Diagnostic> of(OpenRepository repository, ObjectEntry entry) {
        return new ObjectValidator(repository, repository.lookup(), Schemas.NONE)
                .run(entry).stream()
                        .filter(finding -> finding.severity() == Severity.ERROR && CODES.contains(finding.code()))
                        .findFirst();
    }

    /** Warnings of empty or unfinished sources, for an object that is written as it is since nothing better exists. */
    public static List<Diagnostic> inSources(ObjectVersion version) {
        AbapObject object = version.object();
        return object.sources().keySet().stream()
                .flatMap(role -> SourceCheck.faultsOf(object, role).stream()
                        .filter(fault -> fault.severity() == Severity.ERROR
                                && fault.code().equals(Codes.MALFORMED))
                        .limit(1)
                        .map(fault -> ObjectValidator.inSource(version, fault.at("sources[" + role + "]"))))
                .map(fault -> fault.withSeverity(Severity.WARNING))
                .toList();
    }

    /**
     * Refuses a broken version in place of a sound one. Some damage, such as a class without its end, does not keep a
     * format from reading the object.
     *
     * @throws FormatException with the damage of the later version, unless the earlier one is broken too
     */
    public static void refuseNew(ObjectVersion earlier, ObjectVersion later) {
        // Sources that were written by hand may never have had metadata, and then nobody described the earlier version.
        Optional<Diagnostic> damage = of(later.repository(), later.entry())
                .filter(fault -> !fault.code().equals(Codes.MISSING_METADATA)
                        || isDescribed(earlier.repository(), earlier.entry()));
        if (damage.isPresent() && of(earlier.repository(), earlier.entry()).isEmpty()) {
            throw new FormatException(damage.get());
        }
    }

    /**
     * Refuses to take an object for deleted while the repository has one of its type that cannot be read, if the type
     * declares that keys follow from content. The object may still be there under another key.
     */
    public static void refuseRemoval(OpenRepository later, ObjectKey key) {
        if (ObjectTypes.of(key.type())
                .filter(type -> type.note("key").equals("content"))
                .isPresent()) {
            for (ObjectEntry node : later.objects()) {
                if (node.key().type().equals(key.type())
                        && later.lookup().find(node.key()).isEmpty()) {
                    of(later, node).ifPresent(fault -> {
                        throw new FormatException(Diagnostic.error(
                                fault.code(),
                                "It is not removed while " + fault.file() + " cannot be read. Mend that file."));
                    });
                }
            }
        }
    }

    private static boolean isDescribed(OpenRepository repository, ObjectEntry entry) {
        return repository
                .lookup()
                .find(entry.key())
                .filter(object -> !Set.of("", entry.key().name()).contains(object.description()))
                .isPresent();
    }
}

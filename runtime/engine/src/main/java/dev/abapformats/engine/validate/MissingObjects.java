package dev.abapformats.engine.validate;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.usage.Position;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.MissingNames;
import dev.abapformats.engine.references.MissingNames.Missing;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.StoredObject;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reports each customer's name that is used and absent, once, at its first use. */
final class MissingObjects implements AutoCloseable {
    private final OpenRepository repository;
    private final ReferenceIndex index;
    private final boolean areErrors;
    private final Monitor monitor;
    private final List<OpenRepository> installed = new ArrayList<>();

    MissingObjects(OpenRepository repository, boolean areErrors, Monitor monitor) {
        this.repository = repository;
        this.areErrors = areErrors;
        this.monitor = monitor;
        this.index = indexOf(repository);
    }

    private ReferenceIndex indexOf(OpenRepository objects) {
        return ReferenceIndex.of(objects, ReferenceIndex.Detail.MISSING, monitor);
    }

    /** Opens other repositories. Of those, only what holds functions and the like is read, and only if need be. */
    void countAsPresent(FormatRegistry registry, List<Source> others) throws IOException {
        for (Source other : others) {
            installed.add(RepositoryOpener.open(registry, other));
            if (installed.getLast().objects().isEmpty()) {
                throw new FormatException(
                        Diagnostic.error(Codes.NOT_FOUND, "There are no objects in " + other + ". Check the path."));
            }
        }
    }

    /** Takes an object that the validation has read anyway, in any thread. */
    void note(AbapObject object) {
        if (!object.isOpaque() && repository.entriesOf(object.key()).size() == 1) {
            index.add(object.key(), index.summaryOf(object));
        }
    }

    List<Diagnostic> neededBy(List<ObjectEntry> objects) throws IOException {
        if (repository.format().isPartial()) {
            String message = "Missing objects are not looked for, since the source shows only some types.";
            return areErrors ? List.of(Diagnostic.error(Codes.NOT_SEARCHED, message)) : List.of();
        }
        List<ObjectKey> users = objects.stream()
                .map(ObjectEntry::key)
                .filter(key -> repository.format().supports(key.type()))
                .distinct()
                .toList();
        MissingNames names =
                new MissingNames(index, installed.stream().map(this::indexOf).toList());
        Map<ObjectKey, List<Missing>> byFirstUser = new TreeMap<>();
        for (Missing missing : names.neededBy(users)) {
            if (names.isCustomers(missing.symbol())) {
                byFirstUser
                        .computeIfAbsent(missing.users().getFirst(), _ -> new ArrayList<>())
                        .add(missing);
            }
        }
        List<Diagnostic> findings = new ArrayList<>();
        if (!byFirstUser.isEmpty()) {
            Parallel.forEach(
                    List.copyOf(byFirstUser.values()), "Finding places", monitor, this::findings, findings::addAll);
        }
        return findings;
    }

    private List<Diagnostic> findings(List<Missing> ofOneUser) {
        StoredObject user = index.stored(ofOneUser.getFirst().users().getFirst());
        return ofOneUser.stream().map(missing -> finding(missing, user)).toList();
    }

    private Diagnostic finding(Missing missing, StoredObject user) {
        Link first = missing.links().getFirst();
        Position position = user.firstPositionOf(first);
        String message = "The " + missing.symbol().kind().words() + " "
                + missing.symbol().name() + " is not in the repository"
                + (installed.isEmpty() ? "" : " or in those installed with it") + ".";
        Diagnostic finding = areErrors
                ? Diagnostic.error(Codes.MISSING_OBJECT, message)
                : Diagnostic.info(Codes.MISSING_OBJECT, message);
        return finding.withDetail("It is used by " + Link.listed(missing.users()) + ".")
                .about(first.user())
                .in(position.file(), position.line());
    }

    @Override
    public void close() throws IOException {
        for (OpenRepository other : installed) {
            other.close();
        }
    }
}

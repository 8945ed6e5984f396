package dev.abapformats.engine.rename;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.api.operations.Renaming;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.support.Plural;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.rename.names.NamePlanner;
import dev.abapformats.engine.rename.names.NewNames;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The step between reading and writing that renames a repository. Afterwards it tells what it did, and what it left. */
public final class RenameStep implements RepositoryOpener.Step {
    private final Renaming renaming;
    private final Use use;
    private final Monitor monitor;
    private final List<Diagnostic> findings = new ArrayList<>();
    private final Map<String, String> origins = new HashMap<>();
    private List<NewName> table = List.of();
    private NewNames names = new NewNames();
    private List<ObjectKey> oldKeys = List.of();

    /** What a repository is renamed for. */
    public enum Use {
        CONVERSION,
        /** A commit of a history, which may be from before the objects that a rule is for. */
        EARLIER_VERSION,
        /** The root package has its name from the system's address, so no rule is for it. */
        PUSH,
        /** The base of a push, of which both hold. */
        PUSHED_VERSION
    }

    public RenameStep(Renaming renaming, Use use, Monitor monitor) {
        this.renaming = renaming;
        this.use = use;
        this.monitor = monitor;
    }

    /** A source that goes through this step, if there is anything to do. */
    public RepositoryOpener on(RepositoryOpener source) {
        return renaming.isNone() ? source : source.through(this);
    }

    /** @throws FormatException with each offender, if a new name cannot be */
    @Override
    public OpenRepository apply(OpenRepository stored) throws IOException {
        if (renaming.isNone()) {
            return stored;
        }
        ReferenceIndex index = ReferenceIndex.of(stored, ReferenceIndex.Detail.ALL, monitor);
        index.read(index.keys());
        NamePlanner.Planned planned =
                NamePlanner.plan(stored, index, renaming.rules(), use == Use.PUSH || use == Use.PUSHED_VERSION);
        names = planned.names();
        table = planned.table();
        oldKeys = index.keys();
        findings.clear();
        findings.addAll(planned.findings());
        boolean isEarlier = use == Use.EARLIER_VERSION || use == Use.PUSHED_VERSION;
        findings.removeIf(finding -> isEarlier && finding.code().equals(Codes.UNUSED_RULE));
        if (names.isEmpty() && !isEarlier) {
            throw new FormatException(
                    Diagnostic.error(Codes.UNUSED_RULE, "Nothing was written, since the rules change no name."),
                    findings);
        }
        if (names.isEmpty()) {
            return stored;
        }
        Optional<OpenRepository> renamed = new RepositoryRenamer(
                        stored, index, names, renaming.includesLiterals(), findings)
                .run(origins, monitor);
        if (renamed.isEmpty()) {
            throw refusal();
        }
        findings.addAll(new Consequences(index, names, table).all());
        return renamed.get();
    }

    private FormatException refusal() {
        List<Diagnostic> faults = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .sorted(Comparator.comparing(Diagnostic::type).thenComparing(Diagnostic::name))
                .toList();
        return new FormatException(
                Diagnostic.error(
                        Codes.INVALID_NAME,
                        "Nothing was written, since the new names have " + Plural.count(faults.size(), "fault")
                                + ". The first rule that matches wins, so a rule for one name can stand before the others."),
                faults);
    }

    /** The key that the rules give an object of the source, even if it cannot be read. */
    public ObjectKey intendedKeyOf(ObjectKey old) {
        return names.intendedKeyOf(old);
    }

    /** The names that changed. */
    public List<NewName> table() {
        return table;
    }

    /**
     * The findings of a run with those of this step. An object has its new key there, and a file is one of the source.
     *
     * @param isTaken whether an object with a new key is among those that the run is about
     */
    public List<Diagnostic> completed(List<Diagnostic> ofRun, Predicate<ObjectKey> isTaken) {
        List<Diagnostic> said = new ArrayList<>();
        ofRun.forEach(finding ->
                said.add(origins.containsKey(finding.file()) ? finding.in(origins.get(finding.file())) : finding));
        for (Diagnostic finding : findings) {
            if (finding.name().isEmpty()) {
                said.add(finding);
            } else if (isTaken.test(names.keyOf(new ObjectKey(finding.type(), finding.name())))) {
                said.add(finding.about(names.keyOf(new ObjectKey(finding.type(), finding.name()))));
            }
        }
        return said;
    }

    /** A selection that has the source's names, with the new ones. What names nothing there may be a new name already. */
    public Selection renamed(Selection asked) {
        if (names.isEmpty()) {
            return asked;
        }
        List<String> wanted = new ArrayList<>();
        for (String name : asked.names()) {
            List<String> found = oldKeys.stream()
                    .filter(asked.withNames(List.of(name))::admits)
                    .map(names::keyOf)
                    .map(key -> key.type() + ":" + key.name())
                    .toList();
            wanted.addAll(found.isEmpty() ? List.of(name) : found);
        }
        return asked.withNames(wanted)
                .withPackages(asked.packages().stream().map(names::packageOf).toList());
    }
}

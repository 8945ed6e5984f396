package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.Inspection;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.check.consistency.Consistency;
import dev.abapformats.engine.check.consistency.Inconsistency;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.toolkit.abap.SourceCheck;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the faults of one object. */
public final class ObjectValidator {
    private final OpenRepository repository;
    private final Lookup others;
    private final Schemas schemas;

    public ObjectValidator(OpenRepository repository, Lookup others, Schemas schemas) {
        this.repository = repository;
        this.others = others;
        this.schemas = schemas;
    }

    /**
     * The errors of files that are not in the repository, such as the result of a merge. They name a file without its
     * folder. Line ends are no error here, since a checkout may have made them.
     */
    public static List<Diagnostic> errorsOf(OpenRepository repository, ObjectFiles files, Lookup others) {
        Findings findings = new Findings(new ObjectEntry(files.key(), files.packageName(), List.of()));
        return new ObjectValidator(repository, others, Schemas.NONE)
                .run(files, findings, false).findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR
                                && !finding.code().equals(Codes.LINE_ENDS))
                        .toList();
    }

    /** Gives a finding about one of an object's sources the file and line that these files have it in. */
    public static Diagnostic inSource(ObjectVersion version, Diagnostic finding) {
        AbapObject object = version.object();
        return object.sources().entrySet().stream()
                .filter(source -> finding.path().equals("sources[" + source.getKey() + "]"))
                .findFirst()
                .map(source -> new Locator(version.repository(), version.files())
                        .inSource(finding, source.getKey(), source.getValue()))
                .orElse(finding);
    }

    /** What is wrong with an object's files. */
    public List<Diagnostic> run(ObjectEntry entry) {
        return run(entry, false).findings();
    }

    /** The same, with the layout of the files and whether the object's parts fit together. */
    public Checked runAll(ObjectEntry entry) {
        return run(entry, true);
    }

    /** The findings, and the object unless it cannot be read. */
    public record Checked(List<Diagnostic> findings, Optional<AbapObject> object) {}

    private Checked run(ObjectEntry entry, boolean isThorough) {
        Findings findings = new Findings(entry);
        ObjectFiles files;
        try {
            files = repository.load(entry);
        } catch (FormatException e) {
            Diagnostic fault = findings.locate(e.diagnostic());
            return new Checked(
                    List.of(fault.file().isEmpty() ? fault.in(Locator.principal(entry.files())) : fault),
                    Optional.empty());
        }
        return run(files, findings, isThorough);
    }

    private Checked run(ObjectFiles files, Findings findings, boolean isThorough) {
        Optional<AbapObject> read = Optional.empty();
        Locator locator = new Locator(repository, files);
        Set<String> judged = new HashSet<>();
        try {
            FormatHandler handler = repository.format().handler(files.key().type());
            Context context = repository.context(others, isThorough, findings);
            Optional<Inspection> inspection =
                    isThorough ? repository.format().call(() -> handler.inspect(files, context)) : Optional.empty();
            AbapObject object = inspection
                    .map(Inspection::object)
                    .orElseGet(() -> repository.format().call(() -> {
                        AbapObject whole = handler.read(files, context);
                        handler.check(files, context);
                        return whole;
                    }));
            read = Optional.of(object);
            ModelCheck.run(object, locator, findings::add);
            object.sources()
                    .forEach((role, source) -> SourceCheck.faultsOf(object, role)
                            .forEach(fault -> findings.add(locator.inSource(fault, role, source))));
            if (isThorough) {
                checkConsistency(object, locator, findings);
            }
            judged.addAll(checkSchemas(handler, files, findings));
            if (isThorough && repository.format().canWrite()) {
                checkLayout(
                        inspection
                                .map(known -> LayoutDeviation.of(files, known.rewritten()))
                                .orElseGet(() -> LayoutDeviation.of(repository, files, object)),
                        findings);
            }
        } catch (FormatException e) {
            findings.add(e.diagnostic());
        }
        Optional<AbapObject> object = read;
        return new Checked(
                findings.list().stream()
                        .map(finding -> findings.locate(locator.complete(finding, object)))
                        // The model's name for a source says nothing that its file and line do not.
                        .map(finding -> finding.path().startsWith("sources[") ? finding.shownAs("") : finding)
                        .filter(finding -> !isOverruled(finding, judged))
                        .toList(),
                read);
    }

    /** What follows from a missing or broken file would only hide the cause. */
    private static void checkConsistency(AbapObject object, Locator locator, Findings findings) {
        if (!object.isOpaque() && findings.list().stream().noneMatch(Diagnostic::isDamage)) {
            for (Inconsistency fault : new Consistency(object).faults()) {
                fault.finding().ifPresent(finding -> findings.add(locator.at(finding, fault.spot(), object)));
            }
        }
    }

    /** A schema has the last word on the values in its file, since it may be newer than our vocabulary. */
    private static boolean isOverruled(Diagnostic finding, Set<String> judged) {
        return finding.code().equals(Codes.INVALID_VALUE)
                && finding.line() > 1
                && judged.contains(FileTree.nameOf(finding.file()));
    }

    /** Returns the names of the files that had a schema. */
    private Set<String> checkSchemas(FormatHandler handler, ObjectFiles files, Findings findings) {
        Set<String> judged = new HashSet<>();
        files.files().forEach((name, content) -> {
            Optional<String> type = repository.format().call(() -> handler.schemaOf(name));
            if (type.isPresent() && schemas.check(type.get(), name, content, findings::add)) {
                judged.add(name);
            }
        });
        return judged;
    }

    /** A file whose conventions the format has already spoken about gets no second finding. */
    private static void checkLayout(List<LayoutDeviation> departures, Findings findings) {
        for (LayoutDeviation departure : departures) {
            boolean known = findings.list().stream()
                    .anyMatch(finding -> finding.code().equals(Codes.CONVENTION)
                            && FileTree.nameOf(finding.file()).equals(departure.file()));
            if (!known && departure.isOnlyLayout()) {
                findings.add(departure.finding());
            }
        }
    }
}

package dev.abapformats.engine.validate;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.operations.ValidationOptions;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.check.LayoutDeviation;
import dev.abapformats.engine.check.Locator;
import dev.abapformats.engine.check.ObjectValidator;
import dev.abapformats.engine.check.Schemas;
import dev.abapformats.engine.check.consistency.UniqueNames;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the faults of a repository: those that its format knows of, and those that any format can have. */
public final class Validator {
    private static final int LONGEST_PACKAGE = 30;

    /** These tell what a conversion does, and are no fault of the files. */
    private static final Set<String> NOT_FAULTS = Set.of(Codes.ASSUMED, Codes.OMITTED);

    private static final Set<String> DESCRIPTOR_FAULTS = Set.of(Codes.MALFORMED, Codes.UNSUPPORTED_VERSION);

    private final OpenRepository repository;
    private final boolean isCommitted;
    private final Findings findings = new Findings();
    private final UniqueNames uniqueNames = new UniqueNames();

    /** What is kept of one object once it is checked. */
    private record Validated(ObjectEntry entry, List<Diagnostic> findings, List<UniqueNames.Claim> claims) {}

    /** @param isCommitted whether the files are what gets imported, and not a checkout that may have changed them */
    private Validator(OpenRepository repository, boolean isCommitted) {
        this.isCommitted = isCommitted;
        this.repository = repository;
    }

    /** Validates a source, and if there are schemas, its AFF files against them. */
    public static Validation run(FormatRegistry registry, Source source, ValidationOptions options, Monitor monitor)
            throws IOException {
        Optional<Source> schemas = options.schemas();
        try (RepositoryOpener opener = RepositoryOpener.of(registry, source);
                OpenTree schemaFiles = schemas.isPresent() ? Trees.open(schemas.get()) : null) {
            Schemas schemaCheck = schemaFiles == null
                    ? Schemas.NONE
                    : Schemas.in(schemaFiles, schemas.orElseThrow().toString());
            GuardedFormat format = opener.format();
            OpenRepository repository;
            try {
                repository = opener.index();
            } catch (FormatException e) {
                // A broken descriptor is a finding like any other, although it hides the rest.
                if (e.diagnostic().line() == 0
                        && !DESCRIPTOR_FAULTS.contains(e.diagnostic().code())) {
                    throw e;
                }
                return new Validation(format.id(), 0, List.of(withLine(e.diagnostic())));
            }
            boolean isCommitted =
                    source.path().filter(path -> !Files.isDirectory(path)).isPresent();
            try (MissingObjects missing = new MissingObjects(repository, options.isSelfContained(), monitor)) {
                missing.countAsPresent(registry, options.installed());
                Validation validation = new Validator(repository, isCommitted)
                        .validate(
                                SelectedObjects.of(source.selection(), repository)
                                        .in(repository),
                                schemaCheck,
                                missing,
                                monitor);
                format.requireStillIn(registry);
                return validation;
            }
        }
    }

    private Validation validate(List<ObjectEntry> objects, Schemas schemas, MissingObjects missing, Monitor monitor)
            throws IOException {
        ObjectValidator validator = new ObjectValidator(repository, repository.lookup(), schemas);
        repository.diagnostics().forEach(findings::add);
        Parallel.forEach(
                objects,
                "Validating",
                monitor,
                entry -> {
                    ObjectValidator.Checked checked = validator.runAll(entry);
                    checked.object().ifPresent(missing::note);
                    return new Validated(
                            entry,
                            checked.findings(),
                            checked.object().map(UniqueNames::claimsOf).orElse(List.of()));
                },
                this::add);
        missing.neededBy(objects).forEach(findings::add);
        checkRepository();
        WindowsNames.check(repository.files().all().paths(), findings::add);
        checkDuplicates(objects);
        checkPackages(objects);
        Set<String> withLineEnds = reported(Codes.LINE_ENDS, Diagnostic::file);
        String overruled = isCommitted ? Codes.CONVENTION : Codes.LINE_ENDS;
        List<Diagnostic> sorted = findings.list().stream()
                .filter(finding -> !NOT_FAULTS.contains(finding.code()))
                .filter(finding -> !(finding.code().equals(overruled) && withLineEnds.contains(finding.file())))
                .map(Validator::withLine)
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::file).thenComparingInt(Diagnostic::line))
                .toList();
        return new Validation(repository.format().id(), objects.size(), sorted);
    }

    private void add(Validated object) {
        object.findings().forEach(findings::add);
        for (UniqueNames.Claim claim : object.claims()) {
            uniqueNames.add(claim).ifPresent(message -> {
                ObjectFiles files = repository.load(object.entry());
                Diagnostic clash = new Locator(repository, files)
                        .at(
                                Diagnostic.error(Codes.DUPLICATE, message),
                                claim.spot(),
                                repository.read(files, false, new Findings()));
                findings.add(new Findings(object.entry()).locate(clash));
            });
        }
    }

    private static Diagnostic withLine(Diagnostic finding) {
        return finding.line() == 0 && !finding.file().isEmpty() ? finding.in(finding.file(), 1) : finding;
    }

    private void checkRepository() {
        GuardedFormat format = repository.format();
        try {
            format.call(() -> {
                format.reader().check(repository.tree(), repository.index(), repository.context(true, findings));
                return format;
            });
            Set<String> known = reported(Codes.CONVENTION, Diagnostic::file);
            for (LayoutDeviation departure :
                    format.canWrite() ? LayoutDeviation.ofDescriptors(repository) : List.<LayoutDeviation>of()) {
                if (!known.contains(departure.file()) && departure.isOnlyLayout()) {
                    findings.add(departure.finding());
                }
            }
        } catch (FormatException e) {
            findings.add(e.diagnostic());
        }
    }

    private void checkDuplicates(List<ObjectEntry> objects) {
        Set<String> known = reported(Codes.DUPLICATE, finding -> finding.type() + " " + finding.name());
        for (int i = 1; i < objects.size(); i++) {
            ObjectEntry entry = objects.get(i);
            if (entry.key().equals(objects.get(i - 1).key())
                    && !known.contains(entry.key().toString())) {
                String message = entry.key() + " is also in "
                        + Locator.principal(objects.get(i - 1).files()) + ". Remove one of them.";
                findings.add(Diagnostic.error(Codes.DUPLICATE, message)
                        .about(entry.key())
                        .in(Locator.principal(entry.files())));
            }
        }
    }

    /** A format that has judged the package names knows more about them, for instance which part was guessed. */
    private void checkPackages(List<ObjectEntry> objects) {
        if (!reported(Codes.PACKAGE_NAME, Diagnostic::code).isEmpty() || repository.guessesRoot()) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (ObjectEntry entry : objects) {
            String name = entry.packageName();
            if (name.length() > LONGEST_PACKAGE && seen.add(name)) {
                ObjectEntry own = repository.entriesOf(PackageObjects.keyOf(name)).stream()
                        .findFirst()
                        .orElse(entry);
                String message = "The package name " + name + " has " + name.length() + " characters. Shorten it to "
                        + LONGEST_PACKAGE + ".";
                findings.add(Diagnostic.error(Codes.PACKAGE_NAME, message)
                        .about(own.key())
                        .in(Locator.principal(own.files())));
            }
        }
    }

    private Set<String> reported(String code, Function<Diagnostic, String> subject) {
        return findings.list().stream()
                .filter(finding -> finding.code().equals(code))
                .map(subject)
                .collect(Collectors.toSet());
    }
}

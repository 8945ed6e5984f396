package dev.abapformats.engine.validate;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.repository.Findings;
import dev.abapformats.engine.repository.Format;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.List;

/** Finds the faults of one object. */
record ObjectCheck(OpenRepository repository, Schemas schemas) {

    List<Diagnostic> run(ObjectEntry entry) {
        Findings findings = new Findings(entry);
        try {
            ObjectFiles files = repository.load(entry);
            Locator locator = new Locator(files);
            check(files, locator, findings);
            return findings.list().stream()
                    .map(finding -> findings.locate(locator.complete(finding)))
                    .toList();
        } catch (FormatException e) {
            Diagnostic fault = findings.locate(e.diagnostic());
            return List.of(fault.file().isEmpty() ? fault.in(Locator.principal(entry.files())) : fault);
        }
    }

    private void check(ObjectFiles files, Locator locator, Findings findings) {
        Format format = repository.format();
        try {
            FormatHandler handler = format.handler(files.key().type());
            AbapObject object = repository.read(files, true, findings);
            format.call(() -> {
                handler.check(files, repository.context(true, findings));
                return files;
            });
            ModelCheck.run(object, locator, findings::add);
            checkSchemas(handler, files, findings);
            if (format.canWrite()) {
                checkLayout(files, object, findings);
            }
        } catch (FormatException e) {
            findings.add(e.diagnostic());
        }
    }

    private void checkSchemas(FormatHandler handler, ObjectFiles files, Findings findings) {
        files.files()
                .forEach((name, content) -> repository
                        .format()
                        .call(() -> handler.schemaOf(name))
                        .ifPresent(type -> schemas.check(type, name, content, findings::add)));
    }

    /** A file whose conventions the format has already spoken about gets no second finding. */
    private void checkLayout(ObjectFiles files, AbapObject object, Findings findings) {
        for (Departure departure : Departure.of(repository, files, object)) {
            boolean known = findings.list().stream()
                    .anyMatch(finding -> finding.code().equals(Codes.CONVENTION)
                            && FileTree.nameOf(finding.file()).equals(departure.file()));
            if (!known && departure.isOnlyLayout()) {
                findings.add(departure.finding());
            }
        }
    }
}

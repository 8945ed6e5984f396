package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.check.ObjectValidator;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.List;
import java.util.Optional;

/**
 * An object of the source, read and checked.
 *
 * @param object empty if it cannot be read
 * @param faults what {@code validate} calls an error
 */
record Incoming(ObjectKey key, ObjectEntry entry, Optional<AbapObject> object, List<Diagnostic> faults) {
    static Incoming read(PushSource source, ObjectKey key) {
        ObjectVersion version = source.versionOf(key);
        OpenRepository repository = source.repository();
        ObjectEntry entry =
                new ObjectEntry(key, version.packageName(), version.entry().files());
        try {
            AbapObject object = source.read(version);
            Findings findings = new Findings(entry);
            ObjectValidator.errorsOf(repository, version.files(), repository.lookup())
                    .forEach(findings::add);
            return new Incoming(key, entry, Optional.of(object), findings.list());
        } catch (FormatException e) {
            return new Incoming(key, entry, Optional.empty(), List.of(new Findings(entry).locate(e.diagnostic())));
        }
    }

    /** A package that holds objects, and that has no file of its own. */
    static Incoming barePackage(String name) {
        ObjectKey key = PackageObjects.keyOf(name);
        AbapObject object = AbapObject.of(key).withPackage(name).withProperty("header.description", name);
        return new Incoming(key, new ObjectEntry(key, name, List.of()), Optional.of(object), List.of());
    }
}

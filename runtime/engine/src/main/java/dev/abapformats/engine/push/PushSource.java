package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The objects of a repository under the names that they are to have in a system. A push reads objects nowhere else. The
 * one name that changes is that of a root package which the files spell otherwise than the address.
 */
final class PushSource {
    private final OpenRepository repository;
    private final String ownRoot;
    private final String root;
    private final Repository facts;

    PushSource(OpenRepository repository, String root) {
        Repository own = repository.facts();
        if (own.pathTo(root).size() > 1) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_TARGET,
                    root + " is a subpackage in the source. Push to "
                            + own.pathTo(root).getFirst() + ", and choose it with --in-package " + root + "."));
        }
        this.repository = repository;
        this.ownRoot = own.packages().containsKey(root) ? root : own.rootPackage();
        this.root = root;
        Map<String, String> packages = new HashMap<>();
        own.packages().forEach((name, parent) -> packages.put(packageOf(name), packageOf(parent)));
        packages.put(root, "");
        this.facts = own.withRootPackage(root).withPackages(packages);
    }

    OpenRepository repository() {
        return repository;
    }

    /** The packages, all below the address's. */
    Repository facts() {
        return facts;
    }

    /** The name that the files have for the root package, if it is another. */
    Optional<String> formerRoot() {
        return Optional.of(ownRoot).filter(name -> !name.isEmpty() && !name.equals(root));
    }

    /** The system's key for one of the repository's. */
    ObjectKey keyOf(ObjectKey own) {
        return PackageObjects.is(own) ? PackageObjects.keyOf(packageOf(own.name())) : own;
    }

    /** Whether it has an object, or at least the folder of a package. */
    boolean has(ObjectKey key) {
        return PackageObjects.is(key) ? facts.packages().containsKey(key.name()) : repository.has(key);
    }

    /** The files of the object with a system's key. */
    ObjectVersion versionOf(ObjectKey key) {
        boolean isRoot = key.equals(PackageObjects.keyOf(root)) && !ownRoot.isEmpty();
        return repository.versionOf(isRoot ? PackageObjects.keyOf(ownRoot) : key);
    }

    /** An object as it is to be. A failure is a {@link FormatException}. */
    AbapObject read(ObjectVersion version) {
        return renamed(version.object());
    }

    /** What a format is given with one of the objects. */
    Context context(Findings findings) {
        Lookup others = key -> repository.lookup().find(versionOf(key).key()).map(this::renamed);
        return repository.context(others, false, findings).withRepository(facts);
    }

    private AbapObject renamed(AbapObject object) {
        return new AbapObject(
                keyOf(object.key()),
                packageOf(object.packageName()),
                object.properties(),
                object.sources(),
                object.translations(),
                object.remainder());
    }

    /** The system's name for one of the repository's packages. */
    String packageOf(String own) {
        return own.isEmpty() || own.equals(ownRoot) ? root : own;
    }
}

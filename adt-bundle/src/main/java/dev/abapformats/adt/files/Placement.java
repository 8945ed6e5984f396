package dev.abapformats.adt.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.source.PartialFormat;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Chooses the root package. Single objects have none of their own, so they take the one that the user or the other
 * repository names, or else the lowest package that holds them all.
 */
final class Placement {
    private final Repository known;
    private final FormatContext context;
    private final boolean isTold;
    private final String root;
    private final Map<String, String> packages = new TreeMap<>();

    Placement(Inventory inventory, FormatContext context) {
        this.known = Repository.UNKNOWN.withPackages(inventory.packages());
        this.context = context;
        String told = context.repository().rootPackage();
        this.isTold = inventory.root().isEmpty() && !told.isEmpty();
        this.root = isTold ? told : inventory.root().isEmpty() ? commonPackage(inventory) : inventory.root();
        if (!isTold && inventory.root().isEmpty() && !root.isEmpty()) {
            context.report(Diagnostic.info(
                            Codes.ASSUMED, "The root package was taken to be " + root + ", which holds all objects.")
                    .because("root-package")
                    .withRemedy("Give another with --package."));
        }
        known.packages().forEach((name, parent) -> {
            if (isInside(name)) {
                packages.put(name, name.equals(root) || !known.packages().containsKey(parent) ? "" : parent);
            }
        });
        if (!root.isEmpty()) {
            packages.put(root, "");
        }
    }

    String root() {
        return root;
    }

    Map<String, String> packages() {
        return packages;
    }

    /** The package that an object is listed in; nothing for a package outside the root, which is left out. */
    Optional<String> packageOf(ObjectKey key, String name) {
        if (name.isEmpty() || isInside(name)) {
            return Optional.of(name);
        }
        if (key.type().equals("DEVC")) {
            return Optional.empty();
        }
        context.report(Diagnostic.warning(
                        PartialFormat.NOT_READ, "The object's package is not known to be below " + root + ".")
                .withDetail("It stays where the target has it, or goes into " + root + ". The system has it in " + name
                        + "; --package names the root package.")
                .about(key));
        return Optional.of("");
    }

    private boolean isInside(String name) {
        return root.isEmpty() || known.pathTo(name).contains(root);
    }

    /** The packages above the objects were fetched only to know the way to them. */
    private String commonPackage(Inventory inventory) {
        Set<String> parents = new HashSet<>(known.packages().values());
        return inventory.objects().entrySet().stream()
                .filter(object -> !object.getValue().isEmpty())
                .filter(object -> !object.getKey().type().equals("DEVC") || !parents.contains(object.getValue()))
                .map(object -> known.pathTo(object.getValue()))
                .reduce((one, other) -> one.stream().filter(other::contains).toList())
                .filter(shared -> !shared.isEmpty())
                .map(shared -> shared.get(shared.size() - 1))
                .orElse("");
    }
}

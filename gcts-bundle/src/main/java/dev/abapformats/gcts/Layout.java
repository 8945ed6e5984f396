package dev.abapformats.gcts;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.NameEscapes;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.gcts.types.enhancement.TextFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Places objects, and writes the settings and the metadata that they need. */
final class Layout implements RepositoryLayout {
    private final FormatContext context;
    private final Descriptors existing;
    private final String base;

    Layout(FormatContext context) {
        this.context = context;
        this.existing = Descriptors.of(context.repository());
        this.base = existing.site().base();
    }

    @Override
    public String pathOf(AbapObject object, String filename) {
        ObjectKey key = StoredTypes.of(object.key().type())
                .map(type ->
                        TextFile.ownerOf(filename).orElseGet(() -> type.naming().keyOf(object, context)))
                .orElse(object.key());
        boolean isContent = key.type().equals("TABU")
                && Dialect.ofFile(filename).isPresent()
                && Site.tableOf(filename).equals(key.name());
        return base
                + (isContent ? Site.TABLE_DATA : Site.OBJECTS + key.type() + "/" + NameEscapes.encode(key.name()) + "/")
                + filename;
    }

    @Override
    public Map<String, Bytes> descriptors(List<ObjectEntry> objects) {
        Map<String, Bytes> files = existing.write();
        if (existing.isNew()) {
            Repository repository = context.repository();
            String name = !repository.name().isEmpty()
                    ? repository.name()
                    : repository.rootPackage().isEmpty() ? "repository" : repository.rootPackage();
            files.put(Settings.FILE, Settings.fresh(name).write());
            reportLoosePackages(objects);
        }
        new Metadata(existing, context).missingFor(objects).forEach(files::putIfAbsent);
        return files;
    }

    /** Only a package's own object can say where it belongs. */
    private void reportLoosePackages(List<ObjectEntry> objects) {
        Map<String, String> loose = new TreeMap<>(context.repository().packages());
        objects.stream()
                .filter(entry -> entry.key().type().equals("DEVC"))
                .forEach(entry -> loose.remove(entry.key().name()));
        loose.forEach((name, parent) -> {
            if (!parent.isEmpty()) {
                context.report(Diagnostic.warning(
                                Codes.LOST, "Not converted to gcts: the place of a package that has no definition.")
                        .because(Cause.of("package-place", "the place of a package that has no definition")
                                .withRemedy("Describe the package in the source."))
                        .withDetail("It is below " + parent + ".")
                        .about(new ObjectKey("DEVC", name)));
            }
        });
    }
}

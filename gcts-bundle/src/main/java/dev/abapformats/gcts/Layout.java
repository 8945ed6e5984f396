package dev.abapformats.gcts;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.gcts.content.ContentNametab;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Names;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.gcts.types.TransportDefinition;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.dictionary.SapTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Places objects, and writes the settings, nametabs and transport definitions that they need. */
final class Layout implements RepositoryLayout {
    /** A system writes some nametabs of these types only once an object has rows in them. */
    private static final Set<String> GROWING_TYPES = Set.of("TABL", "TTYP", "VIEW");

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
                .map(type -> type.naming().keyOf(object, context))
                .orElse(object.key());
        boolean isContent = key.type().equals("TABU")
                && Dialect.ofFile(filename).isPresent()
                && Site.tableOf(filename).equals(key.name());
        return base
                + (isContent ? Site.TABLE_DATA : Site.OBJECTS + key.type() + "/" + Names.encode(key.name()) + "/")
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
        Dialect dialect = existing.settings().dialect();
        Map<String, StoredType> missing = missingNametabs(objects);
        objects.stream()
                .map(entry -> entry.key().type())
                .distinct()
                .filter(type -> !existing.hasDefinitionOf(type))
                .forEach(type -> TransportDefinition.of(type).ifPresent(definition -> {
                    files.put(
                            existing.definitionOf(type) + dialect.extension(),
                            definition.file(new Nametabs(existing.nametabs()), dialect));
                    TransportDefinition.TABLES.forEach(table -> missing.put(table, TransportDefinition.storage()));
                }));
        missing.keySet().removeAll(existing.nametabs().members().keySet());
        missing.forEach((table, type) -> type.nametabOf(table)
                .filter(nametab -> !nametab.properties().isEmpty())
                .ifPresent(nametab -> files.put(existing.nametabOf(table), nametab.file(dialect))));
        Nametabs nametabs = new Nametabs(existing.nametabs());
        objects.stream()
                .map(ObjectEntry::key)
                .filter(key -> key.type().equals(TableContent.TYPE) && !nametabs.hasFile(key.name()))
                .forEach(key -> context.find(key)
                        .flatMap(content -> ContentNametab.of(content, nametabs, context))
                        .ifPresent(
                                nametab -> files.putIfAbsent(existing.nametabOf(key.name()), nametab.file(dialect))));
        return files;
    }

    /** A type that is new to the repository brings the nametabs of all its tables, as it does in a system. */
    private Map<String, StoredType> missingNametabs(List<ObjectEntry> objects) {
        Set<String> present = existing.nametabs().members().keySet();
        Map<String, StoredType> missing = new TreeMap<>();
        Map<String, List<ObjectEntry>> byType = objects.stream()
                .collect(Collectors.groupingBy(entry -> entry.key().type()));
        byType.forEach((type, entries) -> StoredTypes.of(type).ifPresent(stored -> {
            List<String> tables = stored.writtenTables();
            if (!present.contains(tables.get(0))) {
                tables.forEach(table -> missing.put(table, stored));
            } else if (GROWING_TYPES.contains(type) && !present.containsAll(tables)) {
                entries.forEach(entry -> tablesOf(entry.key(), tables).forEach(table -> missing.put(table, stored)));
            }
        }));
        return missing;
    }

    private List<String> tablesOf(ObjectKey key, List<String> candidates) {
        List<String> used = new ArrayList<>(context.find(key)
                .map(object -> SapTables.mappingOf(key.type())
                        .orElseThrow()
                        .write(object, context)
                        .tables()
                        .names())
                .orElse(List.of()));
        used.replaceAll(table -> table.startsWith("DD28") ? "DD28S" : table.equals("DOKTL") ? "DOKHL" : table);
        used.retainAll(candidates);
        return used;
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
                                Codes.LOST,
                                "Not converted to gcts: the place of a package that has no definition. It is below "
                                        + parent + ".")
                        .about(new ObjectKey("DEVC", name)));
            }
        });
    }
}

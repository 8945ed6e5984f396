package dev.abapformats.gcts;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.gcts.content.ContentNametab;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.gcts.types.TransportDefinition;
import dev.abapformats.gcts.types.enhancement.TextFile;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.dictionary.SapTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the nametabs and transport definitions that objects need and their repository lacks. */
final class Metadata {
    /** A system writes some nametabs of these types only once an object has rows in them. */
    private static final Set<String> GROWING_TYPES = Set.of("TABL", "TTYP", "VIEW");

    /** A system writes all nametabs of these types, but other writers may leave out those of derived tables. */
    private static final Set<String> WHOLE_TYPES = Set.of("CLAS", "INTF");

    private final Descriptors existing;
    private final FormatContext context;
    private final Nametabs nametabs;
    private final Dialect dialect;
    private final Map<String, Bytes> files = new TreeMap<>();

    Metadata(Descriptors existing, FormatContext context) {
        this.existing = existing;
        this.context = context;
        this.nametabs = new Nametabs(existing.nametabs());
        this.dialect = existing.settings().dialect();
    }

    /** The files by path. */
    Map<String, Bytes> missingFor(List<ObjectEntry> objects) {
        Map<String, List<ObjectKey>> byType = objects.stream()
                .map(ObjectEntry::key)
                .collect(Collectors.groupingBy(ObjectKey::type, TreeMap::new, Collectors.toList()));
        byType.forEach((type, keys) -> {
            StoredTypes.of(type).ifPresent(stored -> addNametabs(stored::nametabOf, tablesFor(type, stored, keys)));
            if (!existing.hasDefinitionOf(type)) {
                TransportDefinition.of(type).ifPresent(definition -> {
                    files.put(existing.definitionOf(type) + dialect.extension(), definition.file(nametabs, dialect));
                    addNametabs(TransportDefinition.storage()::nametabOf, TransportDefinition.TABLES);
                });
            }
        });
        if (objects.stream()
                .anyMatch(entry -> !entry.key().type().equals(TextFile.TYPE)
                        && entry.files().stream()
                                .anyMatch(path ->
                                        TextFile.ownerOf(FileTree.nameOf(path)).isPresent()))) {
            addNametabs(Nametabs::builtIn, TextFile.TABLES);
        }
        for (ObjectKey key : byType.getOrDefault(TableContent.TYPE, List.of())) {
            if (!nametabs.hasFile(key.name())) {
                context.find(key)
                        .flatMap(content -> ContentNametab.of(content, nametabs, context))
                        .ifPresent(this::add);
            }
        }
        return files;
    }

    /** A type that is new to the repository brings the nametabs of all its tables, as it does in a system. */
    private List<String> tablesFor(String type, StoredType stored, List<ObjectKey> keys) {
        List<String> tables = stored.writtenTables();
        if (!nametabs.hasFile(tables.get(0)) || WHOLE_TYPES.contains(type)) {
            return tables;
        }
        return GROWING_TYPES.contains(type) && !tables.stream().allMatch(nametabs::hasFile)
                ? keys.stream()
                        .flatMap(key -> tablesOf(key, tables).stream())
                        .distinct()
                        .toList()
                : List.of();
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

    private void addNametabs(Function<String, Optional<Nametab>> ours, List<String> tables) {
        tables.stream()
                .filter(table -> !nametabs.hasFile(table))
                .forEach(table -> ours.apply(table).ifPresent(this::add));
    }

    private void add(Nametab nametab) {
        if (!nametab.properties().isEmpty()) {
            files.putIfAbsent(existing.nametabOf(nametab.table()), nametab.file(dialect));
        }
    }
}

package dev.abapformats.gcts.types;

import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** How gCTS stores one mapped type. */
public final class StoredType {
    private static final String DERIVED = "~";
    private final List<String> tables = new ArrayList<>();
    private final Set<String> derived = new HashSet<>();
    private final Map<String, Nametab> nametabs = new HashMap<>();
    private String definition = "";
    private Naming naming = Naming.SAME;
    private Predicate<Struct> isMapped = main -> true;
    private final List<Storage> storages = new ArrayList<>(List.of(new Directory()));

    /**
     * @param tables the type's tables, with the one that tells it from other types first; {@code ~} marks those whose rows
     *     follow from other content
     */
    public StoredType(String tables, Storage... storages) {
        for (String word : (tables + " TADIR ~SMODILOG ~SMODISRC").strip().split("\\s+")) {
            String table = word.replace(DERIVED, "");
            this.tables.add(table);
            if (word.startsWith(DERIVED)) {
                derived.add(table);
            }
        }
        this.storages.addAll(List.of(storages));
    }

    /** Adds declared tables, in front of the others. One with the option {@code rows derived} follows from other content. */
    StoredType with(List<TableDefinition> definitions) {
        tables.addAll(
                0,
                definitions.stream()
                        .map(TableDefinition::name)
                        .distinct()
                        .filter(name -> !tables.contains(name))
                        .toList());
        for (TableDefinition table : definitions) {
            if (table.option("rows").equals("derived")) {
                derived.add(table.name());
            }
            if (!table.columns().isEmpty()) {
                nametabs.put(table.name(), Nametab.of(table));
            }
        }
        return this;
    }

    /** Says that gCTS may store an object under another name than the model's. */
    public StoredType named(Naming stored) {
        naming = stored;
        return this;
    }

    /** Names a table without a mapping whose rows are what the object is made of. */
    public StoredType definedIn(String table) {
        definition = table;
        return this;
    }

    /** That table, or empty. */
    public String definition() {
        return definition;
    }

    /** Limits the mapping to the objects with this cell. The others are kept as they are. */
    public StoredType onlyWith(String table, String column, String value) {
        isMapped = main ->
                main.list(table).stream().allMatch(row -> row.text(column).equals(value));
        return this;
    }

    /** Whether the mapping is for the object whose main file has these tables. */
    public boolean takes(Struct main) {
        return isMapped.test(main);
    }

    /** How objects are named. */
    public Naming naming() {
        return naming;
    }

    /** The definitions of the type's own tables. */
    public Map<String, Nametab> nametabs() {
        return Collections.unmodifiableMap(nametabs);
    }

    /** Our own definition of one of the type's tables. */
    public Optional<Nametab> nametabOf(String table) {
        return Optional.ofNullable(nametabs.get(table)).or(() -> Nametabs.builtIn(table));
    }

    private boolean isWritten(String table) {
        return nametabs.containsKey(table) || Nametabs.isBuiltIn(table);
    }

    /** All its tables, whether we write them or not. */
    public List<String> tables() {
        return Collections.unmodifiableList(tables);
    }

    /** The tables that we write. The first tells this type from the others. */
    public List<String> writtenTables() {
        return tables.stream().filter(this::isWritten).toList();
    }

    /** The derived tables that only a system can fill. */
    public List<String> unwrittenTables() {
        return tables.stream()
                .filter(table -> !isWritten(table) && !table.startsWith("SMODI"))
                .toList();
    }

    /** Whether a table's rows follow from other content. */
    public boolean isDerived(String table) {
        return derived.contains(table);
    }

    /** The derived tables whose rows are renewed together, each with the column that names what a row is about. */
    public Map<String, String> subjects() {
        Map<String, String> subjects = new TreeMap<>();
        storages.forEach(storage -> subjects.putAll(storage.subjects()));
        return subjects;
    }

    /** Whether the system generates a file from other content. */
    public boolean isGenerated(FileName file, Input input) {
        return storages.stream().anyMatch(storage -> storage.isGenerated(file, input));
    }

    /** Prepares files for the mapping. */
    public void read(Input input) {
        for (Storage storage : storages) {
            storage.read(input);
        }
    }

    /** Turns the mapping's rows into files. Rows of tables that gCTS keeps in other objects are left out. */
    public void write(Output output) {
        for (Storage storage : storages) {
            storage.write(output);
        }
        for (String table : output.tables().names()) {
            if (!tables.contains(table)) {
                output.tables().remove(table);
            }
        }
    }
}

package dev.abapformats.gcts.types;

import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.types.ObjectType;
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

/**
 * How gCTS stores one mapped type. It has the tables that the toolkit lays out, those in gCTS's own {@code CODE.tables},
 * and what {@code CODE.storage} says:
 *
 * <pre>
 * tables DD04L DD04T ~DDTYPES       tables in order, the one that tells the type first; ~ if other content yields the rows
 * step cds.CdsSource TABLE OWNER    a {@link Storage}, with its arguments
 * only TABLE COLUMN VALUE           objects with another value in this cell have no mapping
 * without TADIR                     a table that gets no row
 * content AQGDB                     a table without a mapping whose rows are what the object is made of
 * </pre>
 */
public final class StoredType {
    private static final String DERIVED = "~";
    private final List<String> tables = new ArrayList<>();
    private final Set<String> derived = new HashSet<>();
    private final Map<String, Nametab> nametabs = new HashMap<>();
    private String definition = "";
    private Naming naming = Naming.SAME;
    private Predicate<Struct> isMapped = main -> true;
    private final List<Storage> storages = new ArrayList<>(List.of(new Directory()));

    StoredType(ObjectType type, List<TableDefinition> definitions) {
        for (String line : type.lines(StoredType.class, ".storage")) {
            String[] words = line.split(" +");
            String rest = line.substring(words[0].length()).strip();
            switch (words[0]) {
                case "tables" -> list(rest);
                case "step" -> add(type.step(StoredType.class, rest, Storage.class));
                case "only" ->
                    isMapped = main -> main.list(words[1]).stream()
                            .allMatch(row -> row.text(words[2]).equals(words[3]));
                case "without" -> add(output -> output.tables().remove(rest));
                case "content" -> definition = rest;
                default -> throw new IllegalArgumentException(type + " has a line of an unknown kind: " + line);
            }
        }
        if (type.hasLongTexts()) {
            add(new LongTextFiles());
        }
        list("TADIR ~SMODILOG ~SMODISRC");
        define(definitions);
    }

    private void add(Storage storage) {
        storages.add(storage);
        list(storage.tables());
        if (storage instanceof Naming own) {
            naming = own;
        }
    }

    private void list(String words) {
        for (String word : words.isEmpty() ? new String[0] : words.split(" +")) {
            tables.add(word.replace(DERIVED, ""));
            if (word.startsWith(DERIVED)) {
                derived.add(tables.getLast());
            }
        }
    }

    /** Tables that are not listed go in front. One with the option {@code rows derived} follows from other content. */
    private void define(List<TableDefinition> definitions) {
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
    }

    /** The table without a mapping whose rows are what the object is made of, or empty. */
    public String definition() {
        return definition;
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

package dev.abapformats.gcts.files;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The table definitions for one repository: its own, which fit its SAP release, and ours where it has none. */
public final class Nametabs {
    private static final Map<String, List<String>> BUILT_IN = load();

    private final Struct files;
    private final Map<String, Nametab> declared;
    private final Map<String, Nametabs> byType = new ConcurrentHashMap<>();
    private final Map<String, Optional<Nametab>> resolved = new ConcurrentHashMap<>();

    /** Definitions from the values of a repository's nametab files, by table. */
    public Nametabs(Struct files) {
        this(files, Map.of());
    }

    private Nametabs(Struct files, Map<String, Nametab> declared) {
        this.files = files;
        this.declared = declared;
    }

    /** The same definitions, with those that a type declares among ours. */
    public Nametabs ofType(String type, Map<String, Nametab> tables) {
        return tables.isEmpty() ? this : byType.computeIfAbsent(type, code -> new Nametabs(files, tables));
    }

    /** Whether we know a table without the repository. */
    public boolean isOurs(String table) {
        return declared.containsKey(table) || isBuiltIn(table);
    }

    /** Whether we know a table without any repository. */
    public static boolean isBuiltIn(String table) {
        return BUILT_IN.containsKey(table);
    }

    /** Our own definition of a table. */
    public static Optional<Nametab> builtIn(String table) {
        return Optional.ofNullable(BUILT_IN.get(table))
                .map(lines -> Nametab.of(TableDefinition.parse(lines).getFirst()));
    }

    /** Whether these definitions come from exactly those files. */
    @SuppressWarnings("ReferenceEquality") // Comparing all nametabs for each object would cost more than it saves.
    public boolean areFrom(Struct others) {
        return files == others;
    }

    /** Whether the repository has a nametab file for a table. */
    public boolean hasFile(String table) {
        return files.members().containsKey(table);
    }

    /** A table's definition. */
    public Optional<Nametab> find(String table) {
        return resolved.computeIfAbsent(Xml.elementName(table), this::resolve);
    }

    private Optional<Nametab> resolve(String table) {
        Optional<Nametab> ours = Optional.ofNullable(declared.get(table)).or(() -> builtIn(table));
        Value file = files.members().get(table);
        if (file == null) {
            return ours;
        }
        Nametab theirs = Nametab.of(table, file, ours.isPresent() ? ours.get().columns() : Map.of());
        return theirs.columns().isEmpty() ? ours : Optional.of(theirs);
    }

    private static Map<String, List<String>> load() {
        Map<String, List<String>> tables = new HashMap<>();
        List<String> lines = new ArrayList<>();
        for (String line : Resources.lines(Nametabs.class, "shared.tables")) {
            if (!line.startsWith(" ")) {
                lines = new ArrayList<>();
                tables.put(line.split(" ", 2)[0], lines);
            }
            lines.add(line);
        }
        return Map.copyOf(tables);
    }
}

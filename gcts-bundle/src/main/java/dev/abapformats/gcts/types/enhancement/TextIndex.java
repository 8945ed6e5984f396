package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.objects.Environment;
import dev.abapformats.toolkit.mapping.Tables;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The OTR texts of a repository, by concept. They are kept in its remainder, where the handlers of their users find them. */
public final class TextIndex {
    private static final String MEMBER = "onlineTexts";

    private TextIndex() {}

    /** A repository's remainder with the rows of its SOTR objects. One that is broken fails when it is read. */
    public static Struct addTo(Struct remainder, List<ObjectEntry> entries, FileTree tree) {
        Map<String, Value> concepts = new TreeMap<>();
        entries.stream()
                .filter(entry -> entry.key().type().equals(TextFile.TYPE))
                .flatMap(entry -> entry.files().stream())
                .forEach(file -> Dialect.ofFile(file).ifPresent(dialect -> {
                    try {
                        add(dialect.parse(file, tree.read(file)), concepts);
                    } catch (IOException | FormatException reportedWhenRead) {
                        // Its users then name texts that the repository lacks.
                    }
                }));
        return concepts.isEmpty() ? remainder : remainder.with(MEMBER, Struct.of(concepts));
    }

    private static void add(Struct file, Map<String, Value> concepts) {
        for (String table : TextFile.TABLES) {
            file.list(table).stream()
                    .collect(Collectors.groupingBy(row -> row.text("CONCEPT")))
                    .forEach((concept, rows) -> concepts.put(
                            concept,
                            ((Struct) concepts.getOrDefault(concept, Struct.EMPTY)).with(table, ValueList.of(rows))));
        }
    }

    /** The rows of one text; none if the repository lacks it. */
    static Tables rowsOf(Repository repository, String concept) {
        Tables tables = new Tables();
        if (repository
                        .remainder()
                        .dataFor(Environment.FORMAT)
                        .struct(MEMBER)
                        .members()
                        .get(concept)
                instanceof Struct rows) {
            TextFile.TABLES.forEach(table -> rows.list(table)
                    .forEach(row -> tables.add(
                            table, Nametabs.builtIn(table).orElseThrow().read(row))));
        }
        return tables;
    }
}

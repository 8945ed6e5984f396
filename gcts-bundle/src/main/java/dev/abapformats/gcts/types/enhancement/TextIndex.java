package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.mapping.Tables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The OTR texts of a repository, by concept. They are kept in its remainder, where the handlers of their users find them. */
public final class TextIndex {
    private static final String MEMBER = "onlineTexts";
    private static final String BROKEN = "brokenOnlineTexts";

    private TextIndex() {}

    /** A repository's remainder with the rows of its SOTR objects. One that is broken fails when it is read. */
    public static Struct addTo(Struct remainder, List<ObjectEntry> entries, FileTree tree) {
        Map<String, Value> concepts = new TreeMap<>();
        List<String> broken = new ArrayList<>();
        entries.stream()
                .filter(entry -> entry.key().type().equals(TextFile.TYPE))
                .flatMap(entry -> entry.files().stream())
                .forEach(file -> Dialect.ofFile(file).ifPresent(dialect -> {
                    try {
                        add(dialect.parse(file, tree.read(file)), concepts);
                    } catch (IOException | FormatException reportedWhenRead) {
                        broken.add(file);
                    }
                }));
        Struct noted = broken.isEmpty() ? remainder : remainder.with(BROKEN, broken.getFirst());
        return concepts.isEmpty() ? noted : noted.with(MEMBER, Struct.of(concepts));
    }

    /** Refuses to take a text for missing where it may stand in a file that cannot be read. */
    static void requireWhole(Repository repository) {
        String file = repository.remainder().dataFor(Conventions.FORMAT).text(BROKEN);
        if (!file.isEmpty()) {
            throw FormatException.malformed(
                    "", 0, "Its texts may be in " + file + ", which cannot be read. Mend that file.");
        }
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
                        .dataFor(Conventions.FORMAT)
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

package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The texts of a type whose importer stores each row in the language that it names, and whose exporter reads only the
 * repository's main language. A row in another one is never seen again, so the main language is all that gets written.
 *
 * @param tables the tables of texts
 * @param fault what a row in another language leads to; empty if the object then merely lacks its texts
 */
public record MainLanguage(List<Texts> tables, String fault) implements PullRule {
    /** For a type without such texts. */
    static final MainLanguage NONE = new MainLanguage(List.of(), "");

    /**
     * A table of texts.
     *
     * @param path the elements that lead to each of its rows
     * @param column the key column for the language
     * @param otherKeys the rest of its key
     */
    public record Texts(String table, String path, String column, List<String> otherKeys) {
        static Optional<Texts> of(TableDefinition table, String path) {
            List<ColumnDefinition> keys =
                    table.columns().stream().filter(ColumnDefinition::isKey).toList();
            return keys.stream()
                    .filter(key -> key.type() == 'L')
                    .findFirst()
                    .map(language -> new Texts(
                            table.name(),
                            path,
                            language.name(),
                            keys.stream()
                                    .filter(key -> !key.equals(language))
                                    .map(ColumnDefinition::name)
                                    .toList()));
        }

        private List<String> keyOf(Row row) {
            return otherKeys.stream().map(row::get).toList();
        }
    }

    /** Whether any row is in another language than the one with this key. */
    public boolean hasOthers(Tables rows, String main) {
        return tables.stream()
                .anyMatch(texts -> rows.rows(texts.table()).stream()
                        .anyMatch(row -> row.has(texts.column()) && !row.is(texts.column(), main)));
    }

    /** Leaves one row for each text, in the main language: its own, or else the original's, relabelled. */
    public void reduce(Tables rows, String original, String main) {
        for (Texts texts : tables) {
            Map<List<String>, Row> chosen = new HashMap<>();
            for (String language : List.of(original, main)) {
                rows.rows(texts.table()).stream()
                        .filter(row -> row.is(texts.column(), language))
                        .forEach(row -> chosen.put(texts.keyOf(row), row));
            }
            Set<Row> kept = Collections.newSetFromMap(new IdentityHashMap<>());
            kept.addAll(chosen.values());
            rows.retain(texts.table(), row -> kept.contains(row) || !row.has(texts.column()));
            kept.forEach(row -> row.language(texts.column(), main));
        }
    }

    @Override
    public void check(Pull pull) {
        String main = Languages.keyOf(pull.mainLanguage()).orElse("");
        for (Texts texts : tables) {
            String path = texts.path() + "." + texts.column();
            Optional<String> other =
                    pull.texts(path).stream().filter(key -> !key.equals(main)).findFirst();
            if (other.isPresent()) {
                String cause = "The row is in " + Languages.tagOfKey(other.get()) + ", but abapGit exports only "
                        + pull.mainLanguage() + ".";
                String remedy = "Keep only rows in the main language.";
                if (fault.isEmpty()) {
                    pull.discards(
                            path,
                            Cause.of("pull-other-languages", "texts in another language than the repository's")
                                    .withRemedy(remedy),
                            cause);
                } else {
                    pull.refuses(path, other.get(), cause + " " + fault, remedy);
                }
                return;
            }
        }
    }
}

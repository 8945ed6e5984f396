package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.XmlText;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** What holds for a type whose importer stores the rows of its sections as they are. */
final class PlainRules {
    private static final String ORIGINAL = "ORIGINAL_LANGUAGE";
    private static final String DUPLICATE_KEY =
            "A pull inserts it without deleting it first, and so ends in a duplicate key wherever it exists.";

    private PlainRules() {}

    /** As abapGit's generic serializer writes a type: each table is a section of its own name. */
    static XmlType generic(XmlType type) {
        List<MainLanguage.Texts> textTables = new ArrayList<>();
        type.type().tables().stream()
                .sorted(Comparator.comparing(TableDefinition::name))
                .forEach(table -> {
                    String name = XmlText.elementName(table.name());
                    type.with(TableSections.rows(name, name, table));
                    // The generic serializer leaves a column of this name out of its conditions.
                    MainLanguage.Texts.of(table, name + "." + name)
                            .filter(texts -> !texts.column().equals("LANGU"))
                            .ifPresent(textTables::add);
                });
        String head = XmlText.elementName(type.type().tables().getFirst().name());
        return add(type, head + "." + head, new MainLanguage(textTables, DUPLICATE_KEY));
    }

    /** For a type that lists its sections, each given as the words of its line. */
    static void listed(XmlType type, List<String[]> sections) {
        List<MainLanguage.Texts> textTables = new ArrayList<>();
        String head = "";
        for (String[] words : sections) {
            String table = words[words.length - 1];
            String path = words.length == 3 ? words[0] : words[0] + "." + words[2];
            if (table.equals(type.type().tables().getFirst().name())
                    && Set.of("structure", "rows").contains(words[1])) {
                head = path;
            }
            if (Set.of("structure", "main").contains(words[1])) {
                MainLanguage.Texts.of(type.table(table), path).ifPresent(textTables::add);
            }
        }
        add(type, head, new MainLanguage(textTables, ""));
    }

    private static XmlType add(XmlType type, String head, MainLanguage mainLanguage) {
        List<TableDefinition> tables = type.type().tables();
        tables.stream()
                .filter(table -> !table.languageColumn().isEmpty())
                .findFirst()
                .ifPresent(
                        texts -> type.language(ORIGINAL, ORIGINAL).afterReading(input -> findLanguage(input, texts)));
        return type.check(new DeclaredRules(head, tables.getFirst())).onlyIn(mainLanguage);
    }

    /** The rows do not say which language is the original. It is the repository's, unless only others have a text. */
    private static void findLanguage(Input input, TableDefinition texts) {
        List<String> languages = input.tables().rows(texts.name()).stream()
                .map(row -> row.get(texts.languageColumn()))
                .toList();
        if (!languages.isEmpty()
                && !languages.contains(
                        Languages.keyOf(input.repository().originalLanguage()).orElse(""))) {
            input.tables().add(ORIGINAL).set(ORIGINAL, languages.get(0));
        }
    }
}

package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.abapgit.xml.XmlText;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The XML of a type with declared tables. As abapGit's generic serializer writes it, each table is a section of its own
 * name. A type that is stored otherwise lists its sections in {@code CODE.sections}:
 *
 * <pre>
 * TOBJ structure TOBJ                 the first row, in the main language
 * TOBJ_ATTR other TOBJ_ATTR           the same, which only other editions of abapGit write
 * VERSION value UCCHECK TOBJ_ATTR     one cell of that row
 * MODTEXT main item MODTEXT           each row in the main language, as an element of the third word's name
 * HANDLERS rows item ICFHANDLER       each row, in all languages
 *   ~ICFORDER:2 *ICFHANDLER           the elements of a row, if they are not the table's columns
 * LONGTEXTS documentation UO          the long texts with this id
 * </pre>
 */
public final class PlainXml {
    private static final String ORIGINAL = "ORIGINAL_LANGUAGE";
    private static final String DUPLICATE_KEY =
            "A pull inserts it without deleting it first, and so ends in a duplicate key wherever it exists.";

    private PlainXml() {}

    /** The declaration that follows from a type's tables and its list of sections. */
    public static XmlType of(ObjectType type) {
        List<View> sections = new ArrayList<>();
        List<MainLanguage.Texts> textTables = new ArrayList<>();
        TableDefinition first = type.tables().get(0);
        String head = XmlText.elementName(first.name()) + "." + XmlText.elementName(first.name());
        for (String entry :
                String.join("\n", type.lines(PlainXml.class, ".sections")).split("\n(?! )")) {
            if (!entry.isEmpty()) {
                String[] parts = (entry + "\n").split("\n", 2);
                String[] words = parts[0].split(" +");
                sections.add(section(type, words, parts[1].strip()));
                String table = words[words.length - 1];
                String path = words.length == 3 ? words[0] : words[0] + "." + words[2];
                if (table.equals(first.name()) && Set.of("structure", "rows").contains(words[1])) {
                    head = path;
                }
                if (Set.of("structure", "main").contains(words[1])) {
                    MainLanguage.Texts.of(tableOf(type, table), path).ifPresent(textTables::add);
                }
            }
        }
        boolean isGeneric = sections.isEmpty();
        if (isGeneric) {
            type.tables().stream()
                    .sorted(Comparator.comparing(TableDefinition::name))
                    .forEach(table -> {
                        String name = XmlText.elementName(table.name());
                        sections.add(rows(name, name, table));
                        // The generic serializer leaves a column of this name out of its conditions.
                        MainLanguage.Texts.of(table, name + "." + name)
                                .filter(texts -> !texts.column().equals("LANGU"))
                                .ifPresent(textTables::add);
                    });
        }
        XmlType declared = XmlType.of(sections.toArray(View[]::new))
                .check(new DeclaredRules(head, first))
                .onlyIn(new MainLanguage(textTables, isGeneric ? DUPLICATE_KEY : ""));
        return type.tables().stream()
                .filter(table -> !table.languageColumn().isEmpty())
                .findFirst()
                .map(texts -> declared.language(ORIGINAL, ORIGINAL).afterReading(input -> findLanguage(input, texts)))
                .orElse(declared);
    }

    private static View section(ObjectType type, String[] words, String elements) {
        if (words[1].equals("documentation")) {
            return Sections.longTexts(words[0], words[2]);
        }
        TableDefinition table = tableOf(type, words[words.length - 1]);
        View view = switch (words[1]) {
            case "structure" -> View.structure(words[0], table.name());
            case "other" ->
                View.structure(words[0], table.name()).onlyIf(output -> false).derivedIf((row, element) -> true);
            case "value" -> View.structure(words[0], table.name()).scalar(words[2]);
            case "main" -> sortedRows(words[0], words[2], table);
            case "rows" -> sortedRows(words[0], words[2], table).allLanguages();
            default -> throw new IllegalArgumentException(type + " has a section of the unknown form " + words[1]);
        };
        String columns = elementsOf(table);
        if (words.length == 3 && !table.languageColumn().isEmpty()) {
            // One row needs no language to tell it from others.
            columns = columns.replace("*" + table.languageColumn() + "=", "~" + table.languageColumn() + "=");
        }
        return words[1].equals("value")
                ? view
                : CellSpelling.converting(view.columns(elements.isEmpty() ? columns : elements), table);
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

    /** A section with all rows and columns of a table, in key order. */
    public static View rows(String name, String rowName, TableDefinition table) {
        return CellSpelling.converting(
                sortedRows(name, rowName, table).allLanguages().columns(elementsOf(table)), table);
    }

    /** One of a type's declared tables. */
    public static TableDefinition tableOf(ObjectType type, String name) {
        return type.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type + " declares no table " + name));
    }

    /** The words of {@link View#columns} for all columns of a table. */
    public static String elementsOf(TableDefinition table) {
        StringJoiner words = new StringJoiner(" ");
        for (ColumnDefinition column : table.columns()) {
            boolean repeats = column.isDerived()
                    || column.role().equals("package")
                    || column.role().equals("language");
            words.add((column.isKey() && !column.isDerived() ? "*" : repeats ? "~" : "")
                    + elementOf(column.name()) + "=" + column.name()
                    + (column.type() == 'N' ? ":" + column.length() : ""));
        }
        return words.toString();
    }

    private static View sortedRows(String name, String rowName, TableDefinition table) {
        List<ColumnDefinition> keys =
                table.columns().stream().filter(ColumnDefinition::isKey).toList();
        return View.rows(name, rowName, table.name()).sorted((first, second) -> {
            for (ColumnDefinition key : keys) {
                int order = compare(key, first.get(key.name()), second.get(key.name()));
                if (order != 0) {
                    return order;
                }
            }
            return 0;
        });
    }

    private static int compare(ColumnDefinition key, String first, String second) {
        return switch (key.type()) {
            case 'N', 'I', 'S', 'B' -> Cells.padded(first, 40).compareTo(Cells.padded(second, 40));
            case 'X' -> Arrays.compareUnsigned(CellSpelling.bytesOf(first), CellSpelling.bytesOf(second));
            default -> first.compareTo(second);
        };
    }

    /** XML reserves the names that start with its own. */
    private static String elementOf(String column) {
        return XmlText.elementName(column).replaceFirst("^XML", "X-ML");
    }
}

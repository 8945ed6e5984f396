package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.abapgit.xml.XmlText;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.TableDefinition;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/**
 * The XML of a type with declared tables. As abapGit's generic serializer writes it, each table is a section of its own
 * name. A type that is stored otherwise lists its sections in {@code CODE.sections}:
 *
 * <pre>
 * TOBJ structure TOBJ                 the first row, in the main language
 * HANDLERS rows item ICFHANDLER       each row, in all languages
 *   ~ICFORDER:2 *ICFHANDLER           its elements, if they are not the table's columns
 * </pre>
 */
public final class PlainXml {
    private PlainXml() {}

    /** The declaration that follows from a type's tables and its list of sections. */
    public static XmlType of(ObjectType type) {
        List<String> lines = type.lines(PlainXml.class, ".sections");
        if (lines.isEmpty()) {
            return XmlType.of(type.tables().stream()
                    .sorted(Comparator.comparing(TableDefinition::name))
                    .map(table -> rows(XmlText.elementName(table.name()), XmlText.elementName(table.name()), table))
                    .toArray(View[]::new));
        }
        List<View> sections = new ArrayList<>();
        TableDefinition described = null;
        int next = 0;
        while (next < lines.size()) {
            String[] words = lines.get(next++).split(" +");
            TableDefinition table = tableOf(type, words[words.length - 1]);
            StringBuilder elements = new StringBuilder();
            while (next < lines.size() && lines.get(next).startsWith(" ")) {
                elements.append(lines.get(next++));
            }
            boolean isStructure = words[1].equals("structure");
            View view = isStructure ? View.structure(words[0], table.name()) : sortedRows(words[0], words[2], table);
            sections.add(view.columns(elements.isEmpty() ? elementsOf(table) : elements.toString()));
            described = isStructure && !table.languageColumn().isEmpty() ? table : described;
        }
        XmlType declared = XmlType.of(sections.toArray(View[]::new));
        return described == null ? declared : declared.language(described.name(), described.languageColumn());
    }

    /** A section with all rows and columns of a table, in key order. */
    public static View rows(String name, String rowName, TableDefinition table) {
        return sortedRows(name, rowName, table).columns(elementsOf(table));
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
        return View.rows(name, rowName, table.name()).allLanguages().sorted((first, second) -> {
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
            case 'X' -> Arrays.compareUnsigned(bytesOf(first), bytesOf(second));
            default -> first.compareTo(second);
        };
    }

    private static byte[] bytesOf(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            return base64.getBytes(StandardCharsets.UTF_8);
        }
    }

    /** XML reserves the names that start with its own. */
    private static String elementOf(String column) {
        return XmlText.elementName(column).replaceFirst("^XML", "X-ML");
    }
}

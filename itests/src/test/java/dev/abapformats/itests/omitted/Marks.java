package dev.abapformats.itests.omitted;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.types.XmlTypes;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.objects.Administrative;
import dev.abapformats.gcts.objects.SettledCells;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects from the declarations each mark that lets a value be left out without a loss. */
final class Marks {
    /** The place of the model's properties, which all formats share. */
    static final String MODEL = "model";

    /** The place of a column that is marked in whatever table has it. */
    static final String ANY_TABLE = "gCTS";

    /** The name that stands for a whole table. */
    static final String ALL_ROWS = "rows";

    /**
     * One mark.
     *
     * @param place a table of gCTS, a section of abapGit's XML, {@link #MODEL} or {@link #ANY_TABLE}
     * @param name a column, an element or a property's path
     */
    record Mark(String place, String name) {
        @Override
        public String toString() {
            return place + " " + name;
        }

        /** False for a section in which code chooses the elements. */
        boolean hasName() {
            return !name.equals(View.Element.SOME);
        }
    }

    /** The tables that a type keeps outside its main file, and so does not list. */
    private static final Map<String, List<String>> FILES_OF_THEIR_OWN = Map.of("PROG", List.of("D020S", "TEXTPOOLT"));

    /** The marks, each with the codes of the types that have it. */
    static final Map<Mark, Set<String>> ALL = collect();

    private final Map<Mark, Set<String>> types = new LinkedHashMap<>();

    private Marks() {}

    private static Map<Mark, Set<String>> collect() {
        Marks marks = new Marks();
        new TreeSet<>(Administrative.COLUMNS).forEach(column -> marks.types.put(new Mark(ANY_TABLE, column), Set.of()));
        for (ObjectType type : ObjectTypes.all()) {
            marks.addProperties(type, "", Vocabulary.of(type.code()).orElseThrow());
            marks.addOmitLines(type);
            StoredTypes.of(type.code()).ifPresent(stored -> marks.addTables(type, stored));
            for (View.Element element : elementsOf(type.code())) {
                if (element.isMarked()) {
                    marks.add(type, of(element).place(), element.name());
                }
            }
        }
        return marks.types;
    }

    static Mark of(View.Element element) {
        return new Mark(element.section().replace("_-", "/"), element.name());
    }

    /** The types that have a table or a section. */
    static Set<String> typesWith(String place) {
        return ObjectTypes.all().stream()
                .map(ObjectType::code)
                .filter(type -> StoredTypes.of(type)
                                .filter(stored -> stored.tables().contains(place))
                                .isPresent()
                        || elementsOf(type).stream()
                                .anyMatch(element -> of(element).place().equals(place)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The elements of a type's XML files in abapGit. */
    static List<View.Element> elementsOf(String type) {
        return XmlTypes.of(type).stream()
                .flatMap((XmlType xml) -> Stream.concat(Stream.of(xml.document()), xml.includeDocument().stream()))
                .flatMap(document -> document.elements().stream())
                .toList();
    }

    private void addProperties(ObjectType type, String prefix, Property parent) {
        for (Property member : parent.members().values()) {
            if (member.is(Property.Trait.DERIVED)) {
                add(type, MODEL, prefix + member.name());
            } else {
                addProperties(type, prefix + member.name() + ".", member);
            }
        }
    }

    private void addOmitLines(ObjectType type) {
        for (String line : type.lines(ObjectTypes.class, ".words")) {
            if (line.startsWith("omit ")) {
                add(type, MODEL, line.split(" ")[1]);
            }
        }
    }

    private void addTables(ObjectType type, StoredType stored) {
        List<String> tables = new ArrayList<>(stored.tables());
        tables.addAll(FILES_OF_THEIR_OWN.getOrDefault(type.code(), List.of()));
        for (String table : tables) {
            if (stored.isDerived(table)) {
                add(type, table, ALL_ROWS);
                continue;
            }
            stored.nametabOf(table).map(Nametab::columns).orElse(Map.of()).forEach((name, column) -> {
                if (column.isDerived()) {
                    add(type, table, name);
                }
            });
            SettledCells.columnsOf(table).forEach(column -> add(type, table, column));
        }
    }

    private void add(ObjectType type, String place, String name) {
        types.computeIfAbsent(new Mark(place, name), mark -> new TreeSet<>()).add(type.code());
    }
}

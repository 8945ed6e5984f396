package dev.abapformats.gcts.objects;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.FileName;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Drops what a remainder holds about a part of the object that has been removed since. */
final class Orphans {
    private static final List<Kinship> KINSHIPS = List.of(
            new Kinship(
                    "SEOCOMPO",
                    List.of("CMPNAME"),
                    List.of("SEOCOMPODF", "SEOCOMPOTX", "SEOSUBCODF", "SEOSUBCOTX"),
                    ""),
            new Kinship("SEOSUBCO", List.of("CMPNAME", "SCONAME"), List.of("SEOSUBCODF", "SEOSUBCOTX"), ""),
            new Kinship("DD03L", List.of("FIELDNAME"), List.of("DD03T"), ""),
            new Kinship("DD08L", List.of("FIELDNAME"), List.of("DD08T"), ""),
            new Kinship("TFDIR", List.of("FUNCNAME"), List.of("FUNCT", "TFTIT"), "FUNC"),
            new Kinship("TRDIR", List.of("NAME"), List.of("TRDIRT"), "REPT"));

    /**
     * @param table the table that lists some parts
     * @param columns the columns that name a part, there and in the dependent tables
     * @param filePart the kind of file that is named after such a part, or empty
     */
    private record Kinship(String table, List<String> columns, List<String> dependents, String filePart) {
        Text nameIn(Struct row) {
            return new Text(columns.stream().map(row::text).collect(Collectors.joining(" ")));
        }

        List<Text> partsIn(Struct tables) {
            return tables.list(table).stream().map(this::nameIn).toList();
        }
    }

    private Orphans() {}

    /** The parts that an object's files list, by table. */
    static Struct partsOf(ObjectKey key, Struct files) {
        Struct parts = Struct.EMPTY;
        for (Kinship kinship : KINSHIPS) {
            List<Text> names = kinship.partsIn(mainIn(key, files.members()));
            parts = names.isEmpty() ? parts : parts.with(kinship.table(), ValueList.of(names));
        }
        return parts;
    }

    static void remove(ObjectKey key, Struct formerParts, Map<String, Value> files) {
        for (Kinship kinship : KINSHIPS) {
            Struct main = mainIn(key, files);
            Set<Value> removed = new HashSet<>(
                    formerParts.members().get(kinship.table()) instanceof ValueList names ? names.items() : List.of());
            kinship.partsIn(main).forEach(removed::remove);
            if (removed.isEmpty()) {
                continue;
            }
            for (String table : kinship.dependents()) {
                List<Struct> rows = main.list(table).stream()
                        .filter(row -> !removed.contains(kinship.nameIn(row)))
                        .toList();
                main = rows.isEmpty() ? main.without(table) : main.with(table, ValueList.of(rows));
            }
            files.put(FileName.mainOf(key).toString(), main);
            files.keySet()
                    .removeIf(name -> FileName.parse(name)
                            .filter(file ->
                                    file.part().equals(kinship.filePart()) && removed.contains(new Text(file.name())))
                            .isPresent());
        }
    }

    static Struct mainIn(ObjectKey key, Map<String, Value> files) {
        return files.get(FileName.mainOf(key).toString()) instanceof Struct main ? main : Struct.EMPTY;
    }
}

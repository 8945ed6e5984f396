package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.Set;
import java.util.TreeSet;

/**
 * The assignments that a catalog or role template lists once more, though each is an object of its own. They are found
 * among the repository's objects, and under the names that an earlier file listed.
 *
 * @param type the assignments' type
 * @param table their table
 * @param nameColumn its column for an assignment's name
 * @param ownerColumn its column for the name of the object that lists it
 */
record Assignments(String type, String table, String nameColumn, String ownerColumn) {
    private static final String HINT = "assignments";

    View view(String name) {
        return CloudXml.rows(name, type, table);
    }

    void remember(Input input) {
        input.tables().rows(table).forEach(row -> input.hints().add(HINT, "").set("name", row.get(nameColumn)));
    }

    void addRows(Output output) {
        Writing writing = output.writing();
        Set<String> names = new TreeSet<>();
        writing.context().keysOf(type).forEach(key -> names.add(key.name()));
        output.hints().list(HINT).forEach(listed -> names.add(listed.text("name")));
        Mapping mapping = SapTables.mappingOf(type).orElseThrow();
        names.stream()
                .filter(name -> !name.isBlank())
                .flatMap(name -> writing.context().find(new ObjectKey(type, name)).stream())
                .map(assignment ->
                        mapping.write(assignment, writing.context()).tables().first(table))
                .filter(row -> row.is(ownerColumn, writing.name()))
                .forEach(row -> writing.tables().add(table, row));
    }
}

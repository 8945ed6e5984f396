package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.TableSections;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.types.ObjectTypes;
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
public record Assignments(String type, String table, String nameColumn, String ownerColumn) implements XmlStep {
    private static final String HINT = "assignments";

    @Override
    public void addTo(XmlType owner, View section) {
        TableSections.showing(
                section, ObjectTypes.of(type).orElseThrow().tables().getFirst());
        owner.afterReading(this::remember).beforeWriting(this::addRows);
    }

    private void remember(Input input) {
        input.tables().rows(table).forEach(row -> input.hints().add(HINT, "").set("name", row.get(nameColumn)));
    }

    private void addRows(Output output) {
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

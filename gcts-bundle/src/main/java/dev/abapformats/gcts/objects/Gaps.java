package dev.abapformats.gcts.objects;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.types.StoredType;
import java.util.List;
import java.util.Optional;

/**
 * What a system writes for an object and we cannot. A conversion and {@code validate} say the same of it.
 *
 * @param tables the rows of the object's main file, by table
 */
record Gaps(StoredType type, Struct tables) {
    /** A warning under the given code if the rows that define the object are missing. */
    Optional<Diagnostic> definition(String code) {
        String table = type.definition();
        return table.isEmpty() || !tables.list(table).isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                                code, "The object has no definition, so an import may empty the one in the system.")
                        .because("definition")
                        .withDetail("Only a gCTS export has those rows of " + table + ".")
                        .withRemedy("Leave the object out.")
                        .at(table));
    }

    /** Whether we can write no nametab of a type at all. Systems too write none for a few tables, such as TMDIR. */
    static boolean lacksNametabs(StoredType type) {
        return Optional.ofNullable(type.nametabs().get(type.writtenTables().getFirst()))
                .filter(main -> main.properties().isEmpty())
                .isPresent();
    }

    /** A warning if there are rows of tables whose nametabs neither the repository has nor we can write. */
    Optional<Diagnostic> nametabs(Nametabs known) {
        List<String> missing = tables.members().keySet().stream()
                .filter(table -> lacksNametabs(type) && type.nametabs().containsKey(table) && !known.hasFile(table))
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Diagnostic.warning(
                                        Codes.NAMETAB,
                                        "The repository has no nametab for " + String.join(", ", missing)
                                                + ", and an import may need one.")
                                .withRemedy(
                                        "Push one object of this type from a system, which adds the nametabs and the type's transport definition."));
    }
}

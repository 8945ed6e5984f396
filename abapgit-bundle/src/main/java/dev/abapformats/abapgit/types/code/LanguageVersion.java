package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.types.Input;
import java.util.Map;
import java.util.function.Consumer;

/** The ABAP language version of code whose XML names none, where {@code .abapgit.xml} speaks for it. */
final class LanguageVersion {
    /** Under {@code ignore} abapGit clears the cell on export, so a blank does not mean that Unicode checks are off. */
    private static final Map<String, String> CELLS = Map.of("cloudDevelopment", "5", "keyUser", "2", "ignore", "X");

    private LanguageVersion() {}

    /** Fills the blank cells of a column with the repository's version. */
    static Consumer<Input> fromRepository(String table, String column) {
        return input -> {
            String cell = CELLS.getOrDefault(Pull.settingsOf(input.repository()).text("ABAP_LANGUAGE_VERSION"), "");
            input.tables().rows(table).forEach(row -> row.fill(column, cell));
        };
    }
}

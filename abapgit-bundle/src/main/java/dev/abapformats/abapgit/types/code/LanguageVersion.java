package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.Map;

/** The ABAP language version of code whose XML names none, where {@code .abapgit.xml} speaks for it. */
public record LanguageVersion(String table, String column) implements XmlStep {
    /** Under {@code ignore} abapGit clears the cell on export, so a blank does not mean that Unicode checks are off. */
    private static final Map<String, String> CELLS = Map.of("cloudDevelopment", "5", "keyUser", "2", "ignore", "X");

    /** Fills the blank cells of a column with the repository's version. */
    @Override
    public void addTo(XmlType type, View section) {
        type.afterReading(input -> {
            String cell = CELLS.getOrDefault(Pull.settingsOf(input.repository()).text("ABAP_LANGUAGE_VERSION"), "");
            input.tables().rows(table).forEach(row -> row.fill(column, cell));
        });
    }
}

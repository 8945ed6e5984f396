package dev.abapformats.toolkit.types.common;

import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.tree.Draft;

/** The parts of a header that most types store alike. */
public final class Headers {
    /** The column entry for the ABAP language version. */
    public static final String VERSION = "ABAP_LANGUAGE_VERSION header.abapLanguageVersion";

    private Headers() {}

    /** A table that holds nothing but the description, by language. */
    public static Table descriptions(String table, String owner, String language, String column) {
        return Table.of(table, owner).language(language).columns(column + " header.description");
    }

    /** Programs and classes spell the standard language version X, where the dictionary leaves it blank. */
    public static void readVersion(String cell, Draft properties) {
        properties.set(
                "header.abapLanguageVersion",
                switch (cell) {
                    case "", "X" -> "";
                    case "2" -> "keyUser";
                    case "5" -> "cloudDevelopment";
                    default -> cell;
                });
    }
}

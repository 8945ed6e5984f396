package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;

/** What a system needs to activate a table, and a source in DDL may lack. */
public final class DatabaseDefaults implements Binding {
    @Override
    public void read(Reading reading) {}

    @Override
    public void write(Writing writing) {
        Row table = writing.tables().first("DD02L");
        if (table.is("TABCLASS", "TRANSP")
                && !table.has("IS_GTT")
                && writing.tables().rows("DD09L").isEmpty()) {
            writing.tables()
                    .add("DD09L")
                    .set("TABNAME", writing.name())
                    .set("TABART", "APPL0")
                    .set("TABKAT", "0")
                    .set("BUFALLOW", "N")
                    .set("ROWORCOLST", "C");
        }
        for (Struct field : writing.properties().list("fields")) {
            if (field.flag("foreignKey.hasOpenPositions")) {
                writing.context()
                        .report(Diagnostic.info(
                                        Codes.ASSUMED,
                                        "A foreign key was taken to name the first key fields of its check table, in order.")
                                .because("foreign-key-fields")
                                .withDetail("The key of " + field.text("foreignKey.checkTable")
                                        + " is not in the repository.")
                                .at("fields[" + field.text("name") + "].foreignKey.keys"));
            }
        }
    }
}

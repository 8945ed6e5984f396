package dev.abapformats.gcts.types.cds;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.regex.Pattern;

/** A CDS type's source stands in a cell, with LF line ends. */
public final class DrtyStorage implements Storage {
    private static final String TABLE = "DDDRTY_SOURCE";
    private static final Pattern ENUM = Pattern.compile("(?i)\\senum\\s*\\{");

    @Override
    public void read(Input input) {
        Row row = input.tables().first(TABLE);
        if (row.has("SOURCE")) {
            input.sources().put(AbapObject.MAIN, TextFiles.withLf(row.get("SOURCE")));
        }
    }

    /** S is a simple type. The letter for an enumerated one is not known, and left to activation. */
    @Override
    public void write(Output output) {
        String source = output.writing().source(AbapObject.MAIN);
        output.tables()
                .first(TABLE)
                .set("SOURCE", source)
                .set("TYPE_KIND", ENUM.matcher(source).find() ? "" : "S");
    }
}

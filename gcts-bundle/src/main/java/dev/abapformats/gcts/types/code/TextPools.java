package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;

/** Each program's texts stand in a REPT file of its own. */
public final class TextPools implements Storage {
    private static final String PART = "REPT";
    private static final String TABLE = "TEXTPOOLT";
    private static final String PROGRAM = "PROGRAM";

    @Override
    public void read(Input input) {
        for (FileName file : input.files(PART, FileName.TABLES)) {
            for (Row row : input.tablesIn(file).rows(TABLE)) {
                input.tables().add(TABLE, row.set(PROGRAM, file.name()));
            }
        }
    }

    @Override
    public void write(Output output) {
        for (Row row : output.tables().remove(TABLE)) {
            output.tablesIn(new FileName(PART, row.get(PROGRAM), FileName.TABLES))
                    .add(TABLE, row);
        }
    }
}

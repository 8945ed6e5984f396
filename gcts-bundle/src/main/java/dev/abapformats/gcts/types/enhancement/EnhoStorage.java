package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;

/** How gCTS stores a BAdI implementation: with an empty include, and a row for each object that it uses. */
public final class EnhoStorage implements Storage {

    @Override
    public void write(Output output) {
        String include = SapTables.include(output.name(), "E");
        output.addProgram(include, "I");
        output.lines(new FileName("REPS", include, FileName.ABAP), "");
        Usages used = new Usages();
        for (Row row : output.tables().rows("ENH_BADI_IMPL_DATA")) {
            used.add("CLAS", row.get("IMPL_CLASS"));
            used.add("ENHS", row.get("SPOT_NAME"));
        }
        used.write(output, "ENHOBJ", "ENHNAME");
    }
}

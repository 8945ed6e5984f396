package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** How gCTS stores a BAdI implementation: with an empty include, and a row for each object that it uses. */
public final class EnhoStorage implements Supplier<StoredType>, Storage {
    private static final String HEADER = "ENHHEADER";

    @Override
    public StoredType get() {
        return new StoredType(
                        SharedTexts.TABLES + " ~TRDIR",
                        new ToolData("ENHO", HEADER, "IMPL_NAME"),
                        new Header(HEADER, "ENHNAME", "ENHTEXT"),
                        this,
                        new SharedTexts())
                .onlyWith(HEADER, "ENHTOOLTYPE", "BADI_IMPL");
    }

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

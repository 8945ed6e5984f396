package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import java.util.Set;
import java.util.TreeSet;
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
        Set<ObjectKey> used = new TreeSet<>();
        for (Row row : output.tables().rows("ENH_BADI_IMPL_DATA")) {
            addTo(used, "CLAS", row.get("IMPL_CLASS"));
            addTo(used, "ENHS", row.get("SPOT_NAME"));
        }
        used.forEach(key -> usage(output.tables().add("ENHOBJ"), key).set("ENHNAME", output.name()));
    }

    static void addTo(Set<ObjectKey> used, String type, String name) {
        if (!name.isBlank()) {
            used.add(new ObjectKey(type, name));
        }
    }

    static Row usage(Row row, ObjectKey key) {
        return row.set("OBJ_TYPE", key.type())
                .set("OBJ_NAME", key.name())
                .set("MAIN_TYPE", key.type())
                .set("MAIN_NAME", key.name())
                .set("ELEMUSAGE", key.type().equals("ENHS") ? "EXTO" : "USEO");
    }
}

package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores an enhancement spot: with a row for each interface of its BAdIs. */
public final class EnhsStorage implements Supplier<StoredType>, Storage {
    private static final String HEADER = "ENHSPOTHEADER";

    @Override
    public StoredType get() {
        return new StoredType(
                        SharedTexts.TABLES,
                        new ToolData("ENHS", HEADER, "BADI_NAME"),
                        new Header(HEADER, "ENHSPOT", "ENHSPOTTEXT"),
                        this,
                        new SharedTexts())
                .onlyWith(HEADER, "TOOL_TYPE", "BADI_DEF");
    }

    @Override
    public void write(Output output) {
        Usages used = new Usages();
        output.tables().rows("ENH_BADI_DATA").forEach(row -> used.add("INTF", row.get("INTERFACE_NAME")));
        used.write(output, "ENHSPOTOBJ", "ENHSPOT");
    }
}

package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;

/** How gCTS stores an enhancement spot: with a row for each interface of its BAdIs. */
public final class EnhsStorage implements Storage {

    @Override
    public void write(Output output) {
        Usages used = new Usages();
        output.tables().rows("ENH_BADI_DATA").forEach(row -> used.add("INTF", row.get("INTERFACE_NAME")));
        used.write(output, "ENHSPOTOBJ", "ENHSPOT");
    }
}

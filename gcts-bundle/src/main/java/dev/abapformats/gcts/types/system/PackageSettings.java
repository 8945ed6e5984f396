package dev.abapformats.gcts.types.system;

import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;

/** The cells of a package that belong to the system it was exported from. */
public final class PackageSettings implements Storage {
    @Override
    public void read(Input input) {
        input.tables().first("TDEVC").set("TPCLASS", "");
    }

    @Override
    public void write(Output output) {
        if (output.isForeign()) {
            output.tables()
                    .first("TDEVC")
                    .fill(
                            "PARENTCL",
                            output.writing().context().repository().packages().getOrDefault(output.name(), ""))
                    .fill("DLVUNIT", "HOME");
        }
    }
}

package dev.abapformats.gcts.types.cds;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores a data definition. */
public final class DdlsStorage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType(
                "DDDDLSRC DDDDLSRCT ~DDLDEPENDENCY ~DDDDLSRC02BT ~DDDDLSRC03NT ~DDHEADANNO ~DDHEADANNOT ~DDFIELDANNO"
                        + " ~DDFIELDANNOT ~DDPARAMETERANNO ~DDPARAMETERANNOT",
                new CdsSource("DDDDLSRC", "DDLNAME"));
    }
}

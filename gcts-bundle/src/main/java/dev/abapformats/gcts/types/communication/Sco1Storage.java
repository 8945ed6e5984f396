package dev.abapformats.gcts.types.communication;

import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.authorization.AuthorizationValues;
import java.util.function.Supplier;

/** How gCTS stores a communication scenario. */
public final class Sco1Storage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("", new AuthorizationValues("APS_COM_W_SCNAU"));
    }
}

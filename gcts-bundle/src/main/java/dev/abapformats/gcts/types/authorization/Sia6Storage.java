package dev.abapformats.gcts.types.authorization;

import dev.abapformats.gcts.types.StoredType;
import java.util.function.Supplier;

/** How gCTS stores an IAM app. */
public final class Sia6Storage implements Supplier<StoredType> {
    @Override
    public StoredType get() {
        return new StoredType("", new AuthorizationValues("APS_IAM_W_APPAU"));
    }
}

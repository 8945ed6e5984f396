package dev.abapformats.toolkit.types.communication;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.types.authorization.AuthorizationIds;
import java.util.function.Supplier;

/** A communication scenario has authorizations like those of an IAM app. */
public final class Sco1Tables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(new AuthorizationIds("APS_COM_W_SCNAU"));
    }
}

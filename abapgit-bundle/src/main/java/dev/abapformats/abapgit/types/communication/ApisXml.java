package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of an object's API release states. */
public final class ApisXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(View.structure("APIS", "ARS_W_API")
                .columns("*OBJECT_ID OBJECT_TYPE OBJECT_NAME")
                .with(View.rows("API_STATES", "ARS_S_API_STATE_ABAPGIT", "ARS_W_API_STATE")
                        .sorted("SUB_OBJECT_TYPE", "SUB_OBJECT_NAME", "COMPATIBILITY_CONTRACT")
                        .columns("*SUB_OBJECT_TYPE *SUB_OBJECT_NAME *COMPATIBILITY_CONTRACT RELEASE_STATE")
                        .columns("USE_IN_KEY_USER_APPS USE_IN_SAP_CLOUD_PLATFORM")));
    }
}

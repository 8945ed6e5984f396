package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.types.PlainXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.function.Supplier;

/** The XML of an OAuth 2.0 client profile. It lists the scopes a second time, as the editor shows them. */
public final class Oa2pXml implements Supplier<XmlType> {
    private static final String SHOWN = "T_SCOPES_UI";

    @Override
    public XmlType get() {
        ObjectType type = ObjectTypes.of("OA2P").orElseThrow();
        return XmlType.of(View.group("PROFILE")
                        .with(
                                View.structure("HEADER", "OA2C_PROFILES")
                                        .columns(PlainXml.elementsOf(PlainXml.tableOf(type, "OA2C_PROFILES"))),
                                PlainXml.rows("T_SCOPES", "OA2P_SCOPES", PlainXml.tableOf(type, "OA2P_SCOPES")),
                                View.rows(SHOWN, "OA2P_SCREENDATA_SCOPES_MARK", SHOWN)
                                        .columns("~SCOPE")))
                .beforeWriting(output -> output.rows("OA2P_SCOPES")
                        .forEach(row -> output.writing().tables().add(SHOWN, row)));
    }
}

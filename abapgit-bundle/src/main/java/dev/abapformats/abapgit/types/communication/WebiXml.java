package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.types.PlainXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.function.Supplier;

/** The XML of a web service definition: its description, then each table under its name with a P in front. */
public final class WebiXml implements Supplier<XmlType> {
    private static final String TABLES = """
            VEPHEADER VEPFUNCTION VEPFAULT VEPPARAMETER VEPTYPE VEPELEMTYPE VEPTABLETYPE VEPSTRUTYPE VEPTYPESOAPEXT \
            VEPELETYPSOAP VEPTABTYPSOAP VEPFUNCSOAPEXT VEPFIELDREF VEPENDPOINT VEPVISOAPEXT VEPPARASOAPEXT WSHEADER \
            WSSOAPPROP""";

    @Override
    public XmlType get() {
        ObjectType type = ObjectTypes.of("WEBI").orElseThrow();
        View definition =
                View.group("WEBI").with(View.structure("VEPTEXT", "VEPTEXT").scalar("VEPTEXT"));
        for (String table : TABLES.split(" ")) {
            definition.with(PlainXml.rows("P" + table, table, PlainXml.tableOf(type, table)));
        }
        return XmlType.of(definition).check(WebiXml::checkEndpoint);
    }

    private static void checkEndpoint(Pull pull) {
        String path = "WEBI.PVEPENDPOINT.VEPENDPOINT.";
        if (pull.has(path + "AUTO_GENERATED")) {
            pull.discards(path + "AUTO_GENERATED", "a service definition that a proxy generated", "");
        } else if (pull.text(path + "ENDPOINTTYPE").equals("BAPI")) {
            pull.refuses(
                    path + "ENDPOINTTYPE",
                    "BAPI",
                    "abapGit cannot install a service definition for a BAPI. Create it in the system.");
        }
    }
}

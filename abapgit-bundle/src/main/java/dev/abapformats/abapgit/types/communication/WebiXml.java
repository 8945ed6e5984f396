package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.diagnostics.Cause;

/** The endpoints of a web service definition that abapGit does not install. */
public final class WebiXml implements XmlStep {

    @Override
    public void addTo(XmlType type, View section) {
        type.check(WebiXml::checkEndpoint);
    }

    private static void checkEndpoint(Pull pull) {
        String path = "WEBI.PVEPENDPOINT.VEPENDPOINT.";
        if (pull.has(path + "AUTO_GENERATED")) {
            pull.discards(
                    path + "AUTO_GENERATED",
                    Cause.of("pull-generated-service", "a service definition that a proxy generated")
                            .withRemedy("Generate the proxy in SPROXY, which makes the service definition."),
                    "");
        } else if (pull.text(path + "ENDPOINTTYPE").equals("BAPI")) {
            pull.refuses(
                    path + "ENDPOINTTYPE",
                    "BAPI",
                    "abapGit cannot install a service definition for a BAPI.",
                    "Create the service definition in the system.");
        }
    }
}

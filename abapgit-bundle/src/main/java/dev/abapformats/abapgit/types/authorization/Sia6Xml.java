package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;

/** Finds the services that an IAM app names by their ids. */
public final class Sia6Xml implements XmlStep {

    @Override
    public void addTo(XmlType type, View section) {
        section.onWrite(Sia6Xml::describeService);
    }

    /** The service's id is a hash. Its default values know the name, and its binding the text. */
    private static void describeService(Output output, Row row) {
        Writing writing = output.writing();
        Struct service = writing.find("SUSH", "%-30s%s".formatted(row.get("SRVC_NAME"), row.get("SRVC_TYPE")))
                .orElse(Struct.EMPTY)
                .struct("application");
        row.set("REL_NAME", service.text("name")).set("REL_TYPE", service.text("type"));
        row.set("BINDING", row.get("REL_NAME").split(" ", 2)[0]);
    }
}

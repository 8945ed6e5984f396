package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** The files of a service definition. */
public final class SrvdXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(View.structure("SRVD", "SRVDSRC")
                        .join("SRVDSRCT")
                        .columns("""
                            *NAME=SRVDNAME TYPE='SRVD/SRV' DESCRIPTION ~LANGUAGE=ISO ~MASTER_LANGUAGE=ISO
                            ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION ~SOURCE_URI SOURCE_TYPE='ABAP_SOURCE' SOURCE_ORIGIN:1
                            ~SOURCE_ORIGIN_DESCRIPTION SRVD_SOURCE_TYPE ~SRVD_SOURCE_TYPE_DESC
                            """)
                        .onWrite(SrvdXml::writeServiceDefinition)
                        .derivedIf((row, element) -> AdtXml.isOfSystem(element) || element.equals("LINKS")))
                .language("SRVDSRC", "ISO")
                .source("srvdsrv");
    }

    private static void writeServiceDefinition(Output output, Row row) {
        AdtXml.writeCommon(output, row);
        // abapGit refuses a service definition without a description.
        row.fill("DESCRIPTION", output.writing().name());
        row.set("SOURCE_ORIGIN_DESCRIPTION", row.number("SOURCE_ORIGIN") == 0 ? "ABAP Development Tools" : "")
                .set("SRVD_SOURCE_TYPE_DESC", row.is("SRVD_SOURCE_TYPE", "X") ? "Extension" : "Definition");
    }
}

package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of a business role template's space. */
public final class SiadXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return CloudXml.of(CloudXml.section("SIAD")
                .columns("~DESCRIPTION ~MASTER_LANGUAGE")
                .onWrite((output, row) -> row.set("MASTER_LANGUAGE", CloudXml.languageCode(output))
                        .set("DESCRIPTION", "Assignment of space template to " + row.get("BRT_ID"))));
    }
}

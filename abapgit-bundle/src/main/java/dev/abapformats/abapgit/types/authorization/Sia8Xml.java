package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of a business role template. */
public final class Sia8Xml implements Supplier<XmlType> {
    private static final Assignments SPACES =
            new Assignments("SIAD", "APS_IAM_W_BRT_FS", "BRT_FIORI_SPACE_ID", "BRT_ID");

    @Override
    public XmlType get() {
        return CloudXml.of(CloudXml.section("SIA8")
                        .columns("~NAME=BRT_ID TYPE='SIA8' DESCRIPTION=TEXT" + CloudXml.VERSION)
                        .with(SPACES.view("FIORI_SPACES").columns("-TEXT")))
                .afterReading(SPACES::remember)
                .beforeWriting(SPACES::addRows);
    }
}

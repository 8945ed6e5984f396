package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** The files of an access control. */
public final class DclsXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(View.structure("DCLS", "ACMDCLSRC")
                        .join("ACMDCLSRCT")
                        .columns("*DCLNAME -AS4LOCAL" + Sections.CHANGED + "~DCLLANGUAGE DDTEXT ~DCL_TYPE")
                        .columns("~MASTERLANG ~LANGUAGE SHORT_TEXT ABAP_LANGUAGE_VERSION")
                        .onWrite(DclsXml::writeAccessControl)
                        .onRead((name, row) ->
                                row.fill("DCLLANGUAGE", row.get("MASTERLANG")).fill("DDTEXT", row.get("SHORT_TEXT")))
                        .derivedIf((row, element) -> element.equals("DDTEXT")
                                && row.get("SHORT_TEXT").isEmpty()))
                .language("ACMDCLSRC", "DCLLANGUAGE")
                .source("asdcls");
    }

    /** Releases that know a type of access control name its other cells differently too. */
    private static void writeAccessControl(Output output, Row row) {
        if (row.has("DCL_TYPE")) {
            row.set("MASTERLANG", row.get("DCLLANGUAGE"))
                    .set("LANGUAGE", row.get("DCLLANGUAGE"))
                    .set("SHORT_TEXT", row.get("DDTEXT"))
                    .set("DCLLANGUAGE", "")
                    .set("DDTEXT", "");
        }
    }
}

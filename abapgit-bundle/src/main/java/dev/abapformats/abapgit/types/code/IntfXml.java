package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of an interface. */
public final class IntfXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("VSEOINTERF", "SEOCLASSDF")
                                .join("SEOCLASSTX")
                                .columns("*CLSNAME -VERSION ~LANGU DESCRIPT -UUID CATEGORY:2 ~EXPOSURE STATE='1'")
                                .columns(ClasXml.CHANGED + " UNICODE -R3RELEASE CLSPROXY"),
                        ClasXml.descriptions("DESCRIPTIONS_INTERFACE"),
                        ClasXml.components(),
                        ClasXml.parameters(),
                        ClasXml.documentation("IF"),
                        ClasXml.translatedDocumentation("IF"),
                        Sections.longTexts("LONGTEXTS_IA", "IA"),
                        Sections.longTexts("LONGTEXTS_IO", "IO"),
                        Sections.longTexts("LONGTEXTS_IE", "IE"))
                .language("SEOCLASSDF", "LANGU")
                .afterReading(LanguageVersion.fromRepository("SEOCLASSDF", "UNICODE"))
                .source("abap");
    }
}

package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a transformation. */
public final class XsltXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("ATTRIBUTES", "O2XSLTDESC")
                                .join("O2XSLTTEXT")
                                .columns("*XSLTDESC ~LANGU DESCRIPT -AUTHOR -CREATEDON -CHANGEDBY -CHANGEDON -DEVCLASS")
                                // abapGit reads no language version here, but files that have one mean it.
                                .columns("~ABAP_LANGUAGE_VERSION=MISPLACED_VERSION")
                                .onRead((name, row) -> row.set("ABAP_LANGUAGE_VERSION", row.get("MISPLACED_VERSION"))),
                        Sections.languageVersion("EXTRA", "O2XSLTDESC"))
                .language("O2XSLTTEXT", "LANGU")
                .source("source.xml");
    }
}

package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.MisplacedTextPool;
import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.types.ui.ScreenSections;
import dev.abapformats.abapgit.types.ui.StatusSection;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a program. */
public final class ProgXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return MisplacedTextPool.allowedIn(ScreenSections.withSteps(XmlType.of(
                        directory(),
                        ScreenSections.screens(),
                        StatusSection.statuses(),
                        Sections.textPool("TPOOL", "PROG"),
                        Sections.firstTextPool("PROG"),
                        Sections.translatedTextPools("PROG", row -> true),
                        Sections.longTexts("LONGTEXTS", "RE")))
                .afterReading(LanguageVersion.fromRepository("TRDIR", "UCCHECK"))
                .source("abap"));
    }

    static View directory() {
        return View.structure("PROGDIR", "TRDIR").columns("""
                *NAME -STATE ~SQLX -EDTX -VARCL ~DBAPL ~DBNA ~CLAS TYPE SUBC APPL SECU -CNAM -CDAT -UNAM -UDAT -VERN
                -LEVL RSTAT -RMAND ~RLOAD FIXPT SSET -SDATE -STIME -IDATE -ITIME LDBNAME UCCHECK
                """);
    }
}

package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.MisplacedTextPool;
import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.types.enhancement.EnhancementSections;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.IncludeTemplates;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** The files of a class. */
public final class ClasXml implements Supplier<XmlType> {
    static final String CHANGED = "-AUTHOR -CREATEDON -CHANGEDBY -CHANGEDON -CHGDANYBY -CHGDANYON";

    @Override
    public XmlType get() {
        return MisplacedTextPool.allowedIn(XmlType.of(
                        View.structure("VSEOCLASS", "SEOCLASSDF")
                                .join("SEOCLASSTX")
                                .columns("""
                            *CLSNAME -VERSION ~LANGU DESCRIPT -UUID CATEGORY:2 -EXPOSURE STATE='1'
                            """ + CHANGED + """
                             -CLSABSTRCT -CLSFINAL ~CLSCCINCL FIXPT -VARCL UNICODE RSTAT -R3RELEASE
                            ~CLSDEFINT=REFCLSNAME MSG_ID CLSPROXY ~CLSSHAREDMEMORY ~WITH_UNIT_TESTS ~DURATION_TYPE ~RISK_LEVEL
                            """)
                                .onWrite(ClasXml::flagTests),
                        Sections.textPool("TPOOL", "CLAS"),
                        Sections.firstTextPool("CLAS"),
                        Sections.translatedTextPools("CLAS", row -> true),
                        EnhancementSections.texts(),
                        EnhancementSections.uses(),
                        documentation("CL"),
                        translatedDocumentation("CL"),
                        Sections.longTexts("LONGTEXTS_CA", "CA"),
                        Sections.longTexts("LONGTEXTS_CO", "CO"),
                        Sections.longTexts("LONGTEXTS_CE", "CE"),
                        Sections.longTexts("LONGTEXTS_CT", "CT"),
                        descriptions("DESCRIPTIONS_CLASS"),
                        components(),
                        parameters())
                .language("SEOCLASSDF", "LANGU")
                .afterReading(LanguageVersion.fromRepository("SEOCLASSDF", "UNICODE"))
                .source("abap")
                .source("locals_def.abap", "definitions")
                .source("locals_imp.abap", "implementations")
                .source("macros.abap", "macros")
                .source("testclasses.abap", "testclasses"));
    }

    /** Whether someone has written into a class's test include, be it only a helper or a comment. */
    static boolean hasTestInclude(AbapObject object) {
        return !IncludeTemplates.isUntouched(object.sources().getOrDefault("testclasses", ""));
    }

    /** Without the flag, a pull discards the include. */
    private static void flagTests(Output output, Row row) {
        row.fill("WITH_UNIT_TESTS", hasTestInclude(output.writing().object()) ? "X" : "");
    }

    static View descriptions(String name) {
        return View.rows(name, "SEOCLASSTX", "SEOCLASSTX")
                .translated()
                .sorted("LANGU")
                .columns("-CLSNAME *LANGU DESCRIPT");
    }

    static View components() {
        return View.rows("DESCRIPTIONS", "SEOCOMPOTX", "SEOCOMPOTX")
                .allLanguages()
                .sorted("CMPNAME", "LANGU")
                .columns("-CLSNAME *CMPNAME *LANGU DESCRIPT");
    }

    static View parameters() {
        return View.rows("DESCRIPTIONS_SUB", "SEOSUBCOTX", "SEOSUBCOTX")
                .allLanguages()
                .sorted("CMPNAME", "SCONAME", "LANGU")
                .columns("-CLSNAME *CMPNAME *SCONAME *LANGU DESCRIPT");
    }

    static View documentation(String id) {
        return Sections.lines().where("ID", id).onRead((name, row) -> row.set("OBJECT", name));
    }

    static View translatedDocumentation(String id) {
        return View.rows("I18N_LINES", "item", "DOKTL")
                .where("ID", id)
                .translated()
                .distinct("LANGU")
                .sorted("LANGU")
                .columns("*LANGUAGE=LANGU")
                .with(documentation(id).allLanguages().linked("LANGU"));
    }
}

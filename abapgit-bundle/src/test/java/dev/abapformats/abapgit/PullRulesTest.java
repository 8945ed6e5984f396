package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What validate says of files that abapGit's importer refuses, or takes only in part. */
class PullRulesTest {
    private static final String PROGRAM = "<PROGDIR><NAME>ZX</NAME><UCCHECK>X</UCCHECK></PROGDIR>";
    private static final String GROUP =
            "<INCLUDES><SOBJ_NAME>SAPLZX</SOBJ_NAME><SOBJ_NAME>LZXTOP</SOBJ_NAME></INCLUDES>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DTEL | <DD04V><ROLLNAME>ZX</ROLLNAME></DD04V> | import-refused DD04V.DDTEXT
            DTEL | <DD01V><DOMNAME>ZX</DOMNAME></DD01V> | missing-metadata DD04V
            DOMA | <DD01V><DDTEXT>X</DDTEXT></DD01V> | import-refused DD01V.DOMNAME
            DOMA | <DD01V><DOMNAME>ZX</DOMNAME></DD01V><I18N_LANGS><LANGU>D</LANGU></I18N_LANGS> | import-refused I18N_LANGS.LANGU
            VIEW | <DD25V><VIEWNAME>ZX</VIEWNAME></DD25V><DD25_TEXTS><item><DDLANGUAGE>D</DDLANGUAGE></item></DD25_TEXTS> | import-discards DD25_TEXTS
            TABL | <DD02V><TABNAME>ZX</TABNAME><TABCLASS>TRANSP</TABCLASS></DD02V> | import-refused DD02V.TABCLASS
            SHLP | <DD30V><SHLPNAME>ZX</SHLPNAME></DD30V><DD32P_TABLE><DD32P><FLPOSITION>1</FLPOSITION></DD32P><DD32P><FLPOSITION>1</FLPOSITION></DD32P></DD32P_TABLE> | duplicate DD32P_TABLE.DD32P.FLPOSITION
            MSAG | <T100A><ARBGB>ZX</ARBGB></T100A><T100><T100><ARBGB>ZY</ARBGB></T100></T100> | name-mismatch T100.T100.ARBGB
            MSAG | <T100A><ARBGB>ZX</ARBGB></T100A><T100><T100><MSGNR>001</MSGNR></T100><T100><MSGNR>001</MSGNR></T100></T100> | duplicate T100.T100.MSGNR
            MSAG | <T100A><ARBGB>ZX</ARBGB></T100A><T100_TEXTS><item><MSGNR>001</MSGNR></item></T100_TEXTS> | import-discards T100_TEXTS
            MSAG | <T100A><ARBGB>ZX</ARBGB><MASTERLANG>D</MASTERLANG></T100A> | import-discards header.originalLanguage
            CLAS | <VSEOCLASS><CLSNAME>ZX</CLSNAME><RELEASE>A</RELEASE></VSEOCLASS> | import-refused VSEOCLASS.RELEASE
            SRVD | <SRVD><NAME>ZX</NAME></SRVD> | import-refused SRVD
            SRVD | <SRVD><NAME>ZX</NAME><DESCRIPTION>X</DESCRIPTION><LANGUAGE>E</LANGUAGE><MASTER_LANGUAGE>EN</MASTER_LANGUAGE></SRVD> | import-refused SRVD.LANGUAGE
            PROG | <PROGDIR><NAME>ZX</NAME></PROGDIR><DYNPROS><item><HEADER><PROGRAM>ZX</PROGRAM><SCREEN>0100</SCREEN></HEADER><FIELDS><RPY_DYFATC><TYPE>OKCODE</TYPE></RPY_DYFATC></FIELDS></item></DYNPROS> | missing-source DYNPROS.item.HEADER.SCREEN
            TRAN | <TSTC><TCODE>ZX</TCODE><CINFO>AQ==</CINFO></TSTC> | import-discards TSTC.CINFO
            """)
    void findsWhatATypesImporterDemands(String type, String sections, String finding) throws IOException {
        String stem = "zx." + type.toLowerCase(Locale.ROOT) + ".";
        Map<String, String> files = AbapGit.files(stem + "xml", AbapGit.xml(type, sections));
        if (Set.of("CLAS", "PROG", "SRVD").contains(type)) {
            files.put(stem + (type.equals("SRVD") ? "srvdsrv" : "abap"), "");
        }

        assertThat(findings("", files)).containsExactly(finding);
    }

    @Test
    void findsTestClassesThatAPullDiscards() throws IOException {
        String head = "<VSEOCLASS><CLSNAME>ZX</CLSNAME>%s</VSEOCLASS>";
        Map<String, String> files =
                AbapGit.files("zx.clas.abap", "", "zx.clas.testclasses.abap", "CLASS a DEFINITION. ENDCLASS.");

        files.put("zx.clas.xml", AbapGit.xml("CLAS", head.formatted("")));
        assertThat(findings("", files)).containsExactly("import-discards VSEOCLASS");
        files.put("zx.clas.xml", AbapGit.xml("CLAS", head.formatted("<WITH_UNIT_TESTS>X</WITH_UNIT_TESTS>")));
        assertThat(findings("", files)).isEmpty();
    }

    @Test
    void findsAFunctionGroupWhoseListsAndFilesDisagree() throws IOException {
        assertThat(findings("", group("X"))).isEmpty();
        assertThat(findings("", group("5"))).containsExactly("import-refused INCLUDES.SOBJ_NAME");

        Map<String, String> files = group("X");
        files.remove("zx.fugr.lzxtop.abap");
        files.remove("zx.fugr.lzxtop.xml");
        files.put("zx.fugr.z_unlisted.abap", "FUNCTION z_unlisted.\nENDFUNCTION.\n");
        assertThat(findings("", files))
                .containsExactly(
                        "missing-source INCLUDES.SOBJ_NAME", "missing-metadata INCLUDES.SOBJ_NAME", "import-discards ");
    }

    @Test
    void findsWhatTheRepositorysSettingsRuleOut() throws IOException {
        Map<String, String> files = program("zx.prog.i18n.de.po", "msgid \"a\"\nmsgstr \"b\"\n");
        String german = "<I18N_LANGUAGES><LAISO>DE</LAISO></I18N_LANGUAGES><USE_LXE>X</USE_LXE>";

        assertThat(findings(german, files)).isEmpty();
        Map<String, String> inline = AbapGit.files(
                "zx.msag.xml",
                AbapGit.xml("MSAG", "<T100A><ARBGB>ZX</ARBGB></T100A><I18N_LANGS><LANGU>D</LANGU></I18N_LANGS>"));
        assertThat(findings(german.replace("DE", "D"), inline)).isEmpty();
        assertThat(findings("<I18N_LANGUAGES><LAISO>FR</LAISO></I18N_LANGUAGES>", inline))
                .containsExactly("import-discards I18N_LANGS");
        assertThat(findings("", files)).containsExactly("import-discards ");
        assertThat(findings(german + "<ABAP_LANGUAGE_VERSION>cloudDevelopment</ABAP_LANGUAGE_VERSION>", files))
                .containsExactly("import-refused PROGDIR.UCCHECK");
        assertThat(findings(german, program("zx.prog.i18n.de.po", "msgid \"a\"\nmsgstr \"C:\\\"\n")))
                .containsExactly("import-refused ");
        assertThat(findings(german, program("zx.prog.i18n.de.po", "msgid \"\"\n\"a\"\nmsgstr \"b\"\n")))
                .containsExactly("import-refused ");
    }

    @Test
    void findsFilesThatAbapGitCannotUse() throws IOException {
        String transformation = AbapGit.xml("XSLT", "<ATTRIBUTES><XSLTDESC>ZX</XSLTDESC></ATTRIBUTES>");
        String parameter = AbapGit.xml("PARA", "<TPARA><PARAMID>/N/X</PARAMID></TPARA>");
        String json = "{\"formatVersion\": \"1\", \"header\": {\"description\": \"X\", \"originalLanguage\": \"en\"}}";

        assertThat(findings("", program("zx.prog.abap", "REPORT zx.\r\n"))).containsExactly("line-ends ");
        assertThat(findings("", program("zx.prog.xml", AbapGit.xml("TABL", PROGRAM))))
                .containsExactly("name-mismatch ");
        assertThat(findings("", AbapGit.files("zx.xslt.xml", transformation, "zx.xslt.source.xml", "<a>\n</a>")))
                .containsExactly("import-refused ");
        assertThat(findings("", AbapGit.files("(n)x.para.xml", parameter))).containsExactly("file-name ");
        assertThat(findings("", AbapGit.files("#n#x.chkc.json", json))).containsExactly("file-name ");
        assertThat(findings("", AbapGit.files("zx.clas.json", json, "zx.clas.abap", "")))
                .containsExactly("import-refused ");
    }

    private static Map<String, String> program(String name, String text) {
        return AbapGit.files("zx.prog.xml", AbapGit.xml("PROG", PROGRAM), "zx.prog.abap", "", name, text);
    }

    private static Map<String, String> group(String versionOfTop) {
        String include = "<PROGDIR><NAME>%s</NAME><UCCHECK>%s</UCCHECK></PROGDIR>";
        return AbapGit.files(
                "zx.fugr.xml", AbapGit.xml("FUGR", GROUP),
                "zx.fugr.saplzx.abap", "",
                "zx.fugr.saplzx.xml", AbapGit.xml("", include.formatted("SAPLZX", "X")),
                "zx.fugr.lzxtop.abap", "",
                "zx.fugr.lzxtop.xml", AbapGit.xml("", include.formatted("LZXTOP", versionOfTop)));
    }

    /** The code and path of each finding about the one object that the files hold. */
    private static List<String> findings(String settings, Map<String, String> files) throws IOException {
        Map<String, String> all = new TreeMap<>(files);
        all.put(Descriptor.FILE, AbapGit.descriptor("<MASTER_LANGUAGE>E</MASTER_LANGUAGE>" + settings));
        MemoryTree tree = AbapGit.tree(all);
        TestHost host = AbapGit.host();
        RepositoryIndex index = host.index(tree, "ZLIB");
        host.check(index.objects().get(0).load(tree), index.repository());
        return host.diagnostics().stream()
                .map(found -> found.code() + " " + found.path())
                .toList();
    }
}

package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.Locale;
import java.util.Objects;

/** The CDS and RAP types. abapGit stores most as ADT describes them, with two-letter languages and ADT's links. */
final class AdtXml {
    private static final String RELATION = "http://www.sap.com/adt/relations/";
    private static final String BEHAVIORS = "/sap/bc/adt/bo/behaviordefinitions/";
    private static final String SOURCE = "/source/main";
    private static final String BASE = "base_bdef";
    private static final String BASE_INFO = "baseInfo";

    static final XmlType DATA_DEFINITION = XmlType.of(View.structure("DDLS", "DDDDLSRC")
                    .join("DDDDLSRCT")
                    .columns(
                            "*DDLNAME -AS4LOCAL" + Sections.CHANGED + "~DDLANGUAGE PARENTNAME DDTEXT -ACTFLAG -CHGFLAG")
                    .columns("SOURCE_TYPE SOURCE_ORIGIN:1 ABAP_LANGUAGE_VERSION"))
            .language("DDDDLSRC", "DDLANGUAGE")
            .source("asddls")
            .source("baseinfo", BASE_INFO)
            .afterReading(AdtXml::takeBaseInfo)
            .beforeWriting(AdtXml::placeBaseInfo);

    static final XmlType ACCESS_CONTROL = XmlType.of(View.structure("DCLS", "ACMDCLSRC")
                    .join("ACMDCLSRCT")
                    .columns("*DCLNAME -AS4LOCAL" + Sections.CHANGED + "~DCLLANGUAGE DDTEXT ~DCL_TYPE")
                    .columns("~MASTERLANG ~LANGUAGE SHORT_TEXT ABAP_LANGUAGE_VERSION")
                    .onWrite(AdtXml::writeAccessControl)
                    .onRead((name, row) ->
                            row.fill("DCLLANGUAGE", row.get("MASTERLANG")).fill("DDTEXT", row.get("SHORT_TEXT")))
                    .derivedIf((row, element) ->
                            element.equals("DDTEXT") && row.get("SHORT_TEXT").isEmpty()))
            .language("ACMDCLSRC", "DCLLANGUAGE")
            .source("asdcls");

    static final XmlType METADATA_EXTENSION = XmlType.of(View.structure("DDLX", "DDLXSRC")
                    .join("DDLXSRCT")
                    .with(
                            View.group("METADATA")
                                    .columns("*NAME=DDLXNAME -VERSION DESCRIPTION -LANGUAGE ~MASTER_LANGUAGE=ISO")
                                    .columns("ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION"),
                            View.structure("CONTENT", "DDLXSRC_SRC").columns("~SOURCE"))
                    .onWrite(AdtXml::writeCommon))
            .language("DDLXSRC", "ISO")
            .source("asddlxs")
            .afterReading(AdtXml::takeInlineSource)
            .beforeWriting(AdtXml::placeInlineSource);

    static final XmlType BEHAVIOR = XmlType.of(View.structure("BDEF", "TRDIR")
                    .join("TRDIRT")
                    .columns("*NAME=OBJECT TYPE='BDEF/BDO' DESCRIPTION=TEXT DESCRIPTION_TEXT_LIMIT='60' ~LANGUAGE=ISO")
                    .with(View.rows("LINKS", "item", "LINKS").columns("~HREF ~REL *TYPE *TITLE"))
                    .columns("""
                            ~MASTER_LANGUAGE=ISO ABAP_LANGU_VERSION=UCCHECK ~SOURCE_URI SOURCE_TYPE='ABAP_SOURCE'
                            SOURCE_FIXED_POINT_ARITHMETIC='true' SOURCE_UNICODE_CHECKS_ACTIVE='true'
                            """)
                    .onWrite(AdtXml::writeBehavior))
            .language("TRDIR", "ISO")
            .source("asbdef")
            .afterReading(AdtXml::readExtendedBehavior);

    static final XmlType SERVICE_DEFINITION = XmlType.of(View.structure("SRVD", "SRVDSRC")
                    .join("SRVDSRCT")
                    .columns("""
                            *NAME=SRVDNAME TYPE='SRVD/SRV' DESCRIPTION ~LANGUAGE=ISO ~MASTER_LANGUAGE=ISO
                            ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION ~SOURCE_URI SOURCE_TYPE='ABAP_SOURCE' SOURCE_ORIGIN:1
                            ~SOURCE_ORIGIN_DESCRIPTION SRVD_SOURCE_TYPE ~SRVD_SOURCE_TYPE_DESC
                            """)
                    .onWrite(AdtXml::writeServiceDefinition))
            .language("SRVDSRC", "ISO")
            .source("srvdsrv");

    static final XmlType SERVICE_BINDING = XmlType.of(View.structure("SRVB", "SRVB_HEAD")
                    .join("SRVB_HEAD_T")
                    .join("SRVB_BIND_TYPE")
                    .with(
                            View.group("METADATA").columns("""
                                    *NAME=SRVB_NAME TYPE='SRVB/SVB' DESCRIPTION ~LANGUAGE=ISO ~MASTER_LANGUAGE=ISO
                                    ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION
                                    """),
                            View.group("CONTENT")
                                    .with(View.group("BIND_TYPE_IMPL").columns("~NAME=BIND_TYPE_IMPL"))
                                    .columns("BIND_TYPE BIND_TYPE_CATEGORY:1 BIND_TYPE_VERSION")
                                    .with(services()))
                    .columns("~CONTRACT RELEASE_SUPPORTED='true' ~PUBLISHED BINDING_CREATED='true'")
                    .onWrite(AdtXml::writeServiceBinding))
            .language("SRVB_HEAD", "ISO");

    private AdtXml() {}

    private static View services() {
        return View.rows("SERVICES", "item", "SRVB_SERVICES")
                .distinct("SERVICE_NAME")
                .columns("*SERVICE_NAME")
                .with(View.rows("SERVICE_CONTENT", "item", "SRVB_SERVICES")
                        .linked("SERVICE_NAME")
                        .columns("*SERVICE_VERSION:4 SERVICE_MINOR_VERSION SERVICE_PATCH_VERSION SERVICE_BUILD_VERSION")
                        .columns("~RELEASE_STATE")
                        .with(
                                View.group("SRVD_REF").columns("~URI TYPE='SRVD/SRV' NAME=SRVDNAME"),
                                View.group("BIND_TYPE_DATA")
                                        .with(View.group("CONTENT").columns("ENCODING='base64'")))
                        .onWrite((output, row) -> row.fill("RELEASE_STATE", "NOT_RELEASED")
                                .set("URI", "/sap/bc/adt/ddic/srvd/sources/" + inUri(row.get("SRVDNAME"), "%2f"))));
    }

    private static void takeBaseInfo(Input input) {
        String json = input.sources().remove(BASE_INFO);
        if (json != null) {
            Tables tables = input.tables();
            (tables.rows("DDDDLSRC").isEmpty() ? tables.add("DDDDLSRC") : tables.first("DDDDLSRC"))
                    .set("BASEINFO", json.strip());
            input.hints().set(BASE_INFO, Flag.TRUE);
        }
    }

    private static void placeBaseInfo(Output output) {
        String json = output.writing().properties().text(BASE_INFO);
        if (!json.isEmpty() || output.hints().flag(BASE_INFO)) {
            output.sources().put(BASE_INFO, json);
        }
    }

    /** The first versions kept the source of a metadata extension in the XML. */
    private static void takeInlineSource(Input input) {
        String source = input.tables().first("DDLXSRC_SRC").get("SOURCE");
        if (!source.isEmpty() && input.sources().putIfAbsent(AbapObject.MAIN, TextFiles.withLf(source)) == null) {
            input.hints().set(Input.INLINE_SOURCE, Flag.TRUE);
        }
    }

    private static void placeInlineSource(Output output) {
        if (output.hints().flag(Input.INLINE_SOURCE)) {
            output.writing()
                    .tables()
                    .add("DDLXSRC_SRC")
                    .set("SOURCE", Objects.toString(output.sources().remove(AbapObject.MAIN), ""));
        }
    }

    private static void writeCommon(Output output, Row row) {
        String name = output.writing().name();
        row.set("OBJECT", name)
                .set(
                        "ISO",
                        Languages.codeOf(Languages.tagOfKey(output.mainLanguage()))
                                .orElse(""))
                .set("SOURCE_URI", "./" + inUri(name, "%2F") + SOURCE);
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

    private static void writeBehavior(Output output, Row row) {
        writeCommon(output, row);
        row.set("UCCHECK", row.get("UCCHECK").replace("X", ""));
        String source = row.get("SOURCE_URI");
        link(output, source + "/versions", "versions", "", "Historic versions");
        link(output, source, "source", "text/plain", "Source Content");
        link(output, source, "source", "text/html", "Source Content (HTML)");
        if (row.has("BASE_BDEF")) {
            link(output, BEHAVIORS + inUri(row.get("BASE_BDEF"), "%2f") + SOURCE, "navigation", "", BASE);
        }
    }

    /** An extension names the behavior that it extends only in a link. */
    private static void readExtendedBehavior(Input input) {
        Tables tables = input.tables();
        for (Row link : tables.rows("LINKS")) {
            String target = link.get("HREF");
            if (link.is("TITLE", BASE) && target.startsWith(BEHAVIORS)) {
                String name = target.substring(BEHAVIORS.length()).replace(SOURCE, "");
                tables.first("TRDIR")
                        .set("BASE_BDEF", name.toUpperCase(Locale.ROOT).replace("%2F", "/"));
            }
        }
    }

    private static void link(Output output, String target, String relation, String type, String title) {
        output.writing()
                .tables()
                .add("LINKS")
                .set("HREF", target)
                .set("REL", RELATION + relation)
                .set("TYPE", type)
                .set("TITLE", title);
    }

    private static void writeServiceDefinition(Output output, Row row) {
        writeCommon(output, row);
        row.set("SOURCE_ORIGIN_DESCRIPTION", row.number("SOURCE_ORIGIN") == 0 ? "ABAP Development Tools" : "")
                .set("SRVD_SOURCE_TYPE_DESC", row.is("SRVD_SOURCE_TYPE", "X") ? "Extension" : "Definition");
    }

    private static void writeServiceBinding(Output output, Row row) {
        writeCommon(output, row);
        row.set("PUBLISHED", row.has("PUBLISHED") ? "true" : "")
                .fill("CONTRACT", row.number("BIND_TYPE_CATEGORY") == 0 ? "C1" : "C2");
    }

    private static String inUri(String name, String slash) {
        return name.toLowerCase(Locale.ROOT).replace("/", slash);
    }
}

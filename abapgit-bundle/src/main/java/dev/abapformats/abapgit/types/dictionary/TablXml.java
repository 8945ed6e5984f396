package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.dictionary.ElementaryType;
import dev.abapformats.toolkit.dictionary.Fields;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The files of a table or structure. */
public final class TablXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DD02V", "DD02L").join("DD02T").columns("""
                            *TABNAME ~DDLANGUAGE TABCLASS SQLTAB ~CLIDEP -BUFFERED
                            ~LANGDEP DDTEXT -ACTFLAG APPLCLASS AUTHCLASS:2
                            """ + Sections.CHANGED + """
                            ~MASTERLANG MAINFLAG CONTFLAG -SHLPEXI PROXYTYPE EXCLASS:1 -WRONGCL VIEWREF -VIEWREF_ERR
                            IS_GTT FIELD_SUFFIX QUOTA_MAX_FIELDS:5 QUOTA_MAX_BYTES:7
                            QUOTA_SHARE_PARTNER:3 QUOTA_SHARE_CUSTOMER:3
                            """),
                        settings(),
                        View.rows("DD03P_TABLE", "DD03P", "DD03L")
                                .join("DD03T", "FIELDNAME")
                                .columns("""
                                    -TABNAME *FIELDNAME -DDLANGUAGE -POSITION KEYFLAG ROLLNAME ~CHECKTABLE ~ADMINFIELD
                                    ~INTTYPE ~INTLEN:6 REFTABLE *PRECFIELD REFFIELD NOTNULL -DOMNAME DATATYPE LENG:6
                                    DECIMALS:6 ~VALEXI ~MASK DDTEXT ~SHLPORIGIN -SHLPNAME -SHLPFIELD ~DEPTH:2 ~COMPTYPE
                                    GROUPNAME ~REFTYPE ~PROXYTYPE LANGUFLAG NOHISTORY ~ANONYMOUS OUTPUTSTYLE:2
                                    """)
                                .onWrite(TablXml::writeField)
                                .onRead((table, row) -> row.fill("REFFIELD", row.get("GROUPNAME")))
                                .derivedIf(TablXml::followsFromType),
                        View.rows("DD05M_TABLE", "DD05M", "DD05S")
                                .sorted("FIELDNAME", "PRIMPOS")
                                .columns("""
                                    -TABNAME *FIELDNAME FORTABLE FORKEY ~CHECKTABLE ~CHECKFIELD *PRIMPOS:4 ~DOMNAME
                                    ~DATATYPE ~LENG:6 -DECIMALS
                                    """)
                                .onWrite(TablXml::writeForeignKeyField),
                        View.rows("DD08V_TABLE", "DD08V", "DD08L")
                                .join("DD08T", "FIELDNAME")
                                .sorted("FIELDNAME")
                                .columns("""
                                    -TABNAME *FIELDNAME -DDLANGUAGE CHECKTABLE FRKART CLASFIELD CARD CHECKFLAG DDTEXT
                                    ARBGB MSGNR CARDLEFT
                                    """),
                        View.rows("DD12V", "DD12V", "DD12L")
                                .join("DD12T", "INDEXNAME")
                                .sorted("INDEXNAME")
                                .columns("~SQLTAB *INDEXNAME AS4LOCAL='A' ~DDLANGUAGE UNIQUEFLAG" + Sections.CHANGED)
                                .columns("~DBINDEX DDTEXT DBSTATE ISEXTIND"),
                        View.rows("DD17V", "DD17V", "DD17S")
                                .sorted("INDEXNAME")
                                .columns(
                                        "-DDLANGUAGE ~SQLTAB *INDEXNAME ~POSITION:4 AS4LOCAL='A' *FIELDNAME DESCFLAG -DDTEXT"),
                        View.rows("DD35V_TALE", "DD35V", "DD35L")
                                .sorted("FIELDNAME")
                                .columns("-TABNAME *FIELDNAME SHLPNAME -SHLPINHER"),
                        View.rows("DD36M", "DD36M", "DD36S")
                                .sorted("FIELDNAME", "SHLPFIELD")
                                .columns("""
                                    -TABNAME *FIELDNAME ~SHLPNAME *SHLPFIELD ~FLPOSITION:4 SHTYPE SHTABLE SHFIELD
                                    ~SHLPINPUT ~SHLPOUTPUT ~ROLLNAME -DOMNAME -DATATYPE -LENG -DECIMALS -DEFAULTVAL -DEFAULTTYP
                                    """)
                                .onWrite(TablXml::writeSearchHelpParameter),
                        Sections.languages("DD02T", "DDLANGUAGE"),
                        Sections.translations("DD02_TEXTS", "DD02T", ""),
                        Sections.longTexts("LONGTEXTS", "TB"),
                        extras("DD02L"))
                .language("DD02L", "DDLANGUAGE");
    }

    /** The authorization group and language version of a table or view. */
    static View extras(String head) {
        return View.extra("TABL_EXTRAS", head)
                .with(View.structure("TDDAT", "TDDAT").columns("*TABNAME CCLASS"))
                .columns("ABAP_LANGUAGE_VERSION");
    }

    /** abapGit leaves out the usual storage type, column store. */
    private static View settings() {
        return View.structure("DD09L", "DD09L")
                .columns("*TABNAME AS4LOCAL='A' TABKAT TABART PUFFERUNG SCHFELDANZ:3 PROTOKOLL" + Sections.CHANGED)
                .columns("UEBERSETZ -ACTFLAG BUFALLOW ROWORCOLST LOAD_UNIT")
                .onWrite((output, row) ->
                        row.set("ROWORCOLST", row.get("ROWORCOLST").replace("C", "")))
                .onRead((table, row) -> row.fill("ROWORCOLST", "C"))
                .derivedIf((row, element) ->
                        element.equals("ROWORCOLST") && row.text(element).equals("C"));
    }

    private static void writeField(Output output, Row row) {
        row.set("ADMINFIELD", "0");
        if (Fields.isInclude(row)) {
            Struct included =
                    output.writing().find("TABL", row.get("PRECFIELD")).orElse(Struct.EMPTY);
            row.set("GROUPNAME", row.get("REFFIELD"))
                    .set("REFFIELD", "")
                    .set("DDTEXT", included.text("header.description"));
        }
        if (!row.is("COMPTYPE", "E")) {
            String type = (row.get("DATATYPE") + "    ").substring(0, 4);
            row.set("MASK", ("  " + type + row.get("COMPTYPE") + row.get("REFTYPE")).stripTrailing());
            return;
        }
        row.set("DATATYPE", "");
        if (row.is("SHLPORIGIN", "F")) {
            row.set("VALEXI", true);
        } else if (row.has("SHLPORIGIN") && !row.is("SHLPORIGIN", "T") && !row.has("VALEXI")) {
            ElementaryType.find(output.writing(), row.get("ROLLNAME"))
                    .ifPresent(type -> row.set("VALEXI", type.hasFixedValues()));
        }
    }

    /** Older versions of abapGit wrote all that the dictionary knows of a field, and the fields of includes. */
    private static boolean followsFromType(Struct field, String element) {
        if (!Cells.withoutZeros(field.text("ADMINFIELD") + field.text("DEPTH")).isEmpty()) {
            return true;
        }
        boolean hasNamedType =
                field.get("ROLLNAME").isPresent() || field.get("PRECFIELD").isPresent();
        return hasNamedType
                && Sections.FIELD_FACTS.contains(element)
                && !List.of("ROLLNAME", "REFTABLE", "REFFIELD").contains(element);
    }

    private static void writeForeignKeyField(Output output, Row row) {
        row.set("CHECKTABLE", cellOf(output, "DD08L", row, "CHECKTABLE"));
        if (row.has("CHECKFIELD")) {
            return;
        }
        List<Struct> fields = output.writing()
                .find("TABL", row.get("CHECKTABLE"))
                .orElse(Struct.EMPTY)
                .list("fields");
        List<Struct> leading = fields.subList(0, Math.min(row.number("PRIMPOS"), fields.size()));
        if (leading.size() == row.number("PRIMPOS")
                && leading.stream().noneMatch(field -> field.text("name").isEmpty())) {
            Struct key = leading.get(leading.size() - 1);
            Optional<ElementaryType> type = ElementaryType.find(output.writing(), key.text("typeName"));
            row.set("CHECKFIELD", key.text("name"))
                    .set("DOMNAME", type.map(ElementaryType::domainName).orElse(""))
                    .set(
                            "DATATYPE",
                            type.map(ElementaryType::type)
                                    .orElse(BuiltInType.of(key))
                                    .code());
        }
    }

    private static void writeSearchHelpParameter(Output output, Row row) {
        row.set("SHLPNAME", cellOf(output, "DD35L", row, "SHLPNAME"));
        List<Struct> parameters = output.writing()
                .find("SHLP", row.get("SHLPNAME"))
                .orElse(Struct.EMPTY)
                .list("parameters");
        for (int i = 0; i < parameters.size(); i++) {
            Struct parameter = parameters.get(i);
            if (row.is("SHLPFIELD", parameter.text("name"))) {
                row.set("FLPOSITION", i + 1)
                        .set("SHLPINPUT", parameter.flag("import"))
                        .set("SHLPOUTPUT", parameter.flag("export"))
                        .set("ROLLNAME", parameter.text("typeName"));
            }
        }
    }

    private static String cellOf(Output output, String table, Row field, String column) {
        for (Row row : output.rows(table)) {
            if (row.is("FIELDNAME", field.get("FIELDNAME"))) {
                return row.get(column);
            }
        }
        return "";
    }
}

package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.function.Supplier;

/** The tables of a function group. */
public final class FugrTables implements Supplier<Mapping> {
    private static final String FUNCTION = "functions[FUNCNAME]";

    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("TRDIR", "")
                        .each("includes[NAME]")
                        .when((reading, row) -> reading.bare().sources().containsKey(Sources.INCLUDE + row.get("NAME")))
                        .columns("""
            DBAPL directory.databaseApplication
            DBNA  directory.database
            RLOAD directory.language
            CLAS  directory.programClass
            SQLX  directory.sqlChecks
            """)
                        .columns(
                                "SUBC includeType, EDTX editLocked, APPL application, RSTAT status, SECU authorizationGroup")
                        .columns("FIXPT fixPointArithmetic, LDBNAME logicalDatabase, UCCHECK unicodeChecks")
                        .onRead(FugrTables::readMainProgram)
                        .onWrite(FugrTables::writeInclude),
                Headers.descriptions("TRDIRT", "", "SPRSL", "TEXT").about("includes[NAME]"),
                Table.of(TextPool.TABLE, "")
                        .where("ID", "R")
                        .language("LANG")
                        .sparse()
                        .columns("ENTRY header.description, LENGTH titleLength")
                        .onWrite(new Titles())
                        .about("includes[PROGRAM]"),
                Table.of("TFDIR", "")
                        .each(FUNCTION)
                        .columns("INCLUDE includeNumber, APPL application, MAND client")
                        .onRead(FugrTables::readProcessing)
                        .onWrite(FugrTables::writeProcessing),
                Table.of("ENLFDIR", "AREA")
                        .about(FUNCTION)
                        .columns("GLOBAL global, GENERATED isGenerated, EXTEN3 exceptionClasses"),
                Headers.descriptions("TFTIT", "", "SPRAS", "STEXT").about(FUNCTION),
                parameters("I", "importing"),
                parameters("E", "exporting"),
                parameters("C", "changing"),
                parameters("T", "tables"),
                signature("X", "exceptions").columns("RESUMABLE resumable"),
                parameterTexts("P", "parameters"),
                parameterTexts("X", "exceptions"));
    }

    /** The group has no attributes of its own; those of its main program count. */
    private static void readMainProgram(Reading reading, Row row, Draft include) {
        if (row.is("NAME", SapTables.mainProgram(reading.bare().key()))) {
            Value status = Cells.decode(property("status"), row.get("RSTAT"));
            reading.properties().set("fixPointArithmetic", Flag.of(row.has("FIXPT")));
            reading.properties().set("status", status == null ? "" : status.toString());
            reading.properties().set("nonUnicode", Flag.of(!row.has("UCCHECK")));
            Headers.readVersion(row.get("UCCHECK"), reading.properties());
        }
    }

    private static void writeInclude(Writing writing, Struct include, Row row) {
        Struct group = writing.properties();
        if (!row.has("APPL") && !row.has("RLOAD")) {
            writeEditorDefaults(writing, row);
        }
        if (row.is("NAME", SapTables.mainProgram(writing.object().key()))) {
            row.set("FIXPT", group.flag("fixPointArithmetic"))
                    .set(
                            "RSTAT",
                            Cells.encode(property("status"), group.get("status").orElse(null)))
                    .set("UCCHECK", SapTables.programVersion(group));
        }
    }

    /** What the function builder enters for a new program of a group. */
    private static void writeEditorDefaults(Writing writing, Row row) {
        boolean isTop = row.is("NAME", SapTables.inGroup(writing.name(), "L") + "TOP");
        row.set("APPL", "S")
                .set("RLOAD", isTop ? "" : writing.language())
                .fill("UCCHECK", SapTables.programVersion(writing.properties()));
        if (isTop || row.is("NAME", SapTables.mainProgram(writing.object().key()))) {
            row.fill("DBAPL", "S")
                    .fill("DBNA", "D$")
                    .fill("LDBNAME", "D$S")
                    .set("FIXPT", writing.properties().flag("fixPointArithmetic"));
        }
    }

    private static void readProcessing(Reading reading, Row row, Draft function) {
        if (row.has("UTASK")) {
            function.set("processingType", "update");
            copy(row, "UTASK", function, "updateProperties.updateTaskKind");
        } else if (row.has("FMODE")) {
            function.set("processingType", "rfc").set("rfcProperties.basxmlEnabled", Flag.of(row.is("FMODE", "X")));
            copy(row, "RFCSCOPE", function, "rfcProperties.rfcScope");
            copy(row, "RFCVERS", function, "rfcProperties.rfcVersion");
        }
    }

    private static void writeProcessing(Writing writing, Struct function, Row row) {
        String program = SapTables.mainProgram(writing.object().key());
        row.set("PNAME", program).set("PNAME_MAIN", program);
        if (function.text("processingType").equals("update")) {
            row.set("UTASK", cell(function, "updateProperties.updateTaskKind"));
        } else if (function.text("processingType").equals("rfc")) {
            row.set("FMODE", function.flag("rfcProperties.basxmlEnabled") ? "X" : "R")
                    .set("RFCSCOPE", cell(function, "rfcProperties.rfcScope"))
                    .set("RFCVERS", cell(function, "rfcProperties.rfcVersion"));
        }
    }

    private static Table signature(String kind, String list) {
        return Table.of("FUPARAREF", "")
                .where("PARAMTYPE", kind)
                .each(FUNCTION + ".signature." + list + "[PARAMETER]")
                .position("PPOSITION");
    }

    private static Table parameters(String kind, String list) {
        return signature(kind, list)
                .columns("STRUCTURE typeName, DEFAULTVAL default")
                .onRead(FugrTables::readParameter)
                .onWrite(FugrTables::writeParameter);
    }

    private static void readParameter(Reading reading, Row row, Draft parameter) {
        String typing = row.has("REF_CLASS")
                ? "typeRefTo"
                : !row.has("STRUCTURE") ? "untyped" : row.has("TYPE") ? "type" : "like";
        parameter
                .set("typing", typing)
                .set("byValue", Flag.of(!row.has("REFERENCE") && !row.is("PARAMTYPE", "T")))
                .set("optional", Flag.of(row.has("OPTIONAL") || row.has("DEFAULTVAL")))
                .set("optionalByDefault", Flag.of(!row.has("OPTIONAL") && row.has("DEFAULTVAL")));
    }

    private static void writeParameter(Writing writing, Struct parameter, Row row) {
        row.set("REF_CLASS", parameter.text("typing").equals("typeRefTo"))
                .set("TYPE", parameter.text("typing").isEmpty() && row.has("STRUCTURE"))
                .set("REFERENCE", !parameter.flag("byValue") && !row.is("PARAMTYPE", "T"))
                .set(
                        "OPTIONAL",
                        row.has("DEFAULTVAL") ? !parameter.flag("optionalByDefault") : parameter.flag("optional"));
    }

    private static Table parameterTexts(String kind, String list) {
        return Table.of("FUNCT", "")
                .where("KIND", kind)
                .when((reading, row) -> row.has("STEXT"))
                .each(FUNCTION + "." + list + "[PARAMETER]")
                .language("SPRAS")
                .sparse()
                .columns("STEXT description");
    }

    private static void copy(Row row, String column, Draft function, String path) {
        Value value = Cells.decode(property("functions." + path), row.get(column));
        if (value != null) {
            function.set(path, value);
        }
    }

    private static String cell(Struct function, String path) {
        return Cells.encode(property("functions." + path), function.get(path).orElse(null));
    }

    private static Property property(String path) {
        return Vocabulary.of("FUGR").orElseThrow().find(path).orElseThrow();
    }
}

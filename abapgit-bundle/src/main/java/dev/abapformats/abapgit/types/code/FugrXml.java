package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.MisplacedTextPool;
import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.types.ui.ScreenSections;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The function modules of a group, their documentation, and the list of the group's includes. */
public final class FugrXml implements XmlStep {
    private static final String MIXED_VERSIONS = "mixedVersions";
    private static final String REFERENCE = "REF TO ";

    @Override
    public void addTo(XmlType type, View section) {
        type.with(
                functions(),
                Sections.longTexts("LONGTEXTS", "RE"),
                Sections.longTexts("LONGTEXTS_")
                        .filter(row -> row.is("ID", "FU") || row.is("ID", "FX"))
                        .suffixed(FugrXml::documentedFunction),
                TextPoolSections.translatedTextPools("FUGR", FugrXml::isOfMainProgram));
        new ScreenSections().addTo(type, section);
        type.afterReading(FugrXml::listUndeclaredSources)
                .afterReading(FugrXml::noteMixedVersions)
                .beforeWriting(FugrXml::listIncludes)
                .beforeWriting(FugrXml::alignVersions)
                .beforeWriting(FugrXml::documentAllParameters);
        MisplacedTextPool.allowedIn(type);
    }

    private static View functions() {
        return View.rows("FUNCTIONS", "item", "TFDIR")
                .join("ENLFDIR", "FUNCNAME")
                .join("TFTIT", "FUNCNAME")
                .sorted("FUNCNAME")
                .columns("""
                        *FUNCNAME GLOBAL_FLAG=GLOBAL REMOTE_CALL=FMODE UPDATE_TASK=UTASK SHORT_TEXT=STEXT REMOTE_BASXML
                        RFCSCOPE RFCVERS
                        """)
                .with(
                        parameters("IMPORT", "RSIMP", "I", "DBFIELD DEFAULT=DEFAULTVAL OPTIONAL REFERENCE"),
                        parameters("CHANGING", "RSCHA", "C", "DBFIELD DEFAULT=DEFAULTVAL OPTIONAL REFERENCE"),
                        parameters("EXPORT", "RSEXP", "E", "DBFIELD REFERENCE"),
                        parameters("TABLES", "RSTBL", "T", "DBSTRUCT=DBFIELD OPTIONAL"),
                        View.rows("EXCEPTION", "RSEXC", "FUPARAREF")
                                .linked("FUNCNAME")
                                .where("PARAMTYPE", "X")
                                .columns("*EXCEPTION=PARAMETER IS_RESUME=RESUMABLE"),
                        View.rows("DOCUMENTATION", "RSFDO", "FUNCT")
                                .linked("FUNCNAME")
                                .columns("*PARAMETER *KIND STEXT -INDEX"))
                .columns("EXCEPTION_CLASSES=EXTEN3")
                .onWrite((output, row) -> row.set("REMOTE_BASXML", row.is("FMODE", "X"))
                        .set("FMODE", row.get("FMODE").replace('X', 'R')))
                .onRead((group, row) -> row.set("FMODE", row.has("REMOTE_BASXML") ? "X" : row.get("FMODE")));
    }

    private static View parameters(String name, String rowName, String kind, String columns) {
        return View.rows(name, rowName, "FUPARAREF")
                .linked("FUNCNAME")
                .where("PARAMTYPE", kind)
                .columns("*PARAMETER " + columns + " TYP REF_CLASS")
                .onWrite(FugrXml::writeTyping)
                .onRead((group, row) -> readTyping(row));
    }

    /** A source that the XML does not mention is part of the group all the same. */
    private static void listUndeclaredSources(Input input) {
        Set<String> undeclared = new TreeSet<>(input.sources().keySet());
        input.tables().rows("TRDIR").forEach(row -> undeclared.remove(Sources.INCLUDE + row.get("NAME")));
        input.tables().rows("TFDIR").forEach(row -> undeclared.remove(Sources.FUNCTION + row.get("FUNCNAME")));
        for (String role : undeclared) {
            String name = role.substring(role.indexOf('/') + 1);
            if (role.startsWith(Sources.FUNCTION)) {
                input.tables().add("TFDIR").set("FUNCNAME", name);
            } else if (role.startsWith(Sources.INCLUDE)) {
                boolean isMain = name.equals(SapTables.mainProgram(input.key()));
                input.tables()
                        .add("TRDIR")
                        .set("NAME", name)
                        .set("SUBC", isMain ? "F" : "I")
                        .set("FIXPT", isMain)
                        .set("UCCHECK", isMain);
            }
        }
    }

    private static void noteMixedVersions(Input input) {
        if (input.tables().rows("TRDIR").stream()
                        .filter(row -> row.has("UCCHECK") || row.is("NAME", SapTables.mainProgram(input.key())))
                        .map(row -> row.get("UCCHECK"))
                        .distinct()
                        .count()
                > 1) {
            input.hints().set(MIXED_VERSIONS, Flag.TRUE);
        }
    }

    /** A system goes by the main program's ABAP language version, but abapGit refuses includes that differ. */
    private static void alignVersions(Output output) {
        for (Row include : output.rows("TRDIR")) {
            if (include.has("UCCHECK") && !output.hints().flag(MIXED_VERSIONS)) {
                include.set("UCCHECK", SapTables.programVersion(output.writing().properties()));
            }
        }
    }

    private static void listIncludes(Output output) {
        for (Row include : output.rows("TRDIR")) {
            output.writing().tables().add("INCLUDES").set("NAME", include.get("NAME"));
        }
    }

    /** abapGit lists every parameter and exception in the signature's order, with or without a text. */
    private static void documentAllParameters(Output output) {
        Tables tables = output.writing().tables();
        Map<List<String>, Row> texts = new LinkedHashMap<>();
        for (Row text : tables.remove("FUNCT")) {
            if (output.isMain(text)) {
                texts.put(List.of(text.get("FUNCNAME"), text.get("PARAMETER"), text.get("KIND")), text);
            }
        }
        Set<List<String>> listed = new LinkedHashSet<>();
        for (String kind : List.of("I", "E", "T", "C", "X")) {
            for (Row row : output.rows("FUPARAREF")) {
                if (row.is("PARAMTYPE", kind)) {
                    listed.add(List.of(row.get("FUNCNAME"), row.get("PARAMETER"), kind.equals("X") ? "X" : "P"));
                }
            }
        }
        listed.addAll(texts.keySet());
        for (List<String> key : listed) {
            tables.add("FUNCT", texts.getOrDefault(key, new Row()))
                    .set("FUNCNAME", key.get(0))
                    .set("PARAMETER", key.get(1))
                    .set("KIND", key.get(2));
        }
    }

    private static void writeTyping(Output output, Row row) {
        String type = row.get("STRUCTURE");
        if (row.has("REF_CLASS")) {
            row.set("TYP", REFERENCE + type);
        } else {
            row.set(row.has("TYPE") ? "TYP" : "DBFIELD", type);
        }
    }

    private static void readTyping(Row row) {
        String type = row.get("TYP");
        boolean isReference = type.startsWith(REFERENCE);
        row.set("STRUCTURE", isReference ? type.substring(REFERENCE.length()) : type)
                .fill("STRUCTURE", row.get("DBFIELD"))
                .set("TYPE", row.has("TYP"))
                .fill("REF_CLASS", isReference ? "X" : "");
    }

    /** A long text's name is the function's, filled up to 30 characters if a parameter's follows. */
    private static String documentedFunction(Row head) {
        String name = head.get("OBJECT");
        return name.substring(0, Math.min(name.length(), 30)).strip() + (head.is("ID", "FX") ? "___EXC" : "");
    }

    private static boolean isOfMainProgram(Row row) {
        String program = row.get("PROGRAM");
        return program.startsWith("SAPL", program.lastIndexOf('/') + 1);
    }
}

package dev.abapformats.gcts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.toolkit.mapping.Row;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreensTest {
    private static final String SCREEN = "objects/PROG/ZR/DYNP 0100.asx.json";
    private static final String STATUS = "objects/PROG/ZR/CUAD ZR.asx.json";
    private static final String PLACE = "'line':2,'column':3,'length':8,'visibleLength':8";
    private static final String TITLE =
            "{'name':'TITLE','type':'inputOutput','input':true,'output':true," + PLACE + "}";
    private static final String STATUSES = """
            {'guiStatus':{'statuses':[{'code':'MAIN','description':'Start','type':'contextMenu','contextMenu':'000002'}],
             'titles':[{'code':'T1','text':'Loans'}],
             'functions':[{'code':'GO','variant':'001','text':'Go','tooltip':'Run it','fastPath':'G','usage':'P'}],
             'parts':[{'kind':'toolbar','code':'000001','toolbar':'0001','description':'Bar'}],'lastMenu':'000002'}}""";

    private final Gcts gcts = new Gcts();

    /** The flag bytes are those that systems write for such elements. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'type':'text','text':'To do','labelLeft':true                              ; |0|0|0|48|0|To do
            'type':'inputOutput','input':true,'output':true,'entry':'required'         ; |128|0|160|0|0|________
            'type':'inputOutput','output':true,'outputOnly':true,'twoDimensional':true ; |128|0|128|51|0|________
            'type':'inputOutput','input':true,'leadingZeros':true,'format':'NUMC'      ; 0|128|0|0|0|0|________
            'type':'inputOutput','input':true,'setParameter':true,'getParameter':true  ; |128|12|0|0|0|________
            'type':'pushButton','text':'Go','icon':'ICON_OKAY','withIcon':true,'tooltip':'Run' ; P|0|0|0|48|0|@0V\\QRun@ Go
            'type':'text','fromDictionary':true,'dictionaryModification':'mediumLabel' ; |48|0|0|48|0|
            """)
    void attributesBecomeFlagsAndComeBack(String attributes, String cells) throws IOException {
        AbapObject program = program("", "{'name':'F'," + PLACE + "," + attributes + "}");
        Map<String, String> files = gcts.write(program);
        assertEquals(List.of(cells), fields(files, "FILL", "FLG1", "FLG2", "FLG3", "FMB1", "FMB2", "STXT"));
        assertEquals(fieldsOf(program), fieldsOf(gcts.readOne(files)));
    }

    @Test
    void radioButtonsShareANumberAndHaveARowForTheirText() throws IOException {
        String button = "{'name':'%s','type':'radioButton','container':'%%A_ONE','text':'%1$s','line':%d,'column':3,"
                + "'length':5,'visibleLength':5,'input':true,'output':true}";
        AbapObject program = program(
                "{'name':'%A_ONE','type':'radioGroup','line':1,'column':3,'length':5,'height':2}",
                button.formatted("ONE", 1) + "," + button.formatted("TWO", 2));
        Map<String, String> files = gcts.write(program);
        assertEquals(
                List.of("ONE|4|1|101|_", "ONE|6|3|101|ONE", "TWO|4|1|101|_", "TWO|6|3|101|TWO"),
                fields(files, "FNAM", "COLN", "LENG", "AUTH", "STXT"));
        assertEquals(fieldsOf(program), fieldsOf(gcts.readOne(files)));
        assertEquals(
                screenOf(program).list("containers"),
                screenOf(gcts.readOne(files)).list("containers"));
    }

    @Test
    void tabsAndTheirSubscreenFollowTheirStrip() throws IOException {
        AbapObject program = program(
                "{'name':'STRIP','type':'tabStrip','line':1,'column':1,'length':40,'height':9},"
                        + "{'name':'AREA','type':'subscreen','parent':'STRIP','line':3,'column':2,'length':38,'height':6}",
                TITLE
                        + ",{'name':'TAB','type':'pushButton','container':'STRIP','line':1,'column':1,'length':4,'visibleLength':4,'referenceField':'AREA'}");
        Map<String, String> files = gcts.write(program);
        assertEquals(
                List.of("STRIP|J|101|2|", "TAB|I|101|1|AREA", "AREA|I|101|3|", "TITLE||0|4|"),
                fields(files, "FNAM", "LTYP", "LANF", "COLN", "WNAM"));
        assertEquals(fieldsOf(program), fieldsOf(gcts.readOne(files)));
    }

    @ParameterizedTest
    @CsvSource({"2048, -14336", "8, 200", "0, -14336"})
    void aVisibleLengthIsReadInEitherByteOrderAndAnEditKeepsThatOrder(int cell, String edited) throws IOException {
        Map<String, String> files = gcts.write(program("", TITLE));
        files.compute(SCREEN, (name, text) -> text.replace("\"DIDX\":2048", "\"DIDX\":" + cell));
        assertEquals(8, fieldsOf(gcts.readOne(files)).get(0).number("visibleLength"));
        assertEquals(files, gcts.rewrite(files, object -> object));
        assertEquals(
                List.of(edited),
                fields(gcts.rewrite(files, object -> withField(object, "visibleLength", 200)), "DIDX"));
    }

    @Test
    void aBitThatNobodyKnowsIsKeptByNameThroughAnEdit() throws IOException {
        Map<String, String> files = gcts.write(program("", TITLE));
        files.compute(SCREEN, (name, text) -> text.replace("\"FLG2\":\"0\"", "\"FLG2\":\"64\""));
        assertEquals(
                List.of(Struct.EMPTY.with("cell", "FLG2.40").with("value", "X")),
                fieldsOf(gcts.readOne(files)).get(0).list("undecoded"));
        assertEquals(
                List.of("64|7"), fields(gcts.rewrite(files, object -> withField(object, "line", 7)), "FLG2", "LINE"));
    }

    @Test
    void aLabelsTranslationHasARowOfItsOwn() throws IOException {
        Struct german = Gcts.object(
                        "PROG",
                        "ZR",
                        "{'screens':[{'number':'0100','fields':[{'name':'L','type':'text','text':'Buch'}]}]}")
                .properties()
                .without("header");
        Map<String, String> files = gcts.write(program("", "{'name':'L','type':'text','text':'Book'," + PLACE + "}")
                .withTranslations(Map.of("de", german)));
        assertEquals(List.of("D|L|Buch", "E|L|Book"), Gcts.rows(files.get(SCREEN), "D021T", "LANG", "FLDN", "DTXT"));
        assertEquals(Map.of("de", german), gcts.readOne(files).translations());
    }

    @Test
    void aScreenWithoutElementsIsNotWrittenAndASelectionScreenIsDerived() throws IOException {
        assertFalse(gcts.write(program("", "")).keySet().stream().anyMatch(path -> path.contains("DYNP")));
        Map<String, String> files = gcts.write(program("", TITLE));
        files.compute(SCREEN, (name, text) -> text.replaceFirst("\"TYPE\":\"\"", "\"TYPE\":\"S\""));
        assertEquals(Map.of(), gcts.readOne(files).sources());
        assertEquals(List.of(), Gcts.authored(gcts.readOne(files)));
    }

    @Test
    void statusesGoIntoAClusterAndTheirTextsIntoRows() throws IOException {
        AbapObject program = Gcts.object("PROG", "ZR", STATUSES);
        Map<String, String> files = gcts.write(program);
        assertEquals(
                List.of(
                        "B|000001|0001|T|Bar|",
                        "C|MAIN||T|Start|",
                        "F|GO|001|M|Go|G",
                        "F|GO|001|Q|Run it|",
                        "T|T1||T|Loans|"),
                Gcts.rows(
                        files.get(STATUS),
                        "RSMPTEXTS",
                        "OBJ_TYPE",
                        "OBJ_CODE",
                        "SUB_CODE",
                        "TEXTTYPE",
                        "TEXT",
                        "PATH"));
        assertTrue(files.get(STATUS).matches("(?s).*\"EUDB\".*\"RSMPTEXTS\".*\"D347T\".*"));
        assertEquals(
                program.properties().struct("guiStatus"),
                gcts.readOne(files).properties().struct("guiStatus"));
    }

    @Test
    void aClusterOfAnotherReleaseStaysUntilItsContentChanges() throws IOException {
        Bytes cluster = new ClusterWriter(ByteOrder.BIG_ENDIAN)
                .add("TIT", "[C20 C2]", List.of(List.of(new Text("T1"), new Text("Z"))))
                .add("SET", "[C20 C20]", List.of(List.of(new Text("MAIN"), new Text("GO"))))
                .compressed();
        Row row = new ClusterRows(3800).split(cluster, new Row()).get(0);
        Map<String, String> files =
                gcts.write(Gcts.object("PROG", "ZR", "{'guiStatus':{'titles':[{'code':'T1','text':'Loans'}]}}"));
        files.compute(
                STATUS,
                (name, text) -> text.replaceFirst("(\"CLUSTR\":)\\d+", "$1" + row.get("CLUSTR"))
                        .replaceFirst("(\"CLUSTD\":\")[^\"]+", "$1" + row.get("CLUSTD")));
        Struct status = gcts.readOne(files).properties().struct("guiStatus");
        assertEquals("GO", status.list("activeFunctions").get(0).text("code"));
        assertEquals("TIT row 1 column 2", status.list("undecoded").get(0).text("cell"));
        assertEquals(files, gcts.rewrite(files, object -> object));
        Map<String, String> edited = gcts.rewrite(files, object -> object.withProperty("guiStatus.lastMenu", "000009"));
        assertEquals("000009", gcts.readOne(edited).properties().text("guiStatus.lastMenu"));
    }

    private static AbapObject program(String containers, String fields) {
        return Gcts.object(
                        "PROG",
                        "ZR",
                        "{'screens':[{'number':'0100','containers':[" + containers + "],'fields':[" + fields + "]}]}")
                .withSource("screen/0100", "PROCESS BEFORE OUTPUT.\n");
    }

    private static AbapObject withField(AbapObject program, String attribute, int value) {
        Struct screen = screenOf(program);
        Struct field = screen.list("fields").get(0).with(attribute, Decimal.of(value));
        return program.withProperties(program.properties()
                .with("screens", ValueList.of(List.of(screen.with("fields", ValueList.of(List.of(field)))))));
    }

    private static Struct screenOf(AbapObject program) {
        return program.properties().list("screens").get(0);
    }

    private static List<Struct> fieldsOf(AbapObject program) {
        return screenOf(program).list("fields").stream()
                .map(field -> field.without("generated"))
                .toList();
    }

    private static List<String> fields(Map<String, String> files, String... columns) {
        return Gcts.rows(files.get(SCREEN), "D021S", columns);
    }
}

package dev.abapformats.gcts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DictionaryTest {
    private static final String TABLE = "objects/TABL/ZT/TABL ZT.asx.json";
    private static final AbapObject DOMAIN = Gcts.object(
            "DOMA",
            "ZD",
            "{'format':{'dataType':'DEC','length':9,'decimals':2},'outputCharacteristics':{'negativeValues':true}}");
    private static final AbapObject ELEMENT =
            Gcts.object("DTEL", "ZE", "{'dataTypeInformation':{'category':'domain','typeName':'ZD'}}");
    private final Gcts gcts = new Gcts();

    @Test
    void fieldsAreResolvedAndIncludesExpanded() throws IOException {
        Map<String, String> files = gcts.write(
                DOMAIN,
                ELEMENT,
                Gcts.object("TABL", "ZS", "{'fields':[{'name':'PRICE','typeName':'ZE'}]}"),
                Gcts.object(
                        "TABL",
                        "ZT",
                        "{'fields':[{'include':'ZS','suffix':'_1'},{'name':'INNER','typeName':'ZS'},{'name':'CODE','dataType':'CHAR','length':3}]}"));
        assertEquals(
                List.of(
                        ".INCLU-_1|1|0|0|||0",
                        "CODE|5|0|0|CHAR||6",
                        "INNER|3|0|0|STRU||0",
                        "PRICE|4|0|1|DEC|ZD|5",
                        "PRICE_1|2|1|0|DEC|ZD|5"),
                Gcts.rows(
                        files.get(TABLE),
                        "DD03L",
                        "FIELDNAME",
                        "POSITION",
                        "ADMINFIELD",
                        "DEPTH",
                        "DATATYPE",
                        "DOMNAME",
                        "INTLEN"));
        assertEquals(
                List.of("DEC|9|2|X"),
                Gcts.rows(
                        files.get("objects/DTEL/ZE/DTEL ZE.asx.json"),
                        "DD04L",
                        "DATATYPE",
                        "LENG",
                        "DECIMALS",
                        "SIGNFLAG"));
        assertEquals(
                3, gcts.read(files).objects().get(3).properties().list("fields").size());
    }

    @Test
    void structuresThatIncludeEachOtherEnd() {
        Map<String, String> files =
                gcts.write(Gcts.object("TABL", "ZT", "{'fields':[{'include':'ZT'},{'include':'ZT'}]}"));
        assertTrue(Gcts.rows(files.get(TABLE), "DD03L", "POSITION").size() < 10_010);
    }

    @Test
    void anAddedFieldLeavesWhatOnlyTheSystemKnowsOfTheOthers() throws IOException {
        Map<String, String> files =
                gcts.write(Gcts.object("TABL", "ZT", "{'fields':[{'name':'WERKS','typeName':'WERKS_D'}]}"));
        files.compute(TABLE, (path, text) -> text.replace("\"DOMNAME\":\"\"", "\"DOMNAME\":\"WERKS\""));
        Struct added = Gcts.object("TABL", "ZT", "{'fields':[{'name':'A','dataType':'INT4','length':10}]}")
                .properties()
                .list("fields")
                .get(0);
        Map<String, String> edited = gcts.rewrite(
                files,
                table -> table.withProperties(table.properties()
                        .with(
                                "fields",
                                ValueList.of(List.of(
                                        added, table.properties().list("fields").get(0))))));
        assertEquals(
                List.of("A|1|", "WERKS|2|WERKS"),
                Gcts.rows(edited.get(TABLE), "DD03L", "FIELDNAME", "POSITION", "DOMNAME"));
    }

    @Test
    void aJoinIsALeftAndARightRow() throws IOException {
        AbapObject view = Gcts.object(
                "VIEW",
                "ZV",
                "{'joins':[{'leftTable':'ZA','leftField':'K','operator':'EQ','rightTable':'ZB','rightField':'L'}],'conditions':[{'table':'ZA','field':'F','operator':'NE','value':'1'}]}");
        Map<String, String> files = gcts.write(view);
        assertEquals(
                List.of("1|ZA|K|JL", "2|ZB|L|JR", "3|ZA|F|"),
                Gcts.rows(
                        files.get("objects/VIEW/ZV/VIEW ZV.asx.json"),
                        "DD28S",
                        "POSITION",
                        "TABNAME",
                        "FIELDNAME",
                        "NEGATION"));
        assertEquals(view.properties(), gcts.readOne(files).properties());
    }

    @Test
    void aLockModeStandsInARowOfItsOwn() {
        Map<String, String> files = gcts.write(
                Gcts.object(
                        "ENQU",
                        "EZ",
                        "{'primaryTable':{'name':'ZT','lockMode':'shared'},'lockParameters':[{'name':'K','table':'ZT','field':'K','active':true}]}"));
        assertEquals(
                List.of("1|K|X|", "2|*||S"),
                Gcts.rows(
                        files.get("objects/ENQU/EZ/ENQU EZ.asx.json"),
                        "DD27S",
                        "OBJPOS",
                        "FIELDNAME",
                        "KEYFLAG",
                        "ENQMODE"));
    }

    @Test
    void aLongTextIsAPaddedFile() {
        Map<String, String> files = gcts.write(
                Gcts.object(
                        "DTEL",
                        "ZE",
                        "{'longTexts':[{'id':'DE','name':'ZE','lines':[{'format':'U1','line':'&USE&'},{'format':'*','line':'Text'}]}]}"));
        assertEquals(
                "U1 &USE&" + " ".repeat(67) + "\n*  Text" + " ".repeat(68),
                files.get("objects/DTEL/ZE/DOCU DE ZE" + " ".repeat(58) + " E E 0001.txt"));
    }

    @Test
    void usersAndDatesAreOmittedButUnknownCellsAreLost() throws IOException {
        String path = "objects/DOMA/ZD/DOMA ZD.asx.json";
        Map<String, String> files = gcts.write(DOMAIN);
        files.compute(path, (name, text) -> text.replace("\"AS4USER\":\"\"", "\"AS4USER\":\"DEVELOPER\""));
        assertEquals(List.of(), Gcts.authored(gcts.readOne(files)));
        assertEquals(1, gcts.readOne(files).remainder().leftovers().size());
        files.compute(path, (name, text) -> text.replace("\"DELFLAG\":\"\"", "\"DELFLAG\":\"X\""));
        assertEquals(List.of("gCTS's TADIR.DELFLAG"), Gcts.authored(gcts.readOne(files)));
    }
}

package dev.abapformats.gcts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RepositoryTest {
    private static final String SETTINGS = ".gcts.properties.json";
    private static final String MAIN = "objects/PARA/ZA/PARA ZA.asx.json";
    private static final AbapObject PARAMETER = Gcts.object("PARA", "ZA", "{}");
    private final Gcts gcts = new Gcts();

    @Test
    void aNewRepositoryIsLayoutFourWithItsNametabs() {
        Map<String, String> files = gcts.write(PARAMETER);
        assertEquals(
                Set.of(
                        SETTINGS,
                        MAIN,
                        ".gctsmetadata/nametabs/TADIR.asx.json",
                        ".gctsmetadata/nametabs/TPARA.asx.json",
                        ".gctsmetadata/nametabs/TPARAT.asx.json"),
                files.keySet());
        assertTrue(files.get(SETTINGS).contains("\"repositoryLayout\":{\"formatVersion\":4,\"format\":\"json\","));
        assertTrue(files.get(MAIN).endsWith("""
 {
  "table":"TPARAT",
  "data":
  [
   {
    "PARAMID":"ZA",
    "SPRACHE":"E",
    "PARTEXT":"About ZA"
   }
  ]
 }
]"""));
    }

    @Test
    void anXmlLayoutInASubdirectoryIsKept() throws IOException {
        Map<String, String> empty = Map.of(
                SETTINGS,
                "{\"repositoryLayout\":{\"formatVersion\":\"1\",\"format\":\"xml\",\"subdirectory\":\"src/\"}}");
        AbapObject messages = Gcts.object("MSAG", "ZM", "{'messages':[{'number':'001','text':'&1 < &2'}]}");
        MemoryTree tree = gcts.host.write(gcts.read(empty).index().repository(), List.of(messages));
        assertTrue(tree.paths().contains("src/.gctsmetadata/nametabs/T100.asx.xml"));
        assertTrue(
                tree.read("src/objects/MSAG/ZM/MSAG ZM.asx.xml")
                        .decode(UTF_8)
                        .contains(
                                "<T100>\n<T100>\n<SPRSL>E</SPRSL>\n<ARBGB>ZM</ARBGB>\n<MSGNR>001</MSGNR>\n<TEXT>&amp;1 &lt; &amp;2</TEXT>\n</T100>\n</T100>\n"));
        assertEquals(
                messages.properties(), gcts.host.read(tree, "").objects().get(0).properties());
    }

    @Test
    void aControlCharacterInXmlStaysButIsNeverAdded() throws IOException {
        Repository xml = gcts.read(Map.of(SETTINGS, "{\"repositoryLayout\":{\"format\":\"xml\"}}"))
                .index()
                .repository();
        String written = gcts.host
                .write(PARAMETER.withProperty("header.description", "a\u0012b"), xml)
                .get("PARA ZA.asx.xml")
                .decode(UTF_8);
        assertTrue(written.contains(">a\uFFFDb<"));
        Map<String, String> files = Map.of("objects/PARA/ZA/PARA ZA.asx.xml", written.replace('\uFFFD', '\u0012'));
        assertTrue(gcts.rewrite(files, object -> object).entrySet().containsAll(files.entrySet()));
    }

    @Test
    void theRepositorysNametabDecidesTheColumns() throws IOException {
        Map<String, String> files = gcts.write(PARAMETER);
        files.compute(".gctsmetadata/nametabs/TPARA.asx.json", (path, text) -> text.replace("PARTEXT", "LATER"));
        MemoryTree tree = gcts.host.write(gcts.read(files).index().repository(), List.of(PARAMETER));
        assertTrue(tree.read(MAIN).decode(UTF_8).contains("\"PARAMID\":\"ZA\",\n    \"LATER\":\"\"\n"));
    }

    @Test
    void packagesComeFromTheRows() throws IOException {
        Repository repository = gcts.read(gcts.write(
                        Gcts.object("DEVC", "ZP", "{'generalInformation':{'superPackage':'ZTOP'}}"),
                        Gcts.object("DEVC", "ZTOP", "{'generalInformation':{'superPackage':'ZOUTSIDE'}}")
                                .withPackage("ZTOP")))
                .index()
                .repository();
        assertEquals(Map.of("ZP", "ZTOP", "ZTOP", ""), repository.packages());
        assertEquals("ZTOP", repository.rootPackage());
    }

    @Test
    void aLocalPackageHoldsNoOther() throws IOException {
        Map<String, String> files = gcts.write(
                Gcts.object("DEVC", "ZP", "{'generalInformation':{'superPackage':'$TMP'}}"),
                PARAMETER.withPackage("$TMP"));
        assertEquals(
                Map.of("ZP", "", "$TMP", ""),
                gcts.read(files).index().repository().packages());
    }

    @Test
    void tableContentAndUnmappedTypesAreRewrittenFromTheirValues() throws IOException {
        Map<String, String> files = Map.of(
                "tabledata/ZT.asx.json",
                "[{\"data\":[{\"K\":1}],\"table\":\"ZT\"}]",
                "objects/TABU/ZT/ZT.index.json",
                "[{\"index\":[],\"table\":\"ZT\"}]");
        assertTrue(gcts.readOne(files).isOpaque());
        assertEquals(
                Map.of(
                        "tabledata/ZT.asx.json",
                        "[\n {\n  \"table\":\"ZT\",\n  \"data\":\n  [\n   {\n    \"K\":1\n   }\n  ]\n }\n]",
                        "objects/TABU/ZT/ZT.index.json",
                        "[\n {\n  \"table\":\"ZT\",\n  \"index\":\n  []\n }\n]"),
                gcts.rewrite(files, object -> object));
    }

    @Test
    void filesAsPeopleSaveThemGiveTheCleanOnes() throws IOException {
        Map<String, String> clean = gcts.write(Gcts.aClass());
        Map<String, String> saved = new TreeMap<>();
        clean.forEach((path, text) -> saved.put(
                path.startsWith("objects")
                        ? FileTree.folderOf(path) + FileTree.nameOf(path).toLowerCase(Locale.ROOT)
                        : path,
                "\uFEFF"
                        + (path.endsWith(".json")
                                        ? JsonText.pretty(reversed(Json.parse(path, text), path.startsWith("objects")))
                                        : text)
                                .replace("\n", "\r\n")));
        assertEquals(clean, gcts.rewrite(saved, object -> object));
    }

    @Test
    void aChangeSpoilsTheFingerprint() throws IOException {
        Map<String, String> files = gcts.write(PARAMETER);
        files.put("objects/PARA/ZA/FINGERPRINT.json", "{\n \"fingerprintAll\":\"AA==\"\n}");
        assertEquals(files, gcts.rewrite(files, object -> object));
        assertEquals(List.of(), gcts.codes());
        gcts.rewrite(files, object -> object.withProperty("header.description", "Changed"));
        assertEquals(List.of(Codes.STALE_FINGERPRINT), gcts.codes());
    }

    @Test
    void aLaterLayoutAndSeveralRepositoriesAreRefused() {
        assertEquals(
                Codes.UNSUPPORTED_VERSION,
                assertThrows(
                                FormatException.class,
                                () -> gcts.read(Map.of(SETTINGS, "{\"repositoryLayout\":{\"formatVersion\":7}}")))
                        .diagnostic()
                        .code());
        assertEquals(
                Codes.AMBIGUOUS,
                assertThrows(FormatException.class, () -> gcts.read(Map.of("a/" + MAIN, "[]", "b/" + MAIN, "[]")))
                        .diagnostic()
                        .code());
    }

    @Test
    void aRowThatBreaksItsNametabIsFoundAtItsLine() throws IOException {
        Map<String, String> files = gcts.write(PARAMETER);
        files.compute(MAIN, (path, text) -> text.replace("About ZA", "x".repeat(61)));
        RepositoryIndex index = gcts.read(files).index();
        gcts.host.check(index.objects().get(0).load(Gcts.tree(files)), index.repository());
        Diagnostic finding = gcts.host.diagnostics().get(0);
        assertEquals(List.of(Codes.NAMETAB), gcts.codes());
        assertTrue(files.get(MAIN).lines().toList().get(finding.line() - 1).contains("xxx"));
    }

    /** The same values with members in reverse order, and in an object's file its tables and rows too. */
    private static Value reversed(Value value, boolean isObject) {
        if (!isObject) {
            return value;
        }
        if (value instanceof ValueList list) {
            List<Value> items = new ArrayList<>();
            list.items().forEach(item -> items.add(0, reversed(item, true)));
            return new ValueList(items);
        }
        if (!(value instanceof Struct struct)) {
            return value;
        }
        Map<String, Value> members = new TreeMap<>(Comparator.<String>reverseOrder());
        struct.members().forEach((name, member) -> members.put(name, reversed(member, true)));
        return Struct.of(members);
    }
}

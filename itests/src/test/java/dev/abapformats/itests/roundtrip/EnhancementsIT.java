package dev.abapformats.itests.roundtrip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Enhancements, and the OTR texts that gCTS keeps in one file for a whole package. */
class EnhancementsIT {
    private static final String TEXTS = "objects/SOTR/ZLIB/SOTR ZLIB.asx.json";
    private static final String CLASS = "src/zcl_lib_desk.clas.xml";
    private static final String IMPLEMENTATION = "src/zlib_late_fees.enho.xml";
    private static final String SPOT = "src/zlib_fees.enhs.xml";
    private static final ObjectKey SOTR = new ObjectKey("SOTR", "ZLIB");
    private static final List<AbapObject> OBJECTS = List.of(
            Samples.get("DEVC", "ZLIB"),
            with(Samples.get("CLAS", "ZCL_LIB_DESK"), """
                {"onlineTexts": [{"concept": "0A1B2C3D4E5F60718293A4B5C6D7E8F9", "language": "en", "alias": "/OVERDUE",
                  "texts": [{"language": "de", "text": "Vorbei", "maxLength": 40},
                            {"language": "en", "text": "Too late", "maxLength": 40}]}]}
                """),
            Samples.get("ENHO", "ZLIB_LATE_FEES"),
            Samples.get("ENHS", "ZLIB_FEES"));

    @Test
    void theTextsOfAPackageShareOneFileAndComeBack() throws IOException {
        Repo origin = Repo.of("abapgit", OBJECTS);
        Repo gcts = origin.to("gcts");
        Conversion back = gcts.convert(Target.memory("abapgit"));

        assertThat(gcts.text(TEXTS))
                .contains("Too late", "Vorbei", "Fees for late returns", "Fees of the library", "\"ZLIB/OVERDUE\"")
                .contains("\"CAAAAAAAAAAAAA==\"", "\"AgAAAAAAAAAA\"", "\"AQAAAAAAAAAA\"");
        assertThat(gcts.files()).containsKey(".gctsmetadata/nametabs/SOTR_TEXT.asx.json");
        assertThat(back.losses()).isEmpty();
        assertThat(statusOf(back, SOTR)).isEqualTo(Outcome.Status.GENERATED);
        assertThat(Repo.of(back).text(CLASS)).isEqualTo(origin.text(CLASS)).contains("<OBJID_VEC>CA==</OBJID_VEC>");
        assertThat(Repo.of(back).text(IMPLEMENTATION).replaceAll("(?s) *<SOTR>.*</SOTR_USE>\n", ""))
                .isEqualTo(origin.text(IMPLEMENTATION))
                .contains("<FILTER_CHAR_VALUE1>NORTH</FILTER_CHAR_VALUE1>");
    }

    @Test
    void aTextThatNoObjectHoldsIsALoss() throws IOException {
        Map<String, Bytes> files = new TreeMap<>(Repo.of("gcts", OBJECTS).files());
        files.keySet().removeIf(path -> path.startsWith("objects/CLAS/"));

        assertThat(statusOf(new Repo("gcts", files).convert(Target.memory("abapgit")), SOTR))
                .isEqualTo(Outcome.Status.UNSUPPORTED);
    }

    @ParameterizedTest
    @CsvSource({"abapgit,Too late", "abapgit,Fees for late returns", "aff,Fees for late returns", "gcts,Too late"})
    void anUpdateChangesOneTextAndLeavesTheOthers(String format, String text) throws IOException {
        Repo target = edited(Repo.of("gcts", OBJECTS), "\"CREA_NAME\":\"\"", "\"CREA_NAME\":\"LIBRARIAN\"");
        Conversion update = edited(target.to(format), text, "Changed").onto(target);

        assertThat(update.losses()).isEmpty();
        assertThat(Repo.of(update).differences(edited(target, text, "Changed"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"abapgit,Too late", "aff,Fees for late returns", "gcts,Too late"})
    void aMergeBringsAnEditToTheSharedFile(String format, String text) throws IOException {
        Repo base = Repo.of("gcts", OBJECTS);
        Repo ours = base.to(format);

        Conversion merged = PlainJava.OPERATIONS
                .merge(
                        base.source(),
                        edited(base, text, "Changed").source(),
                        Target.memory(format, new MemoryTree(ours.files())),
                        Preference.NONE)
                .update();

        assertThat(merged.losses()).isEmpty();
        assertThat(Repo.of(merged).differences(edited(ours, text, "Changed"))).isEmpty();
    }

    @Test
    void anEditToTheSharedFileOutweighsWhatWasCarried() throws IOException {
        Repo origin = Repo.of("abapgit", OBJECTS);
        Repo there = Repo.of(origin.convert(Target.memory("gcts").carry()));
        Map<String, Bytes> files = new TreeMap<>(there.files());
        files.put(TEXTS, Bytes.utf8(there.text(TEXTS).replace("Too late", "Changed")));

        assertThat(there.to("abapgit").differences(origin)).isEmpty();
        assertThat(new Repo("gcts", files).to("abapgit").text(CLASS))
                .isEqualTo(origin.text(CLASS).replace("Too late", "Changed"));
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "gcts,abapgit"})
    void aHookIsKeptAndReported(String from, String to) throws IOException {
        Repo origin = edited(Repo.of(from, OBJECTS), "BADI_IMPL(?=[\"<])", "HOOK_IMPL");

        assertThat(origin.to(from).differences(origin)).isEmpty();
        assertThat(statusOf(origin.convert(Target.memory(to)), OBJECTS.get(2).key()))
                .isEqualTo(Outcome.Status.UNSUPPORTED);
    }

    @Test
    void aCompoundFilterCrossesAsRowsButNotFromAff() throws IOException {
        String rows = """
            "filterRoots": [{"root": 3, "filters": [{"name": "FEE", "id": 1}]}], "filterTree": [{"parent": 3, "child": 1}],
            "filterConditions": [{"id": 1, "name": "FEE", "type": "P", "comparator": ">", "packed1": -1.5}]
            """;
        Repo origin = Repo.of("abapgit", List.of(implementing(rows)));
        Repo aff = Repo.of(
                "aff", List.of(implementing("\"filterValues\": {\"and\": [{\"filter\": {\"name\": \"FEE\"}}]}")));

        assertThat(origin.to("gcts").to("abapgit").text(IMPLEMENTATION))
                .contains("<ROOT>3</ROOT>", "<CHILD>1</CHILD>", "<FILTER_PACKED_VALUE1>-1.5<");
        assertThat(origin.convert(Target.memory("aff")).losses()).isNotEmpty();
        assertThat(statusOf(aff.convert(Target.memory("gcts")), OBJECTS.get(2).key()))
                .isEqualTo(Outcome.Status.UNSUPPORTED);
    }

    @Test
    void exampleClassesReachEveryFormat() throws IOException {
        Repo aff =
                edited(Repo.of("aff", OBJECTS), "\"fallbackClass\"", "\"exampleClasses\": [\"ZCL_B\", \"ZCL_A\"], $0");
        Repo abapGit = aff.to("gcts").to("abapgit");

        assertThat(PlainJava.butMissingObjects(PlainJava.OPERATIONS.validate(abapGit.source())))
                .isEmpty();
        assertThat(abapGit.text(SPOT)).containsSubsequence("<CLASSNAME>ZCL_B<", "<CLASSNAME>ZCL_A<");
        assertThat(abapGit.to("aff").files().values())
                .anyMatch(file -> file.decode(UTF_8).contains("\"ZCL_A\""));
    }

    private static AbapObject implementing(String members) {
        return with(OBJECTS.get(2), "{\"badiImplementations\": [{\"name\": \"ZLIB_LATE_FEE\", " + members + "}]}");
    }

    private static AbapObject with(AbapObject object, String json) {
        Map<String, Value> members = new LinkedHashMap<>(object.properties().members());
        members.putAll(((Struct) Json.parse("", json)).members());
        return object.withProperties(Struct.of(members));
    }

    private static Repo edited(Repo repo, String pattern, String replacement) {
        Map<String, Bytes> files = new TreeMap<>(repo.files());
        files.replaceAll((path, content) -> Bytes.utf8(content.decode(UTF_8).replaceAll(pattern, replacement)));
        assertThat(files).isNotEqualTo(repo.files());
        return new Repo(repo.format(), files);
    }

    private static Outcome.Status statusOf(Conversion conversion, ObjectKey key) {
        return conversion.objects().stream()
                .filter(outcome -> outcome.key().equals(key))
                .findFirst()
                .orElseThrow()
                .status();
    }
}

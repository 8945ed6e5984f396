package dev.abapformats.itests.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What the authorization, communication and JSON types look like in each format, as real systems write them. */
class CloudTypesIT {
    private static final String HEADER = "\"header\": {\"description\": \"Desk\", \"originalLanguage\": \"en\"}";

    @Test
    void anAppNamesItsServicesAndGroupsItsValuesByField() throws IOException {
        String xml = squeezed(samples("gcts", "SIA6", "SUSH").to("abapgit"), ".sia6.xml");
        assertThat(xml)
                .contains("<REL_NAME>ZLIB_SHELF_O4</REL_NAME><REL_TYPE>G4BA</REL_TYPE>", "<TYPE_TEXT>OData V4<")
                .containsPattern(
                        "<FIELD>ACTVT</FIELD><VALUES><item><UUID>[^<]+</UUID><LOW_VALUE>02</LOW_VALUE></item>"
                                + "<item><UUID>[^<]+</UUID><LOW_VALUE>03</LOW_VALUE></item></VALUES><STATUS>U</STATUS><IS_ACTVT>X")
                .contains("<item><FIELD>TABLE</FIELD><STATUS>S</STATUS></item>");
    }

    @Test
    void inventedIdsLinkEachValueToItsInstance() throws IOException {
        Repo gcts = samples("gcts", "SIA6");
        List<String> instances = rows(gcts, "APS_IAM_W_APPAUI").stream()
                .map(row -> row.text("UUID"))
                .toList();
        assertThat(instances).hasSize(2).doesNotHaveDuplicates();
        assertThat(rows(gcts, "APS_IAM_W_APPAUV"))
                .hasSize(4)
                .extracting(row -> row.text("PARENT_ID"))
                .hasSameElementsAs(instances);
        assertThat(gcts.differences(samples("gcts", "SIA6"))).isEmpty();
    }

    @Test
    void aCatalogListsItsAssignmentsAndLosesThoseWithoutAnObject() throws IOException {
        Repo abapGit = samples("abapgit", "SIA1", "SIA7");
        assertThat(squeezed(abapGit, ".sia1.xml")).contains("<BUCAPP><item><BU_CATALOG_APP_ID>ZLIB_BC_0002<");
        assertThat(messages(abapGit, "gcts", Codes.LOST)).isEmpty();
        Map<String, Bytes> files = new TreeMap<>();
        edited(abapGit, "ZLIB_BC_0002", "ZFREE")
                .files()
                .forEach((path, file) -> files.put(path.replace("zlib_bc_0002", "zfree"), file));
        assertThat(messages(new Repo("abapgit", files), "gcts", Codes.LOST)).isEmpty();
        files.keySet().removeIf(path -> path.endsWith(".sia7.xml"));
        assertThat(messages(new Repo("abapgit", files), "gcts", Codes.LOST))
                .isNotEmpty()
                .allMatch(message -> message.contains("app assignments"));
    }

    @Test
    void aCatalogsRoleIsLostOnlyIfItHasContent() throws IOException {
        String frame = "DATE       20260101\r\nAGR_DEFINE 080ZLIB_BC\r\n";
        assertThat(messages(catalogWithRole(frame), "abapgit", Codes.LOST)).isEmpty();
        assertThat(messages(catalogWithRole(frame + "AGR_1251   080ZLIB_BC S_TABU_NAM\r\n"), "abapgit", Codes.LOST))
                .singleElement()
                .asString()
                .contains("role");
    }

    @Test
    void saysWhichTypesNeedTheCloudEdition() throws IOException {
        assertThat(samples("gcts", "SCO2", "SIA1", "SUSH", "HTTP", "APIS")
                        .convert(Target.memory("abapgit"))
                        .diagnostics())
                .filteredOn(finding -> finding.message().contains("cloud edition"))
                .extracting(Diagnostic::type)
                .containsExactlyInAnyOrder("SCO2", "SIA1");
    }

    @Test
    void defaultValuesWithoutAHashSectionTakeTheApplicationFromTheirName() throws IOException {
        Repo older = edited(samples("abapgit", "SUSH"), "(?s)<USOBHASH>.*</USOBHASH>", "");
        assertThat(rows(older.to("gcts"), "USOBHASH").get(0).text("OBJ_NAME")).isEqualTo("ZLIB_SHELF_O4");
    }

    @Test
    void validateFindsWhatAbapGitCannotImport() throws IOException {
        Repo renamed = edited(samples("abapgit", "SUSH", "HTTP"), "(<HTTPID>|<HEAD>\\s*<NAME>).", "$1Y");
        assertThat(PlainJava.OPERATIONS.validate(renamed.source()).diagnostics())
                .filteredOn(finding -> finding.code().equals(Codes.NAME_MISMATCH))
                .extracting(Diagnostic::type)
                .containsExactlyInAnyOrder("HTTP", "SUSH");
    }

    @Test
    void anHttpServiceHasTheLanguageVersionOfItsHandler() throws IOException {
        AbapObject handler = AbapObject.of(new ObjectKey("CLAS", "ZCL_LIB_HOOK"))
                .withPackage("ZLIB")
                .withProperties(Struct.EMPTY.with("header.abapLanguageVersion", "cloudDevelopment"));
        Repo abapGit = Repo.of("abapgit", List.of(handler, Samples.get("HTTP", "ZLIB_HOOK")));
        assertThat(rows(abapGit.to("gcts"), "UCONHTTPSERVHEAD").get(0).text("ABAP_LANGUAGE_VERSION"))
                .isEqualTo("5");
    }

    @Test
    void jsonPassesBetweenAbapGitAndAffAsItIs() throws IOException {
        String json = JsonText.pretty(
                Json.parse(
                        "",
                        "{\"formatVersion\": \"2\", " + HEADER
                                + ", \"newMember\": [1], \"generalInformation\": {\"appType\": \"later\", \"fioriId\": \"\"}, \"lifeCycle\": {}}"));
        Repo aff = new Repo("aff", Map.of("za.uiad.json", Bytes.utf8(json)));
        assertThat(text(aff.to("abapgit").to("aff"), "za.uiad.json")).isEqualTo(json);
        assertThat(messages(aff, "abapgit", Codes.LOST)).isEmpty();
        assertThat(messages(aff, "gcts", Codes.LOST)).anyMatch(message -> message.contains("new member"));
    }

    @Test
    void xmlOfAJsonTypeStaysAsItIs() throws IOException {
        Map<String, Bytes> files = new TreeMap<>();
        edited(samples("abapgit", "SCO3"), "SCO3", "SMBC")
                .files()
                .forEach((path, file) -> files.put(path.replace("sco3", "smbc"), file));
        Repo older = new Repo("abapgit", files);
        assertThat(older.differences(older.to("abapgit"))).isEmpty();
    }

    @Test
    void translationsThatAbapGitDoesNotImportAreReportedAndSurviveAnUpdate() throws IOException {
        AbapObject log = Samples.get("APLO", "ZLIB_LOG")
                .withTranslations(Map.of("de", Struct.EMPTY.with("header.description", "Protokoll")));
        Repo gcts = Repo.of("gcts", List.of(log));
        for (Repo source : List.of(gcts, gcts.to("aff"))) {
            assertThat(messages(source, "abapgit", Codes.LOST))
                    .singleElement()
                    .asString()
                    .contains("translations");
        }
        assertThat(text(gcts.to("aff").to("abapgit"), ".i18n.de.properties")).contains("Protokoll");
        assertThat(gcts.differences(Repo.of(samples("abapgit", "APLO").onto(gcts))))
                .isEmpty();
    }

    @Test
    void anAppDescriptorKeepsTheFirstVersionUntilItGetsATitle() throws IOException {
        Repo gcts = samples("gcts", "UIAD");
        Repo untitled = edited(gcts, "\"Lend\"", "\"\"");
        Repo first = edited(untitled.to("aff"), "\"formatVersion\": \"2\"", "\"formatVersion\": \"1\"");
        assertThat(first.differences(Repo.of(untitled.onto(first)))).isEmpty();
        assertThat(text(Repo.of(gcts.onto(first)), ".uiad.json")).contains("\"formatVersion\": \"2\"", "\"Lend\"");
    }

    @Test
    void anAppDescriptorRepeatsItsDefaultTile() throws IOException {
        Repo gcts = samples("gcts", "UIAD");
        assertThat(rows(gcts, "SUI_TM_MM_APP").get(0).text("TILE_ID")).isEqualTo("DESK_AL");
        assertThat(rows(gcts, "SUI_TM_MM_APPAT").get(0).text("TILE_CONFIG_STRING"))
                .contains("\\\"#Loan-manage\\\"");
    }

    @Test
    void anUnknownMemberOfAJobParameterIsLostAndNotOmitted() throws IOException {
        String path = "src/zlib_remind_all.sajt.json";
        Repo origin = Repo.of("abapgit", List.of(Samples.get("DEVC", "ZLIB"), Samples.get("SAJT", "ZLIB_REMIND_ALL")));
        Map<String, Bytes> files = new TreeMap<>(origin.files());
        files.put(path, Repo.bytes(origin.text(path).replaceFirst("\"name\":", "\"novelty\": 1, \"name\":")));

        assertThat(new Repo("abapgit", files).convert(Target.memory("gcts")).losses())
                .singleElement()
                .matches(loss -> loss.path().endsWith(".novelty"));
    }

    @Test
    void aCodeWithoutEvidenceIsReported() throws IOException {
        Repo rfc = edited(samples("gcts", "COTA"), "\"COMM_TYPE\":\"H\"", "\"COMM_TYPE\":\"R\"");
        assertThat(messages(rfc, "abapgit", Codes.LOST))
                .singleElement()
                .asString()
                .contains("communication type");
    }

    @Test
    void anAppConfigurationIsOneEntryForEachEntity() throws IOException {
        Repo gcts = samples("gcts", "SMBC");
        assertThat(rows(gcts, "SMBC_CONFIG").get(0).text("APP_CONFIGURATION").replace('"', '\''))
                .startsWith("{'LIST_REPORT':{'INITIAL_LOAD':'Auto','VARIANT_MANAGEMENT':'Page'},'OBJECT_PAGES':[")
                .contains("{'ENTITY':'Fees','SECTIONLAYOUT':'Page','VARIANT_MANAGEMENT':'Control'}")
                .contains("'TYPE':'GridTable','PERSONALIZATION':{'HIDE_SORT':true}");
        assertThat(messages(edited(gcts, "HIDE_SORT", "HIDE_MORE"), "abapgit", Codes.LOST))
                .singleElement()
                .asString()
                .contains("maintenance app");
    }

    @Test
    void aPageOfAnOlderReleaseHasNoVersion() throws IOException {
        Repo older = edited(samples("gcts", "UIPG"), "\"VERSION\":\"A\"", "\"VERSION\":\"\"");
        assertThat(messages(older, "abapgit", Codes.LOST)).isEmpty();
        assertThat(older.to("abapgit").differences(samples("gcts", "UIPG").to("abapgit")))
                .isEmpty();
    }

    @Test
    void aDocumentIsMarkdownInBase64() throws IOException {
        Repo gcts = samples("gcts", "SKTD");
        assertThat(squeezed(gcts.to("abapgit"), ".sktd.xml"))
                .contains("<REF_OBJECT><TYPE>DDLS/DF<", "<TEXT>IyBTaGVsdmVz");
        assertThat(messages(edited(gcts, "DDLS", "SMBC"), "abapgit", Codes.ASSUMED))
                .anyMatch(message -> message.contains("subtype"));
    }

    private static Repo catalogWithRole(String role) throws IOException {
        AbapObject catalog = Samples.get("SIA1", "ZLIB_BC");
        String cell = Base64.getEncoder().encodeToString(role.getBytes(StandardCharsets.UTF_8));
        return Repo.of(
                "gcts", List.of(catalog.withProperties(catalog.properties().with("role", cell))));
    }

    private static Repo samples(String format, String... types) throws IOException {
        return Repo.of(
                format,
                Samples.all().stream()
                        .filter(sample -> List.of(types).contains(sample.key().type()))
                        .toList());
    }

    private static Repo edited(Repo repo, String pattern, String replacement) {
        Map<String, Bytes> files = new TreeMap<>();
        repo.files()
                .keySet()
                .forEach(path -> files.put(path, Repo.bytes(repo.text(path).replaceAll(pattern, replacement))));
        assertThat(files).isNotEqualTo(repo.files());
        return new Repo(repo.format(), files);
    }

    private static List<String> messages(Repo repo, String format, String code) throws IOException {
        return repo.convert(Target.memory(format)).diagnostics().stream()
                .filter(finding -> finding.code().equals(code))
                .map(Diagnostic::message)
                .toList();
    }

    private static String text(Repo repo, String ending) {
        return repo.text(repo.files().keySet().stream()
                .filter(path -> path.endsWith(ending))
                .findFirst()
                .orElseThrow());
    }

    private static String squeezed(Repo repo, String ending) {
        return text(repo, ending).replaceAll(">\\s+<", "><");
    }

    private static List<Struct> rows(Repo gcts, String table) {
        return gcts.files().entrySet().stream()
                .filter(file ->
                        file.getKey().startsWith("objects/") && file.getKey().endsWith(".asx.json"))
                .flatMap(file -> ((ValueList) Json.parse(file.getKey(), file.getValue())).structs().stream())
                .filter(entry -> entry.text("table").equals(table))
                .flatMap(entry -> entry.list("data").stream())
                .toList();
    }
}

package dev.abapformats.itests.roundtrip;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Target;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** abapGit's data folder and gCTS's table data are one object. */
class TableContentIT {
    private static final String ROWS = "data/zkind.tabu.json";
    private static final String CONFIGURATION = "data/zkind.conf.json";
    private static final String DATA = "tabledata/ZKIND.asx.json";
    private static final String INDEX = "objects/TABU/ZKIND/ZKIND.index.json";
    private static final String TABLE = """
            {"header": {"description": "Kinds", "originalLanguage": "en"}, "category": "transparentTable", "fields": [
             {"name": "MANDT", "key": true, "typeName": "MANDT"}, {"name": "KIND", "key": true, "dataType": "CHAR", "length": 6},
             {"name": "SINCE", "key": true, "dataType": "DATS", "length": 8}, {"name": "NR", "dataType": "NUMC", "length": 3},
             {"name": "PRICE", "dataType": "DEC", "length": 5, "decimals": 2}, {"name": "MARK", "dataType": "RAW", "length": 2},
             {"name": "RIPE", "typeName": "XFELD"}, {"name": "SEEN", "typeName": "TIMESTAMP"}]}""";
    private static final String PEAR = """
            {"mandt": "100", "kind": "PE'AR", "since": "2024-01-31", "nr": "007", "price": 1.50, "mark": "00FF",
             "ripe": true, "seen": "2024-02-01T10:00:00Z"}""";

    private static Repo abapGit(String rows, String... conditions) throws IOException {
        AbapObject table = AbapObject.of(new ObjectKey("TABL", "ZKIND"))
                .withPackage("ZP")
                .withProperties((Struct) Json.parse("", TABLE));
        Struct configuration = Struct.EMPTY
                .with("name", "ZKIND")
                .with("skip_initial", Flag.FALSE)
                .with("type", "TABU")
                .with("where", ValueList.of(Stream.of(conditions).map(Text::new).toList()));
        Repo repo = with(
                Repo.of("abapgit", List.of(table)),
                ROWS,
                JsonText.pretty(Json.parse("", rows)).strip());
        return with(repo, CONFIGURATION, JsonText.pretty(configuration).strip());
    }

    private static Repo orchard() throws IOException {
        return abapGit(
                "[" + PEAR + "]", "KIND = 'PE''AR' AND SINCE = '20240131'", "KIND = 'PLUM' AND SINCE = '00000000'");
    }

    private static Repo with(Repo repo, String path, String text) {
        Map<String, Bytes> files = new TreeMap<>(repo.files());
        files.put(path, Bytes.utf8(text));
        return new Repo(repo.format(), files);
    }

    private static Repo without(Repo repo, String part) {
        Map<String, Bytes> files = new TreeMap<>(repo.files());
        files.keySet().removeIf(path -> path.contains(part));
        return new Repo(repo.format(), files);
    }

    private static String compact(Repo repo, String path) {
        return JsonText.compact(Json.parse(path, repo.files().get(path))).replace('"', '\'');
    }

    private static List<String> findings(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(finding -> finding.type().equals("TABU")
                        && !finding.code().equals(Codes.OMITTED)
                        && !finding.code().equals(Codes.MISSING_OBJECT))
                .map(finding -> finding.code() + " " + finding.path())
                .map(String::strip)
                .toList();
    }

    @Test
    void cellsAndDeletionsGetTheSpellingOfEachFormat() throws IOException {
        Conversion result = orchard().convert(Target.memory("gcts"));
        Repo gcts = Repo.of(result);

        assertThat(compact(gcts, DATA))
                .isEqualTo("[{'table':'ZKIND','data':[{'MANDT':'100','KIND':'PE'AR','SINCE':'2024-01-31','NR':7,"
                        + "'PRICE':'+001.50','MARK':'/w==','RIPE':'X','SEEN':'+020240201100000'}]}]");
        assertThat(compact(gcts, INDEX))
                .contains("{'key':'KIND','value':'PLUM'},{'key':'SINCE','value':'00000000'}],'hash':'0'");
        assertThat(findings(result.diagnostics())).containsExactly("assumed", "assumed RIPE");
        assertThat(findings(OPERATIONS.validate(gcts.source()).diagnostics())).isEmpty();
        assertThat(gcts.to("abapgit").differences(orchard())).doesNotContain(ROWS, CONFIGURATION);
    }

    @Test
    void aPullThatWouldRemoveOtherRowsIsNoPartOfATransport() throws IOException {
        assertThat(findings(abapGit("[]").convert(Target.memory("gcts")).diagnostics()))
                .contains("lost replacesWholeTable");
        assertThat(findings(
                        abapGit("[]", "NR > 5").convert(Target.memory("gcts")).diagnostics()))
                .contains("lost replacesRows[NR > 5]");
        assertThat(compact(abapGit("[]").to("gcts").to("abapgit"), CONFIGURATION))
                .contains("'where':['1 = 0']");
    }

    @Test
    void aTableOutsideTheRepositoryNeedsConditionsThatShowItsKey() throws IOException {
        Conversion keyed = without(orchard(), ".tabl.").convert(Target.memory("gcts"));
        Conversion loose = without(abapGit("[" + PEAR + "]"), ".tabl.").convert(Target.memory("gcts"));

        assertThat(findings(keyed.diagnostics())).noneMatch(finding -> finding.startsWith(Codes.LOST));
        assertThat(compact(Repo.of(keyed), INDEX)).contains("'hash':'0'");
        assertThat(findings(loose.diagnostics())).containsExactly(Codes.UNSUPPORTED_TYPE);
    }

    @Test
    void anUpdateKeepsTheHashesOfUnchangedRowsAndTheClientOfTheTarget() throws IOException {
        String quince = PEAR.replace("PE'AR", "QUINCE");
        Repo first = abapGit("[" + PEAR + "," + quince + "]").to("gcts");
        Repo target = with(
                with(
                        first,
                        INDEX,
                        first.text(INDEX)
                                .replaceAll("\"[^\"]{27}=\"", "\"SAP=\"")
                                .replace("100", "___")),
                DATA,
                first.text(DATA).replace("\"100\"", "\"___\""));

        assertThat(Repo.of(abapGit("[" + PEAR + "," + quince + "]").onto(target))
                        .differences(target))
                .isEmpty();
        Conversion update =
                abapGit("[" + PEAR + "," + quince.replace("007", "008") + "]").onto(target);
        assertThat(Repo.of(update).text(INDEX)).containsOnlyOnce("SAP=").doesNotContain("\"100\"");
        assertThat(Repo.of(update).text(DATA)).contains("\"NR\":8").doesNotContain("\"100\"");
        assertThat(findings(update.diagnostics())).contains("assumed");
    }

    @Test
    void theRowsOfAViewGoWithTheirTables() throws IOException {
        Repo plain = abapGit("[" + PEAR + "]").to("gcts");
        Repo gcts = with(without(plain, INDEX), "objects/VDAT/ZV/ZV.index.json", plain.text(INDEX));
        Repo deleting =
                with(gcts, "objects/VDAT/ZV/ZV.index.json", orchard().to("gcts").text(INDEX));

        Conversion result = gcts.convert(Target.memory("abapgit"));
        assertThat(result.count(Outcome.Status.GENERATED)).isOne();
        assertThat(Repo.of(result).text(ROWS)).isEqualTo(orchard().text(ROWS));
        assertThat(gcts.to("gcts").differences(gcts)).isEmpty();
        assertThat(deleting.convert(Target.memory("abapgit")).count(Outcome.Status.UNSUPPORTED))
                .isOne();
    }

    @Test
    void aRewriteKeepsWhatOlderVersionsWrote() throws IOException {
        Repo old = with(
                abapGit("[{\"kind\": \"FIG\", \"mandt\": \"001\"}]"),
                CONFIGURATION,
                "{\n  \"name\": \"ZKIND\",\n  \"type\": \"TABU\"\n}");
        assertThat(old.to("abapgit").differences(old)).isEmpty();
    }

    @Test
    void aChangedCellIsADifference() throws IOException {
        Repo later = with(orchard(), ROWS, orchard().text(ROWS).replace("1.50", "1.60"));
        assertThat(OPERATIONS
                        .diff(orchard().to("gcts").source(), later.source())
                        .objects())
                .flatExtracting(ObjectDiff::changes)
                .extracting(Change::path)
                .containsExactly("rows[KIND = 'PE''AR' AND SINCE = '2024-01-31'].cells[PRICE].value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tabu | [{"kind":"PLUM"                           | malformed
            tabu | [{"kind":["A"]}]                          | malformed
            tabu | [{"kind":"A"},{"kind":"A"}]               | duplicate
            tabu | [{"kind":"A","since":"20240131"}]         | import-refused
            tabu | [{"kind":"TOO LONG"}]                     | import-discards
            conf | {"name":"zkind","type":"TABU"}            | name-mismatch
            conf | {"name":"ZKIND","type":"VDAT"}            | import-refused
            conf | {"name":"ZKIND","type":"TABU","wher":[]}  | import-refused
            """)
    void validateFindsWhatTheImporterWould(String file, String json, String code) throws IOException {
        Repo broken = with(orchard(), "data/zkind." + file + ".json", json);
        assertThat(OPERATIONS.validate(broken.source()).diagnostics())
                .filteredOn(finding -> finding.type().equals("TABU"))
                .extracting(Diagnostic::code)
                .contains(code);
    }

    @Test
    void aBrokenIndexFailsItsObject() throws IOException {
        Repo broken = with(orchard().to("gcts"), INDEX, "[{\"table\":\"ZKIND\",\"index\":[{\"hash\":\"0\"}]}]");
        assertThat(findings(broken.convert(Target.memory("abapgit")).diagnostics()))
                .containsExactly(Codes.MALFORMED);
    }

    @Test
    void rowsWithoutAConfigurationAreNotImported() throws IOException {
        assertThat(findings(OPERATIONS.validate(orchard().source()).diagnostics()))
                .isEmpty();
        assertThat(findings(OPERATIONS
                        .validate(without(orchard(), CONFIGURATION).source())
                        .diagnostics()))
                .containsExactly(Codes.MISSING_METADATA);
    }
}

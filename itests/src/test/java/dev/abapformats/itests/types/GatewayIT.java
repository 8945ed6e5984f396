package dev.abapformats.itests.types;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The types that are plain rows on both sides, and those that a system generates beside them. */
class GatewayIT {
    private static final String MODEL = "%-32s0002".formatted("ZSHOP_MDL");
    private static final String HEAD =
            "{'TECHNICAL_NAME':'ZSHOP_MDL','VERSION':2,'CLASS_NAME':'ZCL_SHOP','CREATED_BY':'DEVELOPER'}";
    private static final String SCOPE = "{'SCOPE_ID':'ZSHOP_0001','OBJECT':'IWSG','OBJ_NAME':'ZSHOP_0001'}";

    @Test
    void rowsBecomeSectionsAsTheGenericSerializerWritesThem() throws IOException {
        Conversion result = gcts().withRows(
                        "IWMO",
                        MODEL,
                        "/IWBEP/I_MGW_OHD",
                        HEAD,
                        "/IWBEP/I_MGW_OHT",
                        "{'TECHNICAL_NAME':'ZSHOP_MDL','VERSION':2,'LANGUAGE':'E','DESCRIPTION':'Shop'}")
                .convert(Target.memory("abapgit"));

        assertThat(result.losses()).isEmpty();
        assertThat(Example.of(result).sections("iwmo.xml")).isEqualTo("""
                <_-IWBEP_-I_MGW_OHD><_-IWBEP_-I_MGW_OHD><TECHNICAL_NAME>ZSHOP_MDL</TECHNICAL_NAME><VERSION>0002</VERSION>\
                <CLASS_NAME>ZCL_SHOP</CLASS_NAME></_-IWBEP_-I_MGW_OHD></_-IWBEP_-I_MGW_OHD>\
                <_-IWBEP_-I_MGW_OHT><_-IWBEP_-I_MGW_OHT><TECHNICAL_NAME>ZSHOP_MDL</TECHNICAL_NAME><VERSION>0002</VERSION>\
                <LANGUAGE>E</LANGUAGE><DESCRIPTION>Shop</DESCRIPTION></_-IWBEP_-I_MGW_OHT></_-IWBEP_-I_MGW_OHT>""");
    }

    @Test
    void bytesAndTimesAreSpelledAsEachFormatDoes() throws IOException {
        Example project = gcts().withRows(
                        "IWPR",
                        "ZSHOP",
                        "/IWBEP/I_SBD_PR",
                        "{'PROJECT':'ZSHOP','NODE_UUID':'AQIDBAUGBwgJCgsMDQ4A','CREATION_TIME':'+20240102030405.1200000'}");

        Example abapGit = project.to("abapgit");

        assertThat(abapGit.sections("iwpr.xml"))
                .contains(
                        "<NODE_UUID>AAECAwQFBgcICQoLDA0O</NODE_UUID><CREATION_TIME>20240102030405.12</CREATION_TIME>");
        assertThat(OPERATIONS.diff(project.source(), abapGit.source()).objects())
                .isEmpty();
    }

    @Test
    void validateFindsWhatTheGenericImporterRaisesOn() throws IOException {
        String row = "<TSP08><PFORMAT>ZCARD</PFORMAT><ORIENT>P</ORIENT></TSP08>";
        Example broken = Example.abapGit(
                "zcard   p.sppf.xml", "<TSP08>" + row + row.replace(">P<", ">L<") + "</TSP08>",
                "zlabel  p.sppf.xml", "<TSP08>" + row + "</TSP08>",
                "zsheet  p.sppf.xml", "<OTHER>X</OTHER>");

        assertThat(OPERATIONS.validate(broken.source()).diagnostics())
                .filteredOn(d -> d.severity() == Severity.ERROR)
                .extracting(d -> d.name().split(" ")[0] + " " + d.code())
                .containsExactly("ZCARD import-refused", "ZLABEL name-mismatch", "ZSHEET missing-metadata");
    }

    @Test
    void anUpdateFromASourceWithoutTheTypeKeepsItsObjects() throws IOException {
        Example gcts = gcts().withRows("IWMO", MODEL, "/IWBEP/I_MGW_OHD", HEAD);

        assertThat(statusOf(Example.abapGit().onto(gcts), "IWMO")).isEqualTo(Outcome.Status.KEPT);
    }

    @Test
    void aScopeIsGeneratedOnlyIfABindingPublishesItsService() throws IOException {
        Example alone = gcts().withRows("OA2S", "ZSHOP_0001", "OA2_SD_SC", SCOPE);
        Example beside = alone.withRows(
                "IWSG",
                "ZSHOP_0001",
                "/IWFND/I_MED_SRH",
                "{'SRV_IDENTIFIER':'ZSHOP_0001','IS_ACTIVE':'A','SERVICE_NAME':'ZSHOP'}");
        Example bound = beside.withRows(
                "SRVB",
                "ZSHOP_UI",
                "SRVB_HEAD",
                "{'SRVB_NAME':'ZSHOP_UI','VERSION':'A'}",
                "SRVB_SERVICES",
                "{'SRVB_NAME':'ZSHOP_UI','VERSION':'A','SERVICE_NAME':'ZSHOP','SERVICE_VERSION':1,'SRVDNAME':'ZSHOP'}");

        assertThat(statusOf(alone.convert(Target.memory("abapgit")), "OA2S")).isEqualTo(Outcome.Status.UNSUPPORTED);
        assertThat(statusOf(beside.convert(Target.memory("abapgit")), "OA2S")).isEqualTo(Outcome.Status.UNSUPPORTED);
        assertThat(statusOf(bound.convert(Target.memory("abapgit")), "OA2S")).isEqualTo(Outcome.Status.GENERATED);
        assertThat(bound.convert(Target.memory("abapgit")).losses()).isEmpty();
    }

    @Test
    void anEntityIsGeneratedFromTheSourceThatDefinesIt() throws IOException {
        Example gcts = gcts().withRows(
                        "DDLS",
                        "ZSOURCE",
                        "DDDDLSRC",
                        "{'DDLNAME':'ZSOURCE','SOURCE':'define view ZEntity as select from t { a }'}");

        assertThat(statusOf(gcts.withRows("STOB", "ZENTITY").convert(Target.memory("abapgit")), "STOB"))
                .isEqualTo(Outcome.Status.GENERATED);
        assertThat(statusOf(gcts.withRows("STOB", "ZSOURCE").convert(Target.memory("abapgit")), "STOB"))
                .isEqualTo(Outcome.Status.UNSUPPORTED);
    }

    private static Example gcts() throws IOException {
        return Example.abapGit().to("gcts");
    }

    private static Outcome.Status statusOf(Conversion result, String type) {
        return result.objects().stream()
                .filter(object -> object.key().type().equals(type))
                .findFirst()
                .orElseThrow()
                .status();
    }
}

package dev.abapformats.itests.types;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** ICF services and MIME objects find their parents, which abapGit names by URL and gCTS by id. */
class WebNodesIT {
    private static final String BC = "EEPI2GLFNOLHN7IW9R54I61RZ";
    private static final String SHOP = "5SHOP00000000000000000001";
    private static final String ELSEWHERE = "7ELSEWHERE000000000000002";

    @Test
    void aServiceIsNamedAfterTheHashOfItsUrlOrOfItsAlternativeName() throws IOException {
        Example gcts = service(gcts(), "ZSHOP", BC, SHOP, "");
        Example odata = service(gcts, "F100", "00O2TMQPDL0AXGC2ZZH2Y8XW1", "1", "ZSHOP_SRV")
                .to("abapgit");

        assertThat(odata.path("zshop ")).isEqualTo("src/zshop          834e9a1804d5b60984c9fe3a8.sicf.xml");
        assertThat(odata.path("f100")).isEqualTo("src/f100           8eadda10777d310b68a4ca91e.sicf.xml");
        assertThat(odata.sections("zshop "))
                .isEqualTo(
                        "<URL>/sap/bc/zshop/</URL><ICFSERVICE><ICF_NAME>ZSHOP</ICF_NAME><ORIG_NAME>zshop</ORIG_NAME></ICFSERVICE>"
                                + "<ICFDOCU><ICF_NAME>ZSHOP</ICF_NAME><ICF_LANGU>E</ICF_LANGU><ICF_DOCU>ZSHOP</ICF_DOCU></ICFDOCU>");
    }

    @Test
    void aChildFollowsItsParentIntoGcts() throws IOException {
        Conversion result = Example.abapGit(
                        file("zshop"), node("/sap/bc/", "zshop"), file("api"), node("/sap/bc/zshop/", "api"))
                .convert(Target.memory("gcts"));
        Example gcts = Example.of(result);

        assertThat(result.losses()).isEmpty();
        assertThat(gcts.row("SICF ZSHOP", "ICFSERVICE").text("ICFPARGUID")).isEqualTo(BC);
        assertThat(gcts.row("SICF API", "ICFSERVICE").text("ICFPARGUID"))
                .hasSize(25)
                .isEqualTo(gcts.row("SICF ZSHOP", "ICFSERVICE").text("ICFNODGUID"));
        assertThat(gcts.to("abapgit").sections("api ")).startsWith("<URL>/sap/bc/zshop/api/</URL>");
    }

    @Test
    void anUpdateKeepsTheIdsThatASystemGave() throws IOException {
        Example gcts = service(service(gcts(), "ZSHOP", BC, SHOP, ""), "API", SHOP, "2", "");
        Example mirror = gcts.to("abapgit");
        Example grown = mirror.with(
                "src/" + file("admin"),
                Example.abapGit(file("admin"), node("/sap/bc/zshop/", "admin"))
                        .files()
                        .get("src/" + file("admin")));

        Conversion update = grown.onto(gcts);

        assertThat(OPERATIONS.diff(gcts.source(), mirror.source()).objects()).isEmpty();
        assertThat(update.count(Outcome.Status.ADDED)).isEqualTo(1);
        assertThat(update.count(Outcome.Status.REMOVED)).isZero();
        assertThat(update.losses()).isEmpty();
        assertThat(Example.of(update).path("SICF ADMIN")).endsWith(SHOP + "/SICF ADMIN          " + SHOP + ".asx.json");
        assertThat(Example.of(update).text("SICF API")).isEqualTo(gcts.text("SICF API"));
    }

    @Test
    void anUnknownParentIsReportedWithItsIdUntilAnOptionNamesIt() throws IOException {
        Example gcts = service(gcts(), "ZSHOP", ELSEWHERE, SHOP, "");
        String option = ELSEWHERE + "=/sap/bc/rest";

        Conversion without = gcts.convert(Target.memory("abapgit"));
        Example named = Example.of(gcts.convert(Target.memory("abapgit").withOption("parent-nodes", option)));

        assertThat(without.losses())
                .singleElement()
                .matches(loss -> loss.message().contains(ELSEWHERE));
        assertThat(without.diagnostics()).anyMatch(d -> d.message().contains("--option parent-nodes=" + ELSEWHERE));
        assertThat(named.sections("zshop ")).startsWith("<URL>/sap/bc/rest/zshop/</URL>");
        assertThat(named.convert(Target.memory("gcts")).losses())
                .extracting(Diagnostic::path)
                .containsExactly("parentPath");
        Conversion back = named.convert(Target.memory("gcts").withOption("parent-nodes", option));
        assertThat(back.losses()).isEmpty();
        assertThat(Example.of(back).row("SICF ZSHOP", "ICFSERVICE").text("ICFPARGUID"))
                .isEqualTo(ELSEWHERE);
        assertThatThrownBy(() -> gcts.convert(Target.memory("abapgit").withOption("parent-nodes", "/sap/bc/rest")))
                .hasMessageContaining("ID=/path");
    }

    @Test
    void nodesThatHoldEachOtherHaveNoPath() throws IOException {
        Example cycle = service(service(gcts(), "A", ELSEWHERE, SHOP, ""), "B", SHOP, ELSEWHERE, "");

        assertThat(cycle.convert(Target.memory("abapgit")).count(Outcome.Status.UNSUPPORTED))
                .isEqualTo(2);
    }

    @Test
    void aMimeFileFindsItsFolderByUrl() throws IOException {
        String folder = "a".repeat(32);
        String image = "b".repeat(32);
        Example origin = Example.abapGit(
                        folder + ".smim.xml", "<URL>/SAP/BC/BSP/SAP/ZSHOP</URL><FOLDER>X</FOLDER>",
                        image + ".smim.xml", "<URL>/SAP/BC/BSP/SAP/ZSHOP/Logo.png</URL><CLASS>M_IMAGE_L</CLASS>")
                .with("src/" + image + ".smim.logo.png", Bytes.of(new byte[] {0, 1, (byte) 0xFF, 0}));

        Conversion result = origin.convert(Target.memory("gcts"));
        Example gcts = Example.of(result);

        assertThat(result.losses()).isEmpty();
        assertThat(gcts.row("SMIM A", "SMIMLOIO").text("PROP08")).isEqualTo("BD8967A1C687D411AE7E00A0C9EAAA94");
        assertThat(gcts.row("SMIM B", "SMIMLOIO").text("PROP08")).isEqualTo("A".repeat(32));
        assertThat(gcts.to("abapgit").files())
                .containsEntry(origin.path("logo"), origin.files().get(origin.path("logo")));
    }

    private static Example gcts() throws IOException {
        return Example.abapGit().to("gcts");
    }

    private static Example service(Example gcts, String node, String parent, String id, String alternative) {
        return gcts.withRows(
                "SICF",
                "%-15s%s".formatted(node, parent),
                "ICFSERVICE",
                "{'ICF_NAME':'%s','ICFPARGUID':'%s','ICFNODGUID':'%s','ORIG_NAME':'%s','ICFALTNME':'%s'}"
                        .formatted(node, parent, id, node.toLowerCase(Locale.ROOT), alternative));
    }

    private static String file(String node) {
        return "%-15s%s.sicf.xml".formatted(node, "0".repeat(25));
    }

    private static String node(String parent, String node) {
        return "<URL>%s%s/</URL><ICFSERVICE><ICF_NAME>%s</ICF_NAME><ORIG_NAME>%2$s</ORIG_NAME></ICFSERVICE>"
                .formatted(parent, node, node.toUpperCase(Locale.ROOT));
    }
}

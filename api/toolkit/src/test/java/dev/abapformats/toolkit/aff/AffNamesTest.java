package dev.abapformats.toolkit.aff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.model.ObjectKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AffNamesTest {
    @ParameterizedTest
    @CsvSource({
        "zcl_a.clas.json, CLAS ZCL_A, json",
        "ZCL_A.CLAS.TESTCLASSES.ABAP, CLAS ZCL_A, testclasses.abap",
        "(acme)cl_a.clas.abap, CLAS /ACME/CL_A, abap",
        "'#ACME#cl_a.clas.texts.EN-gb.properties', CLAS /ACME/CL_A, texts.en-GB.properties",
        "zif_a.intf.i18n.en-US.properties, INTF ZIF_A, i18n.en.properties",
        "(acme)g.fugr.#acme#read.func.i18n.de.properties, FUGR /ACME/G, (acme)read.func.i18n.de.properties",
        "zm.csnm.model.v2.csn, CSNM ZM, model.v2.csn",
        "z%2e01.tran.json, TRAN Z.01, json",
        "zx.xslt.xml, XSLT ZX, xml"
    })
    void readsEverySpelling(String filename, String key, String suffix) {
        ParsedFilename parsed = AffNames.parse(filename).orElseThrow();

        assertThat(parsed.key()).hasToString(key);
        assertThat(AffNames.suffix(parsed)).isEqualTo(suffix);
    }

    @Test
    void tellsThePartsApart() {
        assertThat(AffNames.parse("zg.fugr.z_read.func.i18n.de.properties"))
                .contains(new ParsedFilename(
                        new ObjectKey("FUGR", "ZG"), new ObjectKey("FUNC", "Z_READ"), "i18n", "de", "properties"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "package.json",
                "zcl_a.clas.xml",
                "zcl_a.clas.abap~",
                "zcl_a.clas.json.bak",
                "._zcl_a.clas.json",
                " .clas.json",
                "a.clas..json"
            })
    void leavesOtherFilesAlone(String filename) {
        assertThat(AffNames.parse(filename)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/ACME/A", "../../ETC", "A/B", "/A", "(A)B", "#A#B", "100%2E", "A\\B:C?", "$TMP", "A\nB"})
    void keepsAnyNameInsideOneFileName(String name) {
        ObjectKey key = new ObjectKey("TRAN", name);
        String filename = AffNames.filename(key, AffNames.METADATA);

        assertThat(filename).doesNotContain("/", "\\", ":", "?", "\n", "..");
        assertThat(AffNames.parse(filename).orElseThrow().key()).isEqualTo(key);
    }
}

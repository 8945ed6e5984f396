package dev.abapformats.itests.fidelity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the dictionary mappings to what SAP systems wrote for the same objects in both formats. */
class DictionaryTwinIT {
    private static Twin twin() throws IOException {
        Path folder = PlainJava.conformance("dictionary-twin");
        return new Twin(PlainJava.OPERATIONS, folder.resolve("abapgit"), folder.resolve("gcts"), "ZCDS_ALV");
    }

    @Test
    void gctsGivesTheValuesThatAbapGitWrote() throws IOException {
        Agreement values = twin().storedValues();
        Map.of("DOMA", 99.0, "DTEL", 99.0, "TTYP", 99.0, "MSAG", 99.0, "TABL", 97.0)
                .forEach((type, least) -> {
                    assertTrue(values.total(type) > 50, type + " is hardly compared");
                    assertTrue(values.percent(type) >= least, () -> String.join("\n", values.misses(type)));
                });
    }

    @Test
    void abapGitGivesTheCellsThatGctsWrote() throws IOException {
        Agreement cells = twin().cells();
        assertTrue(cells.total("all") > 1000, "Hardly any cell is compared");
        assertTrue(cells.percent("all") >= 99, () -> cells.describe(true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void eachSideIsRewrittenByteForByte(String side) throws IOException {
        Agreement files = Rewrite.of(
                PlainJava.OPERATIONS, PlainJava.conformance("dictionary-twin").resolve(side));
        assertTrue(files.total(Rewrite.CLEAN) > 50, "Hardly any file is compared");
        assertEquals(List.of(), files.misses(Rewrite.CLEAN));
        assertEquals(List.of(), files.misses(Rewrite.RESAVED));
    }
}

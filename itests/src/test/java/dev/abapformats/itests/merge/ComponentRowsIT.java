package dev.abapformats.itests.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Merge;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComponentRowsIT {
    private static final String MAIN = "objects/CLAS/ZCL_A/CLAS ZCL_A.asx.json";

    private static Repo gcts(String book, String total) throws IOException {
        AbapObject plain = Edits.aClass("ZCL_A");
        String source = plain.sources().get(AbapObject.MAIN);
        return Repo.of(
                "gcts",
                List.of(plain.withSource(
                        AbapObject.MAIN, source.replace("METHODS book.", book).replace("DATA total TYPE i.", total))));
    }

    @Test
    void theRowsOfAMergedClassFollowItsSource() throws IOException {
        String book = "METHODS book IMPORTING id TYPE i.";
        String total = "DATA total TYPE p LENGTH 8.";
        Repo base = gcts("METHODS book.", "DATA total TYPE i.");

        Merge merge = gcts(book, "DATA total TYPE i.").merge(base, gcts("METHODS book.", total), Preference.NONE);

        assertThat(Repo.of(merge).text(MAIN))
                .isEqualTo(gcts(book, total).text(MAIN))
                .contains("p LENGTH 8", "\"SCONAME\":\"ID\"");
    }
}

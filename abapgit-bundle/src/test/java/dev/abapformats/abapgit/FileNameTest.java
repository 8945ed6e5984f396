package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /LIB/CL_DESK | #lib#cl_desk
            Z.01         | z%2e01
            Z<A>=?%      | z%3ca%3e%3d%3f%25
            Z#1          | z%25231
            ZA  0001     | za  0001
            ZMAß         | zmaß
            """)
    void spellsANameAsAbapGitDoes(String name, String spelled) {
        FileName file = new FileName(new ObjectKey("TRAN", name), "xml");

        assertThat(file).hasToString(spelled + ".tran.xml");
        assertThat(FileName.parse(spelled + ".tran.xml")).contains(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(lib)cl_desk.clas.locals_imp.abap", "#LIB#CL_DESK.CLAS.LOCALS_IMP.ABAP"})
    void readsOtherSpellings(String name) {
        assertThat(FileName.parse(name))
                .contains(new FileName(new ObjectKey("CLAS", "/LIB/CL_DESK"), "locals_imp.abap"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", ".abapgit.xml", "a.min.js", "a.clas.", " .clas.xml", "a.c-as.xml"})
    void takesOtherNamesForNoObject(String name) {
        assertThat(FileName.parse(name)).isEmpty();
    }

    @Test
    void spellsANamespaceInThePartsOfAGroupToo() {
        AbapObject group = AbapObject.of(new ObjectKey("FUGR", "/LIB/FEES"))
                .withSource("include//LIB/SAPLFEES", "* main\n")
                .withSource("function//LIB/FEE", "FUNCTION /lib/fee.\n");

        assertThat(AbapGit.write(group))
                .containsOnlyKeys(
                        "#lib#fees.fugr.xml",
                        "#lib#fees.fugr.#lib#saplfees.abap",
                        "#lib#fees.fugr.#lib#saplfees.xml",
                        "#lib#fees.fugr.#lib#fee.abap");
    }
}

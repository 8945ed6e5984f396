package dev.abapformats.toolkit.abap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourcesTest {
    private static final String FUNCTION = Sources.FUNCTION + "Z_F";
    private static final String BLOCK = "*\"-----\n*\"*\"Local Interface:\n*\"-----\n";

    @Test
    void theOrderAndSpacingOfMethodsIsLayout() {
        assertThat(parts(classOf("\n", "a 1", "b 2")))
                .containsOnlyKeys("definition", "method A", "method B")
                .isEqualTo(parts(classOf("", "b 2", "a 1")))
                .isNotEqualTo(parts(classOf("\n", "a 1", "b 3")));
    }

    @Test
    void anyOtherSourceIsOnePartWithoutItsEmptyEnd() {
        assertThat(Sources.parts("PROG", "main", "\nREPORT a. \n\n")).isEqualTo(Map.of("", "\nREPORT a.\n"));
        assertThat(Sources.parts("CLAS", "macros", " \n")).isEmpty();
        assertThat(parts("CLASS broken")).containsOnlyKeys("");
    }

    @Test
    void aFunctionsGeneratedHeadIsLayoutButItsCommentsAreNot() {
        Map<String, String> bare = Sources.parts("FUGR", FUNCTION, "FUNCTION z_f.\n  a.\nENDFUNCTION.");
        assertThat(Sources.parts("FUGR", FUNCTION, "function Z_F .\n" + BLOCK + "\n  a.\nENDFUNCTION.\n"))
                .isEqualTo(bare);
        for (String head :
                List.of("FUNCTION z_f. \"#EC\n", "* mine\nFUNCTION z_f.\n", "FUNCTION z_f.\n*\"----- mine\n")) {
            assertThat(Sources.parts("FUGR", FUNCTION, head + "  a.\nENDFUNCTION."))
                    .isNotEqualTo(bare);
        }
    }

    @Test
    void aFunctionIsCutWithoutLoss() {
        assertThat(FunctionSource.split("* top\n FUNCTION z_f.\n" + BLOCK + "ENDFUNCTION."))
                .contains(new FunctionSource("* top\n", " FUNCTION z_f.\n" + BLOCK, "ENDFUNCTION."));
        assertThat(FunctionSource.split("FUNCTION z_f. ENDFUNCTION."))
                .contains(new FunctionSource("", "FUNCTION z_f.", " ENDFUNCTION."));
        assertThat(FunctionSource.split("FUNCTION-POOL z.")).isEmpty();
    }

    @Test
    void aMergeKeepsOurOrderAndSpacing() {
        assertThat(Sources.merge(
                        "CLAS",
                        "main",
                        classOf("", "a 1", "b 2", "c 3"),
                        classOf("\n\n", "c 3", "b 2", "a 1"),
                        classOf("", "a 9", "n 4", "c 3")))
                .isEqualTo(classOf("\n\n", "c 3", "a 9", "n 4"));
    }

    @Test
    void aMergeKeepsOurFunctionHeadAndOurMissingFinalNewline() {
        assertThat(Sources.merge(
                        "FUGR",
                        FUNCTION,
                        "FUNCTION z_f.\na.\n",
                        "function Z_F.\n" + BLOCK + "a.\n",
                        "FUNCTION z_f.\nb.\n"))
                .isEqualTo("function Z_F.\n" + BLOCK + "b.\n");
        assertThat(Sources.merge("PROG", "main", "a.\n", "a.", "b.\n")).isEqualTo("b.");
        assertThat(Sources.merge("PROG", "main", "a.\n", "a.\n\n\n", "a.")).isEqualTo("a.\n\n\n");
    }

    @Test
    void aMergeIntoAnotherLayoutOfTheBaseHasTheirContent() {
        Random random = new Random(3);
        for (int run = 0; run < 500; run++) {
            List<String> methods = methods(random);
            String base = classOf("\n\n", methods.toArray(String[]::new));
            Collections.shuffle(methods, random);
            String ours = classOf("\n".repeat(random.nextInt(3)), methods.toArray(String[]::new));
            String theirs = classOf("\n", methods(random).toArray(String[]::new));
            assertThat(parts(Sources.merge("CLAS", "main", base, ours, theirs))).isEqualTo(parts(theirs));
            assertThat(Sources.merge("CLAS", "main", base, ours, base)).isEqualTo(ours);
        }
    }

    private static List<String> methods(Random random) {
        return Stream.of("a", "b", "c", "d")
                .filter(name -> random.nextBoolean())
                .map(name -> name + " " + random.nextInt(2))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Each method is given as its name, a blank and the value that it writes. */
    private static String classOf(String gap, String... methods) {
        StringBuilder source = new StringBuilder("CLASS c DEFINITION.\nENDCLASS.\nCLASS c IMPLEMENTATION.\n");
        for (String method : methods) {
            source.append(gap)
                    .append("  METHOD ")
                    .append(method.replace(" ", ".\n    WRITE "))
                    .append(".\n  ENDMETHOD.\n");
        }
        return source + "ENDCLASS.\n";
    }

    private static Map<String, String> parts(String source) {
        return Sources.parts("CLAS", "main", source);
    }
}

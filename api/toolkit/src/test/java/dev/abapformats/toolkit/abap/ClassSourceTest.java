package dev.abapformats.toolkit.abap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.toolkit.abap.ClassSource.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassSourceTest {
    private static final String HEAD = "CLASS c DEFINITION.\nENDCLASS.\nCLASS c IMPLEMENTATION.\n";

    @Test
    void cutsSectionsAtLineStarts() {
        ClassSource source = split("""
                "! Doc
                CLASS c DEFINITION.
                  PUBLIC SECTION. " PRIVATE SECTION.
                  protected section.
                    DATA a TYPE c VALUE 'ENDCLASS.'.
                  PRIVATE SECTION.
                ENDCLASS.
                """);
        assertThat(source.text(Role.PUBLIC)).startsWith("\"! Doc\n").endsWith("\" PRIVATE SECTION.\n");
        assertThat(source.text(Role.PROTECTED))
                .isEqualTo("  protected section.\n    DATA a TYPE c VALUE 'ENDCLASS.'.\n");
        assertThat(source.text(Role.PRIVATE)).isEqualTo("  PRIVATE SECTION.\n");
        assertThat(source.methods()).isEmpty();
    }

    @Test
    void aCommentGoesWithTheMethodThatItTouches() {
        ClassSource source = split(HEAD + """
                METHOD a.
                ENDMETHOD. " a
                * below a

                * above b
                METHOD if~b.
                ENDMETHOD.

                * last
                ENDCLASS.
                """);
        assertThat(source.methods())
                .containsExactly(
                        Map.entry("A", "METHOD a.\nENDMETHOD. \" a\n* below a\n"),
                        Map.entry("IF~B", "* above b\nMETHOD if~b.\nENDMETHOD.\n\n* last\n"));
        assertThat(source.frameNotes()).isEmpty();
    }

    @Test
    void commentsInTheFrameAreNotes() {
        ClassSource source =
                split("CLASS c DEFINITION.\nENDCLASS. \" one\n* two\nCLASS c\n IMPLEMENTATION.\nENDCLASS.\n* three");
        assertThat(source.frameNotes()).isEqualTo("\" one\n* two\n* three\n");
    }

    @Test
    void aFrameOnOneLineHasNoNotes() {
        ClassSource source =
                split("CLASS c DEFINITION. ENDCLASS. CLASS c IMPLEMENTATION. METHOD a. ENDMETHOD. ENDCLASS.");
        assertThat(source.methods()).containsOnlyKeys("A");
        assertThat(source.frameNotes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "REPORT a.",
                "CLASS c DEFINITION.",
                "CLASS c DEFINITION. PRIVATE SECTION. PROTECTED SECTION. ENDCLASS.",
                "CLASS c DEFINITION. ENDCLASS. CLASS d DEFINITION. ENDCLASS.",
                HEAD + "METHOD a. ENDCLASS.",
                HEAD + "METHOD a. ENDMETHOD. METHOD A. ENDMETHOD. ENDCLASS.",
                HEAD + "ENDCLASS. WRITE a."
            })
    void refusesWhatIsNotOneClass(String source) {
        assertThat(ClassSource.split(source)).isEmpty();
    }

    @Test
    void anyLayoutIsCutWithoutLossAndAssemblesToTheSameParts() {
        List<String> gaps = List.of("\n", "\n\n", "\n  ", " \" note.\n", "\n* note.\n", "\n\n* note\n\n", "\n \n\t");
        Random random = new Random(2);
        for (int run = 0; run < 1000; run++) {
            StringBuilder text = new StringBuilder();
            for (String statement :
                    ("CLASS c DEFINITION.;PUBLIC SECTION.;PRIVATE SECTION.;ENDCLASS.;CLASS c IMPLEMENTATION.;"
                                    + "METHOD a.;x = 'ENDMETHOD.'.;ENDMETHOD.;METHOD b.;ENDMETHOD.;METHOD d.;ENDMETHOD.;ENDCLASS.")
                            .split(";")) {
                text.append(statement).append(gaps.get(random.nextInt(gaps.size())));
            }
            ClassSource source = split(text.toString());
            assertThat(source.text()).isEqualTo(text.toString());
            assertThat(source.methods()).containsOnlyKeys("A", "B", "D");
            Map<Role, String> sections =
                    Map.of(Role.PUBLIC, source.text(Role.PUBLIC), Role.PRIVATE, source.text(Role.PRIVATE));
            Map<String, String> expected = new HashMap<>(Sources.parts("CLAS", "main", source.text()));
            expected.remove("frame comments");
            assertThat(Sources.parts(
                            "CLAS",
                            "main",
                            ClassSource.assemble("C", sections, source.methods())
                                    .text()))
                    .as(source.text())
                    .isEqualTo(expected);
        }
    }

    private static ClassSource split(String source) {
        return ClassSource.split(source).orElseThrow();
    }
}

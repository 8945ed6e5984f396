package dev.abapformats.pages.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.toolkit.abap.Syntax;
import java.util.List;
import org.junit.jupiter.api.Test;

class SideBySideTest {

    @Test
    void anEditedLineStandsBesideItsOldSelfWithTheWordsMarked() {
        assertThat(rows("""
                @@ -7,3 +7,4 @@
                 METHOD total.
                -  result = net * rate.
                +  CHECK net > 0.
                +  result = gross * rate.
                 ENDMETHOD.
                @@ -20,1 +21,1 @@
                -WRITE first.
                +lo_log->flush( ).
                """, Syntax.OTHER))
                .containsExactly(
                        "7 METHOD total. | 7 METHOD total.",
                        " | 8   CHECK net > 0.",
                        "8   result = «net» * rate. | 9   result = «gross» * rate.",
                        "9 ENDMETHOD. | 10 ENDMETHOD.",
                        "20 WRITE first. | 21 lo_log->flush( ).");
    }

    @Test
    void abapIsHighlightedWithoutTakingNamesForKeywords() {
        assertThat(highlighted(
                        Syntax.ABAP,
                        "* IF 'a'",
                        "DATA entity TYPE i VALUE 10 ##NEEDED. \" why",
                        "if log->add( text = `\"` ) = |a\\|\"|.",
                        "FIELD-SYMBOLS <line>. row-type = me~read."))
                .containsExactly(
                        "c(* IF 'a')",
                        "k(DATA) entity k(TYPE) i k(VALUE) s(10) a(##NEEDED). c(\" why)",
                        "k(if) log->add( text = s(`\"`) ) = s(|a\\|\"|).",
                        "k(FIELD-SYMBOLS) <line>. row-type = me~read.");
    }

    @Test
    void aCommentInCdsRunsOverLines() {
        assertThat(highlighted(Syntax.CDS, "@UI.hidden: true /* define", "view */ key a.role, // it's", "'//' as b"))
                .containsExactly(
                        "a(@UI.hidden): k(true) c(/* define)",
                        "c(view */) k(key) a.role, c(// it's)",
                        "s('//') k(as) b");
    }

    @Test
    void aVeryLongLineKeepsItsText() {
        String line = "|" + "a\\b".repeat(50_000);

        assertThat(highlighted(Syntax.ABAP, line)).containsExactly("s(" + line + ")");
    }

    private static List<String> highlighted(Syntax syntax, String... lines) {
        return rows("@@ -0,0 +1,9 @@\n+" + String.join("\n+", lines) + "\n", syntax).stream()
                .map(row -> row.replaceFirst("^ \\| \\d+ ", ""))
                .toList();
    }

    private static List<String> rows(String patch, Syntax syntax) {
        return SideBySide.of(patch, syntax).stream()
                .flatMap(hunk -> hunk.rows().stream())
                .map(row -> spell(row.before()) + " | " + spell(row.after()))
                .toList();
    }

    private static String spell(Line line) {
        if (line == null) {
            return "";
        }
        StringBuilder text = new StringBuilder(line.number() + " ");
        for (Line.Run run : line.runs()) {
            text.append(run.marked() ? "«" : "");
            run.spans()
                    .forEach(span ->
                            text.append(span.style().isEmpty() ? span.text() : span.style() + "(" + span.text() + ")"));
            text.append(run.marked() ? "»" : "");
        }
        return text.toString();
    }
}

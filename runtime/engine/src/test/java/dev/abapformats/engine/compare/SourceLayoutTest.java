package dev.abapformats.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pilcrow is a line end, and a middle dot a blank. */
class SourceLayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '^', textBlock = """
            true  ¦ data a type i.                  ¦ ··DATA a   TYPE i.
            true  ¦ data: a,¶b ##needed. " Note     ¦ DATA: a ,¶······b ##NEEDED.    " Note
            true  ¦ x = |a{ b width = 2 }|.         ¦ X = |a{ B WIDTH = 2 }|.
            true  ¦ a.¶" Last                       ¦ A.¶··" Last
            false ¦ x = 'a'.                        ¦ x = 'A'.
            false ¦ x = `a b`.                      ¦ x = `a  b`.
            false ¦ x = |a{ b }c|.                  ¦ x = |a{ b }C|.
            false ¦ x = |{ f( 'a' ) }|.             ¦ x = |{ f( 'A' ) }|.
            false ¦ x = |{ f( |a| ) }|.             ¦ x = |{ f( |A| ) }|.
            false ¦ a. " note                       ¦ a. " Note
            false ¦ a.¶* note                       ¦ a.¶* Note
            false ¦ a = B¶* C.¶d.                   ¦ a = B¶·* C.¶d.
            false ¦ a = b+1(2).                     ¦ a = b + 1(2).
            false ¦ METHOD m BY DATABASE PROCEDURE.¶select a -- x¶ENDMETHOD. ¦ METHOD m BY DATABASE PROCEDURE.¶select a -- X¶ENDMETHOD.
            """)
    void onlyCaseAndBlanksOfCodeAreLayout(boolean isSame, String one, String other) {
        assertThat(SourceLayout.spelledLike(text(one), text(other))).isEqualTo(text(isSame ? other : one));
    }

    @Test
    void aRealEditKeepsItsSpellingAndWhatMovedIsFound() {
        assertThat(SourceLayout.spelledLike(text("c.¶a.¶new.¶b.¶"), text("A.¶B.¶C.¶")))
                .isEqualTo(text("C.¶A.¶new.¶B.¶"));
    }

    private static String text(String line) {
        return line.replace('¶', '\n').replace('·', ' ');
    }
}

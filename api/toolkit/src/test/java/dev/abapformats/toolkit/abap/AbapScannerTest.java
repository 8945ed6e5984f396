package dev.abapformats.toolkit.abap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbapScannerTest {
    @Test
    void commentsEndNoStatement() {
        String source = "* one. two\nWRITE \" three. 'four\n*five.\n  2 * 3.";
        Statement statement = AbapScanner.statements(source).get(0);
        assertThat(statements(source)).containsExactly("WRITE 2 * 3");
        assertThat(statement.comments())
                .extracting(Token::text)
                .containsExactly("* one. two", "\" three. 'four", "*five.");
        assertThat(statement.tokens()).extracting(Token::line).containsExactly(2, 4, 4, 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'a. \"b'",
                "'it''s.'",
                "''",
                "`a.'b``c`",
                "|a. \"b|",
                "|a\\|b. \\{ \\\\|",
                "|{ f( 'x|.}' ) }.|",
                "|{ COND #( WHEN a THEN |{ b }.| ) }|",
                "|{ a \" } |.\n* } |.\n  }|"
            })
    void aLiteralOrTemplateIsOneToken(String literal) {
        List<Statement> statements = AbapScanner.statements("x = " + literal + ". NEXT.");
        assertThat(statements).hasSize(2);
        assertThat(statements.get(0).tokens()).extracting(Token::text).containsExactly("x", "=", literal);
        assertThat(statements.get(0).tokens().get(2).kind()).isEqualTo(Token.Kind.LITERAL);
        assertThat(statements.get(1).tokens().get(0).line())
                .isEqualTo(literal.lines().count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'open.", "`open.", "|open.", "|open\\"})
    void anOpenLiteralEndsWithItsLine(String literal) {
        assertThat(statements("x = " + literal + "\n. NEXT.")).containsExactly("x = " + literal, "NEXT");
    }

    @Test
    void eachLinkOfAChainIsAStatement() {
        assertThat(statements("DATA: a TYPE i, \" one, two\n b: TYPE c VALUE ','. CLEAR a."))
                .containsExactly("DATA a TYPE i", "DATA b TYPE c VALUE ','", "CLEAR a");
    }

    @Test
    void commasOutsideAChainAndPragmasAreSkipped() {
        assertThat(statements("SELECT a, b FROM t INTO @x ##NEEDED[X].. ."))
                .containsExactly("SELECT a b FROM t INTO @x");
    }

    @Test
    void foreignCodeIsNotScanned() {
        assertThat(statements("EXEC SQL.\n select 'a.b from c.endexec_d\n endexec. A."))
                .containsExactly("EXEC SQL", "endexec", "A");
        assertThat(statements("METHOD m BY DATABASE PROCEDURE.\n -- it's no ENDMETHOD.\n x = :a || \"b\"; ENDMETHOD."))
                .containsExactly("METHOD m BY DATABASE PROCEDURE", "ENDMETHOD");
    }

    @Test
    void wordsWithoutAPeriodAreNoStatement() {
        assertThat(statements("A. B")).containsExactly("A");
        assertThat(statements("")).isEmpty();
    }

    @Test
    void statementsAreSearchedInAnyCase() {
        Statement statement =
                AbapScanner.statements("class a definition inheriting from b.").get(0);
        assertThat(statement.wordAfter("INHERITING", "FROM")).isEqualTo("B");
        assertThat(statement.wordAfter("FROM", "B")).isEmpty();
        assertThat(statement.indexOf("B", "C")).isEqualTo(-1);
        assertThat(statement.word(-1)).isEmpty();
    }

    @Test
    void tokensOfAnyTextKnowTheirPlace() {
        Random random = new Random(1);
        String alphabet = "ab .,:\"'`|{}\\*\n#";
        for (int run = 0; run < 2000; run++) {
            StringBuilder text = new StringBuilder();
            random.ints(40, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
            String source = text.toString();
            for (Statement statement : AbapScanner.statements(source)) {
                for (Token token : statement.tokens()) {
                    assertThat(source.substring(token.offset(), token.end())).isEqualTo(token.text());
                    assertThat(token.line()).as(source).isEqualTo(TextFiles.lineAt(source, token.offset()));
                }
            }
        }
    }

    private static List<String> statements(String source) {
        return AbapScanner.statements(source).stream()
                .map(statement -> statement.tokens().stream().map(Token::text).collect(Collectors.joining(" ")))
                .toList();
    }
}

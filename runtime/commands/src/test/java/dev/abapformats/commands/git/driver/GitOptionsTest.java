package dev.abapformats.commands.git.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            merge -Xtheirs topic                     ; theirs
            merge -X ours topic                      ; ours
            merge -nXtheirs topic                    ; theirs
            merge --strategy-option=ours -Xpatience  ; ours
            merge --strategy-option theirs -Xours    ; ours
            merge -m -Xtheirs topic                  ; none
            merge --message -Xtheirs topic           ; none
            merge -m 'Use -Xours here' -Xtheirs      ; theirs
            merge -mXtheirs topic                    ; none
            merge -- -Xtheirs                        ; none
            merge theirs                             ; none
            """)
    void onlyAStrategyOptionNamesASide(String line, String side) {
        assertThat(GitOptions.of(line).side().orElse("none")).isEqualTo(side);
    }

    @ParameterizedTest
    @CsvSource({"checkout --conflict=diff3 a, diff3", "checkout -m --conflict zdiff3 a, zdiff3", "checkout a, none"})
    void aCheckoutNamesTheStyleOfMarkers(String line, String style) {
        assertThat(GitOptions.of(line).markerStyle().orElse("none")).isEqualTo(style);
    }
}

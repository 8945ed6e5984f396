package dev.abapformats.commands.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.operations.Source;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionRangeTest {

    @ParameterizedTest
    @CsvSource({
        ".@main...topic, .@main...topic, .@topic",
        ".@main..topic, .@main, .@topic",
        ".@v1.0..., .@v1.0...HEAD, .@HEAD",
        "..@...topic, ..@HEAD...topic, ..@topic",
        ".@@{u}...@, .@@{u}...@, .@@",
        "absent@a~1..a, absent@a~1, absent@a"
    })
    void aRangeNamesBothSides(String range, String older, String newer) {
        RevisionRange sides = RevisionRange.of(Source.of(Path.of(range)));

        assertThat(List.of(sides.older(), sides.newer())).map(Source::toString).containsExactly(older, newer);
    }

    @ParameterizedTest
    @CsvSource({"main...topic, as in .@main...topic", ".@main, Name two versions", ".., Name two versions"})
    void anythingElseIsRefused(String argument, String hint) {
        assertThatThrownBy(() -> RevisionRange.of(Source.of(Path.of(argument)))).hasMessageContaining(hint);
    }
}

package dev.abapformats.engine.references;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.toolkit.text.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SourceReferencesTest {

    record Sample(String type, String source, String expected) {}

    /** In {@code sources.txt}, a type in brackets is followed by sources, each with its references behind {@code >>}. */
    static List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        String type = "";
        StringBuilder source = new StringBuilder();
        for (String line : Resources.lines(SourceReferencesTest.class, "sources.txt")) {
            if (line.matches("\\[\\w{4}]")) {
                type = line.substring(1, 5);
            } else if (line.startsWith(">>")) {
                samples.add(
                        new Sample(type, source.toString(), line.substring(2).strip()));
                source.setLength(0);
            } else {
                source.append(line).append('\n');
            }
        }
        return samples;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void findsExactlyTheGlobalNames(Sample sample) {
        assertThat(Scanned.of(sample.type(), sample.source())).isEqualTo(sample.expected());
    }

    @Test
    void placesHoldInSourcesThatAreCutAndSpliced() {
        List<Sample> samples = samples();
        Random random = new Random(1);
        int withReferences = 0;
        for (int round = 0; round < 5000; round++) {
            Sample first = samples.get(random.nextInt(samples.size()));
            String second = samples.get(random.nextInt(samples.size())).source();
            String spliced =
                    first.source().substring(0, random.nextInt(first.source().length()))
                            + (random.nextBoolean() ? "." : second.substring(random.nextInt(second.length())));
            withReferences += Scanned.of(first.type(), spliced).isEmpty() ? 0 : 1;
        }
        assertThat(withReferences).isGreaterThan(2500);
    }
}

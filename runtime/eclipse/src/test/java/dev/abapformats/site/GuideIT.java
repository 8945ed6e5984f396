package dev.abapformats.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the embedding guide to code that the build compiles and runs. */
class GuideIT {
    private static final Path CHECKOUT = Path.of("../..");
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);

    @Test
    void eachListingIsPartOfAnExample() throws IOException {
        String examples = sourcesOf("embedding") + sourcesOf("eclipse-plugin");
        List<String> listings = JAVA_BLOCK
                .matcher(Files.readString(CHECKOUT.resolve("docs/guides/embedding.md")))
                .results()
                .map(block -> withoutLayout(block.group(1)))
                .toList();
        assertThat(listings).isNotEmpty().allMatch(examples::contains, "is in an example");
    }

    private static String sourcesOf(String example) throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve("examples/" + example + "/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(withoutLayout(Files.readString(file)));
            }
        }
        return sources.toString();
    }

    private static String withoutLayout(String code) {
        return code.strip().replaceAll("\\s+", " ");
    }
}

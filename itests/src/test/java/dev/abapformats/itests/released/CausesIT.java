package dev.abapformats.itests.released;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An id that {@code --accept} has taken is taken for good, also in a run that has no such loss. */
class CausesIT {
    private static final Pattern IN_JAVA = Pattern.compile("\"pull-([a-z][a-z-]*)\"");
    private static final Pattern IN_RULES = Pattern.compile("(?m)^(?:among (\\w+)|(?:if .* )?discards (\\S+))");

    @Test
    void theIdsThatRealRepositoriesShowStayKnown() throws IOException {
        List<String> ids =
                List.of(Files.readString(Checkout.ROOT.resolve("itests/src/test/resources/released/causes.txt"))
                        .strip()
                        .split("\\s+"));

        assertThat(ids).contains("original-language", "requirements", "translations");
        assertThat(OPERATIONS
                        .write(List.of(), Target.memory("aff").strict().accepting(ids))
                        .applied())
                .isTrue();
    }

    @Test
    void abapGitListsTheIdOfAllThatAPullDiscards() throws IOException {
        Set<String> ids = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("abapgit-bundle/src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*[.](java|pull)"))
                    .toList()) {
                (file.toString().endsWith(".java") ? IN_JAVA : IN_RULES)
                        .matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                        .forEach(path ->
                                ids.add("pull-" + path.toLowerCase(Locale.ROOT).replaceAll("[._]", "-")));
            }
        }

        assertThat(OPERATIONS.registry().requireFormatPlugin("abapgit").lossCauses())
                .isEqualTo(ids);
    }
}

package dev.abapformats.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times how soon a marker follows a save. It runs only if it is named; docs/evidence/performance.md has the command. */
class SaveBenchmark {
    @Test
    void theMarkerFollowsEachSave(@TempDir Path folder) throws IOException, InterruptedException {
        Operations operations = Engine.load();
        Path copy = folder.resolve("repository");
        Source repository = Source.of(Path.of(System.getProperty("benchmark.repository")));
        for (Map.Entry<String, Bytes> file :
                operations.files(repository, path -> true).files().entrySet()) {
            Files.createDirectories(copy.resolve(file.getKey()).getParent());
            Files.write(copy.resolve(file.getKey()), file.getValue().toArray());
        }
        List<ObjectEntry> objects = operations.list(Source.of(copy)).objects();
        // The largest class is the worst case.
        String file = objects.stream()
                .filter(object -> object.key().type().equals("CLAS"))
                .max(Comparator.comparingLong(object -> object.files().stream()
                        .mapToLong(path -> copy.resolve(path).toFile().length())
                        .sum()))
                .flatMap(object -> object.files().stream()
                        .filter(path -> !path.endsWith(".abap"))
                        .findFirst())
                .orElseThrow();

        Properties seen = new Workbench(folder)
                .drive("saves", Map.of("repository", copy.toString(), "file", file, "pictures", folder.toString()));

        assertThat(seen).containsKey("saves");
        System.out.printf(
                "%d objects, %s%nfirst build: %s ms%nsaves: %s ms%n",
                objects.size(), file, seen.get("first build"), seen.get("saves"));
    }
}

package dev.abapformats.itests.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Judges a history that was converted before. It runs only if it is named; docs/evidence/history.md has the command. */
class RealHistory {

    @Test
    void obeysTheLaw(@TempDir Path folder) throws IOException {
        Law law = new Law(
                Story.at(Path.of(System.getProperty("history.source"))),
                Story.at(Path.of(System.getProperty("history.target"))),
                folder);
        Map<String, String> settings = law.target()
                .git("show", "refs/abap-formats/history:settings")
                .lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(words -> words[0], words -> words[1]));
        List<String> commits = new ArrayList<>(law.source()
                .git("rev-list", "--branches", "--tags")
                .lines()
                .sorted()
                .toList());
        assertThat(law.map()).containsKeys(commits.toArray(String[]::new));
        Collections.shuffle(commits, new Random(HistoryLawIT.SEED));
        List<String> sample = commits.subList(0, Math.min(commits.size(), Integer.getInteger("history.sample", 50)));

        int equal = HistoryLawIT.judge(law, sample, settings.getOrDefault("--package", ""), settings.get("--to"));

        System.out.println(equal + " of " + sample.size() + " commits equal a direct conversion.");
        assertThat(equal).isPositive();
    }
}

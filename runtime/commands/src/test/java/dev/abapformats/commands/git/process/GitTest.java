package dev.abapformats.commands.git.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class GitTest {
    @Test
    void theCallersGitRunsWithTheCallersVariablesAlone(@TempDir Path folder) throws IOException {
        Path git = Files.writeString(folder.resolve("git"), "#!/bin/sh\necho \"$GIT_DIR ${HOME-unset} $(pwd -P)\"\n");
        assertThat(git.toFile().setExecutable(true)).isTrue();
        Environment caller = Environment.of(Map.of("PATH", folder.toString(), "GIT_DIR", "theirs"), folder);

        assertThat(new Git(caller).require("status")).isEqualTo("theirs unset " + folder.toRealPath());
    }
}

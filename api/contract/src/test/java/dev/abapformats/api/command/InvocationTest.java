package dev.abapformats.api.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InvocationTest {
    @Test
    void otherArgumentsKeepTheEnvironmentWhoseSecretsAreNeverPrinted() {
        Environment caller = Environment.of(Map.of("TOKEN", "hunter2"), Path.of("there"));

        Invocation call = new Invocation(List.of("a"), caller, System.in, System.out, System.err, true, false, false)
                .withArguments(List.of("b"));

        assertThat(call.environment().variable("TOKEN")).isEqualTo("hunter2");
        assertThat(call.inIsTerminal()).isTrue();
        assertThat(call.resolve("file")).isEqualTo(Path.of("there", "file").toAbsolutePath());
        assertThat(call.toString()).doesNotContain("hunter2");
    }

    @Test
    void aDirectoryAloneStandsInThisProcess() {
        Invocation call = Invocation.of(List.of(), Path.of("there"), System.out, System.err);

        assertThat(call.workingDirectory()).isEqualTo(Path.of("there").toAbsolutePath());
        assertThat(call.environment().process()).contains(ProcessHandle.current());
    }
}

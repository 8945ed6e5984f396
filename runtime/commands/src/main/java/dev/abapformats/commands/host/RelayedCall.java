package dev.abapformats.commands.host;

import dev.abapformats.api.operations.Environment;
import dev.abapformats.commands.console.Terminals;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** A command of another process, as the resident hands it over: by name, since the launcher knows no bundle's types. */
final class RelayedCall {
    private final Map<String, Object> parts;

    RelayedCall(Map<String, Object> parts) {
        this.parts = parts;
    }

    List<String> arguments() {
        return part("arguments");
    }

    Environment environment() {
        Environment caller =
                Environment.of(part("variables"), part("directory")).withPrompt(part("prompt"));
        return ProcessHandle.of(this.<Long>part("process"))
                .map(caller::withProcess)
                .orElse(caller);
    }

    StandardStreams streams() {
        Properties properties = new Properties();
        properties.putAll(part("properties"));
        return new StandardStreams(new Terminals(properties, part("console")), part("in"), part("out"), part("err"));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The name stands for the type.
    private <T> T part(String name) {
        return (T) Objects.requireNonNull(parts.get(name), name);
    }
}

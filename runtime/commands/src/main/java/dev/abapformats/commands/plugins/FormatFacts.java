package dev.abapformats.commands.plugins;

import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.commands.output.json.JsonValues;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** What a format says about itself, asked once, so that one that throws does so before anything is printed. */
record FormatFacts(
        String id,
        Origin origin,
        String description,
        boolean reads,
        boolean writes,
        List<String> supportedTypes,
        List<FormatOption> options) {

    static FormatFacts of(RegisteredFormat format) {
        FormatPlugin plugin = format.plugin();
        return new FormatFacts(
                format.id(),
                format.origin(),
                Objects.requireNonNull(plugin.description(), "Its description is null."),
                plugin.reader().isPresent(),
                plugin.writer().isPresent(),
                List.copyOf(new TreeSet<>(plugin.supportedTypes())),
                List.copyOf(plugin.options()));
    }

    String access() {
        if (reads == writes) {
            return reads ? "read, write" : "neither read nor write";
        }
        return reads ? "read only" : "write only";
    }

    /** With the types, unless there are none. */
    Struct toJson(Map<String, TypeSupport> types) {
        Struct json = Struct.EMPTY
                .with("id", id)
                .with("description", description)
                .with("supportedTypes", JsonValues.texts(supportedTypes))
                .with("reads", Flag.of(reads))
                .with("writes", Flag.of(writes))
                .with("options", JsonValues.list(options, FormatFacts::toJson))
                .with("bundle", origin.bundle())
                .with("version", origin.version())
                .with("file", PluginJar.fileOf(origin));
        Value supports = JsonValues.list(
                types.entrySet(),
                type -> Struct.EMPTY.with("type", type.getKey()).with("support", JsonValues.word(type.getValue())));
        return types.isEmpty() ? json : json.with("types", supports);
    }

    private static Struct toJson(FormatOption option) {
        return Struct.EMPTY
                .with("key", option.key())
                .with("description", option.description())
                .with("values", JsonValues.texts(option.values()));
    }
}

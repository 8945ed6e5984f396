package dev.abapformats.affschema;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.support.Plural;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** {@code aff-schema generate}. */
record Generate(Loader loader, Invocation invocation, boolean json) {
    int run(String source, String target) throws IOException {
        Generation generation = Generation.of(loader.load(invocation.resolve(source), Interfaces::isInterface));
        if (generation.schemas().isEmpty() && generation.diagnostics().isEmpty()) {
            throw Reports.unusable(source + " holds no interface zif_aff_<type>_v<n> that declares ty_main.");
        }
        Path folder = invocation.resolve(target);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Reports.unusable(target + " is a file. Name a folder for the schemas.");
        }
        write(generation.schemas(), folder);
        if (json) {
            invocation.out().print(JsonText.pretty(toJson(generation)));
        } else {
            for (Diagnostic fault : generation.diagnostics()) {
                Reports.print(
                        invocation.err(),
                        fault.file() + (fault.line() > 0 ? ":" + fault.line() : "") + ": error: " + fault.message()
                                + " [" + fault.code() + "]");
            }
            Reports.print(
                    invocation.out(),
                    "Wrote " + Plural.count(generation.schemas().size(), "schema") + " to " + target + "."
                            + (generation.diagnostics().isEmpty() ? "" : " Interfaces with errors got none."));
        }
        return generation.diagnostics().isEmpty() ? Command.DONE : Command.FINDINGS;
    }

    /** All files are complete before the first one takes its place. */
    private static void write(Map<String, Struct> schemas, Path folder) throws IOException {
        Map<Path, Path> staged = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, Struct> schema : schemas.entrySet()) {
                Path part = Files.createDirectories(folder).resolve("." + schema.getKey() + "." + UUID.randomUUID());
                staged.put(part, folder.resolve(schema.getKey()));
                Files.writeString(part, JsonText.pretty(schema.getValue()), StandardCharsets.UTF_8);
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path part : staged.keySet()) {
                Files.deleteIfExists(part);
            }
        }
    }

    private static Struct toJson(Generation generation) {
        List<Struct> diagnostics = generation.diagnostics().stream()
                .map(fault -> Struct.EMPTY
                        .with("severity", "error")
                        .with("code", fault.code())
                        .with("file", fault.file())
                        .with("line", Decimal.of(fault.line()))
                        .with("message", fault.message()))
                .toList();
        return Struct.EMPTY
                .with(
                        "schemas",
                        ValueList.of(generation.schemas().keySet().stream()
                                .map(Text::new)
                                .toList()))
                .with("diagnostics", ValueList.of(diagnostics));
    }
}

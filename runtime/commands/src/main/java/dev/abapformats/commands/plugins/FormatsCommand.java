package dev.abapformats.commands.plugins;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.registry.Refusal;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.options.OutputOption;
import dev.abapformats.commands.output.json.JsonStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the formats and the refused plug-ins, or describes one format. */
@CommandLine.Command(description = "Lists the formats and refused plug-ins, or one format's types and options.")
public final class FormatsCommand {

    @Parameters(arity = "0..1", paramLabel = "ID", description = "The format to describe.")
    private String id = "";

    @Option(names = "--check", description = "Exits with 1 if a plug-in is refused.")
    private boolean check;

    @Mixin
    private OutputOption output = new OutputOption();

    public int run(Console console, Plugins plugins) throws IOException {

        Optional<FormatPlugin> chosen =
                id.isEmpty() ? Optional.empty() : Optional.of(plugins.registry().requireFormatPlugin(id));
        PluginInventory inventory = plugins.inventory();
        List<Refusal> refused = inventory.refused();
        List<FormatFacts> formats = inventory.formats().stream()
                .filter(format -> id.isEmpty() || id.equals(format.id()))
                .toList();
        Map<String, TypeSupport> types =
                chosen.isEmpty() || formats.isEmpty() ? Map.of() : TypeSupport.byType(chosen.get());
        if (output.isJson()) {
            JsonStream.indented(console.out().stream())
                    .object()
                    .member("formats", formats, format -> format.toJson(types))
                    .member("refused", refused, FormatsCommand::toJson)
                    .finish();
        } else {
            if (chosen.isEmpty()) {
                list(formats, plugins.folders().paths(), console.out());
            } else {
                formats.forEach(format -> describe(format, types, console.out()));
            }
            explain(refused, console.out());
        }
        return check && !refused.isEmpty() ? Command.FINDINGS : Command.DONE;
    }

    private static void list(List<FormatFacts> formats, List<Path> folders, Printer out) {
        if (formats.isEmpty()) {
            String searched = folders.stream().map(Path::toString).collect(Collectors.joining(", "));
            out.line("There are no formats in ", searched, ".");
        }
        List<List<Object>> rows = new ArrayList<>();
        for (FormatFacts format : formats) {
            int types = format.supportedTypes().size();
            rows.add(List.of(
                    Style.BOLD.of(format.id()), format.access(), Plural.count(types, "type"), format.description()));
        }
        out.table("", rows);
    }

    private static void describe(FormatFacts format, Map<String, TypeSupport> types, Printer out) {
        out.line(Style.BOLD.of(format.id()), ": ", format.description());
        out.line("Access: ", format.access());
        out.line("From ", format.origin(), " in ", PluginJar.fileOf(format.origin()));
        out.line();
        out.line(Style.BOLD.of("Types"));
        List<List<Object>> rows = new ArrayList<>();
        types.forEach((type, support) -> rows.add(List.of(type, support.words())));
        out.table("  ", rows);
        if (format.reads()) {
            out.line("  Objects of other types that it holds are kept in this format only.");
        }
        out.line();
        out.line(Style.BOLD.of("Options"), format.options().isEmpty() ? ": none" : " (--option KEY=VALUE)");
        for (FormatOption option : format.options()) {
            out.line("  ", option.key(), "=", option.values().isEmpty() ? "TEXT" : String.join("|", option.values()));
            out.line("      ", option.description());
        }
    }

    private static void explain(List<Refusal> refused, Printer out) {
        if (!refused.isEmpty()) {
            out.line();
            out.line(Style.RED.of("Refused"));
        }
        for (Refusal refusal : refused) {
            out.line("  ", Style.BOLD.of(PluginJar.fileOf(refusal.origin())));
            out.line("      ", refusal.reason());
        }
    }

    private static Struct toJson(Refusal refusal) {
        String file = PluginJar.fileOf(refusal.origin());
        String bundle = refusal.origin().bundle();
        return Struct.EMPTY
                .with("bundle", bundle.isEmpty() ? file : bundle)
                .with("id", refusal.id())
                .with("reason", refusal.reason())
                .with("version", refusal.origin().version())
                .with("file", file);
    }
}

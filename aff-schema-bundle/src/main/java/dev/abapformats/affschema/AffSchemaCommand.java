package dev.abapformats.affschema;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@code aff-schema} command. */
@Component
public final class AffSchemaCommand implements Command {
    private static final String USAGE = """
            Usage: abap-formats aff-schema generate SOURCE TARGET [--output text|json]
                   abap-formats aff-schema compare OLD NEW [--output text|json]

              generate  Writes TARGET/<type>-v<n>.json for each interface zif_aff_<type>_v<n>
                        under SOURCE. Exits with 1 if an interface has an error.
              compare   Classes each change from OLD to NEW as compatible or incompatible.
                        Exits with 1 if one is incompatible and the version was not raised.

            SOURCE, OLD and NEW are a folder, a zip or FOLDER@REVISION. OLD and NEW may also
            be two schema files.
            """;

    private final Loader loader;

    /** Reads sources through the host's operations. */
    @Activate
    public AffSchemaCommand(@Reference Operations operations) {
        this((source, wanted) -> operations.files(Source.of(source), wanted));
    }

    AffSchemaCommand(Loader loader) {
        this.loader = loader;
    }

    @Override
    public String name() {
        return "aff-schema";
    }

    @Override
    public String description() {
        return "Generates AFF's JSON schemas from ABAP types, and compares them.";
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        List<String> words = new ArrayList<>();
        String output = "text";
        for (Iterator<String> rest = invocation.arguments().iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--help") || word.equals("-h")) {
                invocation.out().print(USAGE);
                return DONE;
            } else if (word.equals("--output")) {
                output = rest.hasNext() ? rest.next() : "";
            } else if (word.startsWith("--output=")) {
                output = word.substring("--output=".length());
            } else if (word.startsWith("-")) {
                return misuse(invocation, "Unknown option: " + word);
            } else {
                words.add(word);
            }
        }
        boolean json = output.equals("json");
        if (!json && !output.equals("text")) {
            return misuse(invocation, "--output takes text or json.");
        }
        return switch (words.size() == 3 ? words.get(0) : "") {
            case "generate" -> new Generate(loader, invocation, json).run(words.get(1), words.get(2));
            case "compare" -> new Compare(loader, invocation, json).run(words.get(1), words.get(2));
            default -> misuse(invocation, "Expected generate or compare, and two paths.");
        };
    }

    @Override
    public List<String> complete(List<String> arguments) {
        if (arguments.isEmpty()) {
            return List.of("generate", "compare");
        }
        return arguments.get(arguments.size() - 1).equals("--output") ? List.of("text", "json") : List.of();
    }

    private static int misuse(Invocation invocation, String message) {
        Reports.print(invocation.err(), message);
        invocation.err().print(USAGE);
        return FAILED;
    }
}

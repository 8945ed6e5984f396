package dev.abapformats.commands.options;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.api.operations.Renaming;
import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The rules for renaming, as a picocli mixin. */
public final class RenameOptions {
    @Option(
            names = "--rename",
            paramLabel = "OLD=NEW",
            description = "Renames objects and all references to them, as in 'ZLIB*=/ACME/LIB*' or 'CLAS:ZCL_A=ZCL_B'."
                    + " The first rule that matches wins.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--rename-from",
            paramLabel = "FILE",
            description = "As --rename, for the rules in a file, one to a line. They come after those of --rename.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--rename-literals", description = "Also renames the literals that are exactly an old name.")
    private boolean literals;

    /** What the options ask for. */
    public Renaming renaming() throws IOException {
        List<RenameRule> all = new ArrayList<>();
        rules.forEach(rule -> all.add(RenameRule.parse(rule)));
        for (Path file : files) {
            all.addAll(read(file));
        }
        if (literals && all.isEmpty()) {
            throw new CommandException("--rename-literals has a meaning only with --rename or --rename-from.");
        }
        return new Renaming(all, literals);
    }

    private static List<RenameRule> read(Path file) throws IOException {
        List<RenameRule> rules = new ArrayList<>();
        NameList.lines(file, "list of rules").forEach((number, line) -> {
            try {
                rules.add(RenameRule.parse(line));
            } catch (FormatException e) {
                throw new FormatException(e.diagnostic().in(file.toString(), number));
            }
        });
        return rules;
    }
}

package dev.abapformats.commands.git;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.support.Glob;
import dev.abapformats.commands.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Shows one metadata file as properties. Any other file, and one that cannot be read, is passed through. */
@CommandLine.Command(description = "Shows a metadata file as properties. Git calls this after git-setup.")
public final class TextconvCommand {

    @Parameters(index = "0", paramLabel = "FILE", description = "The file, or git's copy of it.")
    private Path file = Path.of("");

    /** The setting for git. If the program is gone, a diff shows the file itself. */
    static String calledBy(String program) {
        return "f() { " + program + " git-textconv -- \"$1\" 2>/dev/null || cat -- \"$1\"; }; f";
    }

    public int run(Console console, FormatRegistry registry) throws IOException {
        Bytes content = Bytes.of(Files.readAllBytes(file));
        String name = String.valueOf(file.getFileName());
        // Before version 2.37, git put six random characters and an underscore before the name of its copy.
        boolean isCopy = file.isAbsolute() && !String.valueOf(file.getParent()).contains("git-blob-");
        String original = isCopy ? name.replaceFirst("^[A-Za-z0-9]{6}_", "") : name;
        byte[] shown = registry.listFormatPlugins().stream()
                .filter(format -> claims(format, original))
                .flatMap(format -> describe(format, original, content).stream())
                .findFirst()
                .map(Bytes::utf8)
                .orElse(content)
                .toArray();
        console.out().stream().write(shown);
        return Command.DONE;
    }

    private static boolean claims(FormatPlugin format, String name) {
        return format.git().stream()
                .flatMap(git -> git.metadataFiles().stream())
                .filter(pattern -> !pattern.startsWith("!"))
                .map(pattern -> pattern.substring(pattern.lastIndexOf('/') + 1))
                .anyMatch(glob -> name.matches(Glob.fileNameRegex(glob)));
    }

    private static Optional<String> describe(FormatPlugin format, String name, Bytes content) {
        try {
            return format.git()
                    .flatMap(git -> git.valuesIn(name, content))
                    .map(PropertyLines::of)
                    .or(() -> format.parseFilename(name)
                            .map(ParsedFilename::key)
                            .flatMap(key -> format.getHandler(key.type())
                                    .map(handler ->
                                            handler.read(new ObjectFiles(key, "", Map.of(name, content)), new Alone())))
                            .map(PropertyLines::of));
        } catch (FormatException broken) {
            return Optional.empty();
        }
    }

    /** Git gives no repository to go with the file. */
    private static final class Alone implements FormatContext {
        @Override
        public void report(Diagnostic diagnostic) {}

        @Override
        public System.Logger log() {
            return System.getLogger("dev.abapformats.commands");
        }

        @Override
        public Optional<String> option(String key) {
            return Optional.empty();
        }

        @Override
        public Repository repository() {
            return Repository.UNKNOWN;
        }

        @Override
        public Optional<AbapObject> find(ObjectKey key) {
            return Optional.empty();
        }

        @Override
        public boolean needsRemainder() {
            return true;
        }
    }
}

package dev.abapformats.commands.options;

import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file of names, one to a line: {@code NAME}, {@code TYPE:NAME} or {@code TYPE NAME}. */
final class NameList {
    private NameList() {}

    /** The names as a selection takes them. Empty lines and those that start with {@code #} are skipped. */
    static List<String> read(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new CommandException(
                    "The list of names " + file + (Files.exists(file) ? " is a folder." : " does not exist."));
        }
        List<String> names = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.replaceFirst("^(?:R3TR\\s+)?(\\w{4})\\s+", "$1:"))
                .toList();
        // No name at all would select every object.
        if (names.isEmpty()) {
            throw new CommandException("The list of names " + file + " is empty.");
        }
        return names;
    }
}

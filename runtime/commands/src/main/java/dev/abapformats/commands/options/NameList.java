package dev.abapformats.commands.options;

import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A file of names, one to a line: {@code NAME}, {@code TYPE:NAME} or {@code TYPE NAME}. */
final class NameList {
    private NameList() {}

    /** The names as a selection takes them. */
    static List<String> read(Path file) throws IOException {
        return lines(file, "list of names").values().stream()
                .map(line -> line.replaceFirst("^(?:R3TR\\s+)?(\\w{4})\\s+", "$1:"))
                .toList();
    }

    /** The lines of a list by their numbers. Empty ones and those that start with {@code #} are skipped. */
    static Map<Integer, String> lines(Path file, String what) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new CommandException(
                    "The " + what + " " + file + (Files.exists(file) ? " is a folder." : " does not exist."));
        }
        Map<Integer, String> lines = new TreeMap<>();
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .forEachOrdered(line -> lines.put(lines.size() + 1, line.strip()));
        lines.values().removeIf(line -> line.isEmpty() || line.startsWith("#"));
        // No name at all would select every object, and no rule at all would copy them under their old names.
        if (lines.isEmpty()) {
            throw new CommandException("The " + what + " " + file + " is empty.");
        }
        return lines;
    }
}

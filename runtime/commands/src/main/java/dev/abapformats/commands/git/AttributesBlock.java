package dev.abapformats.commands.git;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.GitSupport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Our block in a file of git attributes. It stands at the top, since a later line wins and the user's own should. */
final class AttributesBlock {
    private static final String BEGIN = "# Begin of what abap-formats git-setup writes";
    private static final String END = "# End of what abap-formats git-setup writes";
    private static final Pattern BLOCK = Pattern.compile("(?s)" + BEGIN + ".*?" + END + "\r?\n?");
    private static final Pattern LINE =
            Pattern.compile("\\s*(\"?)((?<=\")(?:\\\\.|[^\"])*|[^#\\[\"\\s]\\S*)\\1\\s+(.+)");
    private static final Pattern CHOICE = Pattern.compile("[-!]?(merge|diff)(=.*)?|binary");

    private AttributesBlock() {}

    /** The lines that hand the formats' files to a driver: for merging, and with the view for showing too. */
    static List<String> linesFor(List<GitSupport> formats, String driver, boolean withView) {
        return Stream.concat(
                        formats.stream()
                                .flatMap(format -> format.objectFiles().stream())
                                .map(pattern -> quoted(pattern) + " merge=" + driver),
                        formats.stream()
                                .filter(_ -> withView)
                                .flatMap(format -> format.metadataFiles().stream())
                                .map(pattern -> pattern.startsWith("!")
                                        ? quoted(pattern.substring(1)) + " !diff"
                                        : quoted(pattern) + " diff=" + driver))
                .distinct()
                .toList();
    }

    /**
     * What a file of the user's says about merging and showing, as lines that hold from the top of the work tree. The
     * clone's own attributes outrank all others, so these are repeated there.
     *
     * @param path the file's path in the work tree, or empty for one that holds everywhere
     */
    static List<String> choicesIn(Path file, String path) throws IOException {
        List<String> lines = new ArrayList<>();
        String folder = FileTree.folderOf(path).replaceAll("[\\\\*?\\[]", "\\\\$0");
        for (String line : withoutBlock(file).lines().toList()) {
            Matcher parts = LINE.matcher(line);
            String choices = !parts.matches()
                    ? ""
                    : Arrays.stream(parts.group(3).split("\\s+"))
                            .filter(CHOICE.asMatchPredicate())
                            .map(choice -> choice.equals("binary") ? "-merge -diff" : choice)
                            .collect(Collectors.joining(" "));
            if (!choices.isEmpty()) {
                String pattern = parts.group(2);
                String below = pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern;
                lines.add(quoted(folder.isEmpty() ? pattern : latin1(folder) + below) + " " + choices);
            }
        }
        return lines;
    }

    /** Replaces our block with these lines, or removes it if there are none. Returns whether that changed the file. */
    static boolean write(Path file, List<String> lines) throws IOException {
        String before = read(file);
        String newline = before.contains("\r\n") ? "\r\n" : "\n";
        String block = lines.isEmpty() ? "" : String.join(newline, BEGIN, String.join(newline, lines), END, "");
        String after = block + withoutBlock(file);
        if (after.equals(before)) {
            return false;
        }
        if (after.isEmpty()) {
            Files.delete(file);
        } else {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.writeString(file, after, StandardCharsets.ISO_8859_1);
        }
        return true;
    }

    private static String withoutBlock(Path file) throws IOException {
        return BLOCK.matcher(read(file)).replaceAll("");
    }

    /** A character for each byte, so that the user's lines stay as they are in any encoding. */
    private static String read(Path file) throws IOException {
        return Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    }

    private static String latin1(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    private static String quoted(String pattern) {
        return pattern.matches("[^\\s\"]*")
                ? pattern
                : '"' + pattern.replaceAll("(?<!\\\\)\"", "\\\\\"").replace("\n", "\\n") + '"';
    }
}

package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line that gives a cell a text: {@code set CELL TEXT}, or {@code fill CELL TEXT} for a cell that is empty. The text may
 * have {@code {CELL}} for another cell and {@code {@name}} for the object's name. While writing, it may also have what
 * {@link #whileWriting} lists.
 */
final class CellRule {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]+)}");

    private CellRule() {}

    /** A rule applies before a row is written, or with {@code read} in front after it is read. */
    static void addTo(View section, Guarded line) {
        boolean isRead = line.statement().startsWith("read ");
        String[] words = (line.statement().substring(isRead ? "read ".length() : 0) + " ").split(" ", 3);
        if (!words[0].equals("set") && !words[0].equals("fill")) {
            throw new IllegalArgumentException("Neither set nor fill: " + line.statement());
        }
        BiConsumer<Row, Function<String, String>> rule = (row, values) -> {
            if (line.holds(row) && (words[0].equals("set") || !row.has(words[1]))) {
                row.set(
                        words[1],
                        PLACEHOLDER
                                .matcher(words[2].strip())
                                .replaceAll(found -> Matcher.quoteReplacement(values.apply(found.group(1)))));
            }
        };
        if (isRead) {
            section.onRead((name, row) -> rule.accept(row, word -> word.equals("@name") ? name : row.get(word)));
        } else {
            section.onWrite((output, row) -> rule.accept(row, word -> whileWriting(word, output, row)));
        }
    }

    private static String whileWriting(String word, Output output, Row row) {
        String[] lookup = word.split(":");
        return switch (word) {
            case "@name" -> output.writing().name();
            case "@uri" -> output.writing().name().toLowerCase(Locale.ROOT).replace("/", "%2F");
            case "@package" -> output.writing().object().packageName();
            case "@iso" -> output.languageCode();
            case String _
            when word.startsWith("@") -> throw new IllegalArgumentException("No such placeholder: " + word);
            case String _ when lookup.length == 1 -> row.get(word);
            // TYPE:CELL:PATH is a property of the object that the cell names.
            default ->
                output.writing()
                        .find(lookup[0], row.get(lookup[1]))
                        .orElse(Struct.EMPTY)
                        .text(lookup[2]);
        };
    }
}

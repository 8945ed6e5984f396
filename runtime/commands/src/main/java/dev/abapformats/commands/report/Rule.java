package dev.abapformats.commands.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What a code means, and what to do about it. */
public record Rule(String code, String meaning, String remedy) {
    private static final Map<String, Rule> ALL = load();

    /** A format may have codes of its own. */
    public static Rule of(String code) {
        return ALL.getOrDefault(code, new Rule(code, "A finding of the repository's format.", "Follow the message."));
    }

    private static Map<String, Rule> load() {
        Map<String, Rule> rules = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Rule.class.getResourceAsStream("codes.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                String[] cells = line.split("\\|");
                if (cells.length > 1 && !line.startsWith("#")) {
                    rules.put(cells[0].strip(), new Rule(cells[0].strip(), cells[1].strip(), cells[2].strip()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(rules);
    }
}

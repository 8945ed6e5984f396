package dev.abapformats.commands.report;

import dev.abapformats.toolkit.text.Resources;
import java.util.HashMap;
import java.util.Map;

/** What a code means, and what to do about it. */
public record Rule(String code, String meaning, String remedy) {
    private static final Map<String, Rule> ALL = load();

    /** A format may have codes of its own. */
    public static Rule of(String code) {
        return ALL.getOrDefault(code, new Rule(code, "A finding of the repository's format.", "Follow the message."));
    }

    private static Map<String, Rule> load() {
        Map<String, Rule> rules = new HashMap<>();
        for (String line : Resources.lines(Rule.class, "codes.txt")) {
            String[] cells = line.split("\\|");
            if (cells.length > 1) {
                rules.put(cells[0].strip(), new Rule(cells[0].strip(), cells[1].strip(), cells[2].strip()));
            }
        }
        return Map.copyOf(rules);
    }
}

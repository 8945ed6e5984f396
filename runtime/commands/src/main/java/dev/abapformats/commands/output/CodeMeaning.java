package dev.abapformats.commands.output;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.toolkit.text.Resources;
import java.util.HashMap;
import java.util.Map;

/** What a code means, and what to do about it. */
public record CodeMeaning(String code, String meaning, String remedy) {
    private static final Map<String, CodeMeaning> ALL = load();

    /** A format may have codes of its own. */
    public static CodeMeaning of(String code) {
        return ALL.getOrDefault(
                code,
                new CodeMeaning(
                        code, "A finding of the repository's format.", "See the manual of the format's plug-in."));
    }

    /** What to do about a finding: what its cause says, or else what holds for its code. */
    public static String remedyFor(Diagnostic finding) {
        return finding.cause().remedy().isEmpty()
                ? of(finding.code()).remedy()
                : finding.cause().remedy();
    }

    private static Map<String, CodeMeaning> load() {
        Map<String, CodeMeaning> rules = new HashMap<>();
        for (String line : Resources.lines(CodeMeaning.class, "codes.txt")) {
            String[] cells = line.split("\\|");
            if (cells.length > 1) {
                rules.put(cells[0].strip(), new CodeMeaning(cells[0].strip(), cells[1].strip(), cells[2].strip()));
            }
        }
        return Map.copyOf(rules);
    }
}

package dev.abapformats.engine.merge.source;

import dev.abapformats.engine.check.consistency.Statements;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Watches over a merge by lines, which cannot tell one procedure from another that looks like it. */
final class Procedures {
    private static final Set<String> KEYWORDS = Set.of("METHOD", "FORM", "MODULE");

    private Procedures() {}

    /** A procedure that came out as no merge by its name would have it. */
    static Optional<String> misplaced(Three<String> sources, String merged) {
        Three<Map<String, String>> procedures = sources.map(Procedures::in);
        Map<String, String> result = in(merged);
        return new TreeSet<>(Three.keysOf(procedures))
                .stream()
                        .filter(name -> {
                            Three<Optional<String>> texts = Three.at(procedures, name);
                            return texts.agreed()
                                    .map(text -> !text.equals(Optional.ofNullable(result.get(name))))
                                    .orElseGet(() -> !texts.all(Optional::isPresent));
                        })
                        .findFirst();
    }

    private static Map<String, String> in(String source) {
        Map<String, String> procedures = new HashMap<>();
        String owner = "";
        Statement head = null;
        for (Statement statement : AbapScanner.statements(source)) {
            if (Statements.opensImplementation(statement) || Statements.closesClass(statement)) {
                owner = Statements.closesClass(statement) ? "" : " of " + statement.word(1);
            } else if (head == null && KEYWORDS.contains(statement.word(0))) {
                head = statement;
            } else if (head != null && statement.word(0).equals("END" + head.word(0))) {
                procedures.merge(head.word(1) + owner, source.substring(head.start(), statement.end()), String::concat);
                head = null;
            }
        }
        return procedures;
    }
}

package dev.abapformats.commands.output.graph;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.usage.Named;
import dev.abapformats.api.usage.Overview;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.api.usage.Use;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A flowchart in Mermaid, which GitHub and GitLab draw. It leaves out SAP's objects, which would crowd out the rest. */
public final class Mermaid {
    /** Mermaid's own limit, unless a site raises it. */
    private static final int MOST_EDGES = 500;

    private static final String CERTAIN = "-->";
    private static final String POSSIBLE = "-.->";

    private final Map<String, String> ids = new LinkedHashMap<>();
    private final Map<List<String>, String> arrows = new LinkedHashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    private Mermaid() {}

    /** An arrow from each user to what it uses; a dotted one if that is only possible. */
    public static Mermaid of(Usage usage) {
        Mermaid graph = new Mermaid();
        graph.node(usage.subject());
        for (Use use : usage.uses()) {
            Named used = use.used();
            boolean isSubject = usage.subject().object().isEmpty()
                    && used.name().equals(usage.subject().name());
            if (isSubject || used.object().isPresent() || used.isMissing()) {
                graph.arrows.merge(
                        List.of(graph.node(use.user().toString()), graph.node(isSubject ? usage.subject() : used)),
                        use.relation() == Use.Relation.POSSIBLE ? POSSIBLE : CERTAIN,
                        (one, other) -> one.equals(other) ? one : CERTAIN);
            }
        }
        return graph;
    }

    /** An arrow between packages with the number of used objects, and one to each missing object. */
    public static Mermaid of(Overview overview) {
        Mermaid graph = new Mermaid();
        overview.packages()
                .forEach(use -> graph.arrows.put(
                        List.of(graph.node(use.user()), graph.node(use.used())),
                        CERTAIN + "|" + use.objects().size() + "|"));
        overview.outside().stream()
                .filter(need -> need.used().isMissing())
                .forEach(need -> need.packages()
                        .forEach(
                                user -> graph.arrows.put(List.of(graph.node(user), graph.node(need.used())), CERTAIN)));
        return graph;
    }

    private String node(Named named) {
        String id = node(named.object().map(ObjectKey::toString).orElse(named.title() + " " + named.name()));
        if (named.isMissing()) {
            missing.add(id);
        }
        return id;
    }

    private String node(String label) {
        return ids.computeIfAbsent(label, _ -> "n" + (ids.size() + 1));
    }

    public void print(Console console) {
        Printer out = console.out();
        out.line("flowchart LR");
        ids.forEach((label, id) -> out.line("  ", id, "[\"", escaped(label), "\"]"));
        arrows.forEach((ends, arrow) -> out.line("  ", ends.getFirst(), " ", arrow, " ", ends.getLast()));
        if (!missing.isEmpty()) {
            out.line("  classDef missing stroke:#d00,stroke-dasharray:4");
            out.line("  class ", String.join(",", missing), " missing");
        }
        if (arrows.size() > MOST_EDGES) {
            console.err()
                    .line(
                            "The graph has ",
                            arrows.size(),
                            " arrows. Mermaid draws at most ",
                            MOST_EDGES,
                            ", unless maxEdges is raised.");
        }
    }

    /** A name stays text, whatever it holds. */
    private static String escaped(String label) {
        return label.isEmpty()
                ? " "
                : label.codePoints()
                        .mapToObj(c -> Character.isLetterOrDigit(c) || " _/-".indexOf(c) >= 0
                                ? Character.toString(c)
                                : "#" + c + ";")
                        .collect(Collectors.joining());
    }
}

package dev.abapformats.gcts.types.web;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.toolkit.dictionary.WebTree;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Works out the paths of a repository's ICF services and MIME objects from the ids that link them. */
public final class NodeIndex {
    private record Node(String parentId, String name) {}

    private final Map<String, Node> nodes = new TreeMap<>();
    private final Map<String, String> paths;

    /** Reads the main files of such objects. One that is broken fails when its object is read. */
    public NodeIndex(List<ObjectEntry> entries, FileTree tree, FormatContext context) {
        paths = Nodes.given(context);
        for (ObjectEntry entry : entries) {
            if (entry.key().type().equals("SICF") || entry.key().type().equals("SMIM")) {
                entry.files().forEach(file -> add(file, tree));
            }
        }
        nodes.keySet().forEach(this::resolve);
        paths.forEach((id, path) -> {
            if (path.isEmpty() && !id.isEmpty() && !nodes.containsKey(id)) {
                context.report(Diagnostic.info(
                        Codes.NOT_FOUND,
                        "The parent node " + id
                                + " is not in the repository, so its path is not known. Give it with --option "
                                + Nodes.OPTION.key() + "=" + id + "=/path."));
            }
        });
    }

    /** An entry under the key that the model knows its object by. */
    public ObjectEntry named(ObjectEntry entry) {
        String name = entry.key().name();
        String path = entry.key().type().equals("SICF") && name.length() > WebTree.NODE_NAME_LENGTH
                ? paths.getOrDefault(name.substring(WebTree.NODE_NAME_LENGTH), "")
                : "";
        return path.isEmpty()
                ? entry
                : new ObjectEntry(
                        new ObjectKey("SICF", WebTree.serviceName(name, path)), entry.packageName(), entry.files());
    }

    /** A repository's remainder with the paths, if it has any node. */
    public Struct addTo(Struct remainder) {
        Map<String, Value> values = new TreeMap<>();
        paths.forEach((id, path) -> values.put(id, new Text(path)));
        return nodes.isEmpty() ? remainder : remainder.with(Nodes.MEMBER, Struct.of(values));
    }

    private void add(String file, FileTree tree) {
        try {
            Optional<Dialect> dialect = Dialect.ofFile(file);
            Struct tables = dialect.isPresent() ? dialect.get().parse(file, tree.read(file)) : Struct.EMPTY;
            for (Struct row : tables.list("ICFSERVICE")) {
                String name = row.text(row.text("ORIG_NAME").isEmpty() ? "ICF_NAME" : "ORIG_NAME");
                nodes.put(row.text("ICFNODGUID"), new Node(row.text("ICFPARGUID"), name));
            }
            tables.list("SKWF_TRANS")
                    .forEach(row ->
                            nodes.putIfAbsent(row.text("OBJID"), new Node(row.text("OBJIDAT"), row.text("NAME"))));
            tables.list("SMIMLOIO")
                    .forEach(row -> nodes.put(row.text("LOIO_ID"), new Node(row.text("PROP08"), row.text("PROP09"))));
        } catch (IOException | FormatException reportedWhenRead) {
            // Its children then have a parent of unknown path.
        }
    }

    /** Climbs to a node whose path is known, and names those on the way. A cycle leads nowhere. */
    private void resolve(String start) {
        Deque<String> chain = new ArrayDeque<>();
        String id = start;
        while (paths.putIfAbsent(id, "") == null && nodes.containsKey(id)) {
            chain.push(id);
            id = Objects.requireNonNull(nodes.get(id)).parentId();
        }
        String path = paths.getOrDefault(id, "");
        for (String below : chain) {
            path = path.isEmpty()
                    ? ""
                    : path + Objects.requireNonNull(nodes.get(below)).name() + "/";
            paths.put(below, path);
        }
    }
}

package dev.abapformats.engine.rename.names;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.rename.names.NameDeclarations.Line;
import dev.abapformats.toolkit.dictionary.WebTree;
import java.util.Collection;

/** The keys of ICF nodes hold an id of the path above them, so they change with any node on that path. */
public record NodeKeys(ReferenceIndex index, NewNames names) {
    void rekey(Collection<ObjectKey> keys) {
        for (ObjectKey key : keys) {
            for (Line tree : NameDeclarations.of(key.type()).all("tree")) {
                index.stored(key).object().ifPresent(node -> {
                    String path = node.properties().text(tree.word(0));
                    String renamed = pathOf(key.type(), path, names);
                    if (!renamed.equals(path)) {
                        names.putKey(key, WebTree.serviceName(names.keyOf(key).name(), renamed));
                    }
                });
            }
        }
    }

    /** A path in which each node of the repository has its new name. */
    public static String pathOf(String type, String path, NewNames names) {
        StringBuilder renamed = new StringBuilder();
        for (int start = 0, end; start < path.length(); start = end + 1) {
            end = path.indexOf('/', start) < 0 ? path.length() : path.indexOf('/', start);
            String node = path.substring(start, end);
            ObjectKey key = new ObjectKey(type, WebTree.serviceName(node, path.substring(0, start)));
            String name = names.keyOf(key)
                    .name()
                    .substring(0, WebTree.NODE_NAME_LENGTH)
                    .strip();
            renamed.append(name.equalsIgnoreCase(node) ? node : Case.like(node, name))
                    .append(end < path.length() ? "/" : "");
        }
        return renamed.toString();
    }
}

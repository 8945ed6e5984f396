package dev.abapformats.gcts.types.web;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.toolkit.dictionary.WebTree;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The paths of the ICF nodes and MIME folders that a repository's objects hang below: those that every system has, those
 * of the repository itself, and those that the user names.
 *
 * @param context the call at hand
 * @param paths by id, as the index found them; empty for an id that leads nowhere
 */
public record Nodes(FormatContext context, Map<String, Value> paths) {
    /** The option that names further nodes. */
    public static final FormatOption OPTION = new FormatOption(
            "parent-nodes",
            "The paths of ICF nodes and MIME folders that are not in the repository, as ID=/path, with commas between them. Without it, only the usual ones of SAP are known.",
            List.of());

    static final String MEMBER = "nodes";

    static Nodes of(FormatContext context) {
        return new Nodes(
                context,
                context.repository()
                        .remainder()
                        .dataFor(Conventions.FORMAT)
                        .struct(MEMBER)
                        .members());
    }

    /** The paths that need no repository, by id. */
    static Map<String, String> given(FormatContext context) {
        Map<String, String> paths = new TreeMap<>(WebTree.SICF.delivered());
        paths.putAll(WebTree.SMIM.delivered());
        for (String entry :
                context.option(OPTION.key()).map(text -> text.split(",")).orElse(new String[0])) {
            String[] parts = entry.strip().split("=", 2);
            if (parts.length < 2 || !parts[0].matches("\\w{25}|\\p{XDigit}{32}") || !parts[1].startsWith("/")) {
                throw new FormatException(Diagnostic.error(
                        Codes.INVALID_OPTION,
                        "The option " + OPTION.key()
                                + " takes ID=/path, where the id has 25 characters for an ICF node and 32 for a MIME folder. \""
                                + entry + "\" is not of that form."));
            }
            paths.put(parts[0].toUpperCase(Locale.ROOT), parts[1].endsWith("/") ? parts[1] : parts[1] + "/");
        }
        return paths;
    }

    /** Tells the mapping the path of an object's parent. */
    void place(WebTree tree, String parentId, Input input) {
        String path = paths.containsKey(parentId)
                ? paths.get(parentId).toString()
                : given(context).getOrDefault(parentId, "");
        if (path.isEmpty()
                && !paths.containsKey(parentId)
                && !context.repository().remainder().format().equals(Conventions.FORMAT)) {
            path = pathInNewRepository(tree, parentId, input.key());
        }
        input.tables().add(WebTree.PLACE).set(WebTree.PARENT_PATH, path);
    }

    /** The id for an object's parent. One that has to be made up is right only if the parent comes along. */
    String parentIdOf(WebTree tree, AbapObject object) {
        String path = object.properties().text("parentPath");
        String known = object.properties().text("parentId");
        Map<String, String> all = given(context);
        paths.forEach((id, place) -> all.putIfAbsent(id, place.toString()));
        if (!known.isEmpty() && (path.isEmpty() || all.getOrDefault(known, path).equalsIgnoreCase(path))) {
            return known;
        }
        int length = tree.idOf("").length();
        return all.entrySet().stream()
                .filter(node -> node.getKey().length() == length
                        && !path.isEmpty()
                        && node.getValue().equalsIgnoreCase(path))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> tree.idOf(path));
    }

    /** A repository that is being written has no index yet, but its objects can be looked up. */
    private String pathInNewRepository(WebTree tree, String parentId, ObjectKey child) {
        if (tree == WebTree.SMIM) {
            return parentId.isBlank()
                    ? ""
                    : context.find(new ObjectKey("SMIM", parentId))
                            .map(AbapObject::properties)
                            .map(parent -> parent.text("parentPath") + parent.text("name") + "/")
                            .orElse("");
        }
        return context.find(child)
                .map(object -> object.properties().text("parentPath"))
                .filter(path -> !path.isEmpty() && tree.idOf(path).equals(parentId))
                .filter(path -> context.find(new ObjectKey(
                                "SICF", WebTree.serviceName(WebTree.nameOf(path), WebTree.parentOf(path))))
                        .isPresent())
                .orElse("");
    }
}

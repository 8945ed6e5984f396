package dev.abapformats.adt.pull;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.dictionary.SapTables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a system lists below a package or a function group.
 *
 * @param rows the entries, each once
 * @param fault why there may be more; empty if these are all
 */
record Children(List<Row> rows, String fault) {
    private static final String ACCEPT = "application/vnd.sap.as+xml;dataname=com.sap.adt.RepositoryObjectTreeContent";
    private static final String CONTENT_TYPE = "application/vnd.sap.as+xml; charset=UTF-8; dataname=null";
    private static final String TOP = "000000";
    private static final String QUESTION =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?><asx:abap xmlns:asx=\"http://www.sap.com/abapxml\" version=\"1.0\">"
                    + "<asx:values><DATA><TV_NODEKEY>%s</TV_NODEKEY></DATA></asx:values></asx:abap>";

    /** An entry, with a type such as {@code PROG/I}. */
    record Row(String adtType, String name) {
        ObjectKey key() {
            return new ObjectKey(adtType.split("/", 2)[0], name);
        }
    }

    /** Some systems give the entries at once. Others give only their types, each of which is then asked for. */
    static Children of(Session session, String parentType, String parent) {
        String name = Names.escape(parent);
        String path = "repository/nodestructure?parent_type=" + Names.escape(parentType) + "&parent_name=" + name
                + "&parent_tech_name="
                + (parentType.startsWith("FUGR") ? Names.escape(SapTables.inGroup(parent, "SAPL")) : name)
                + "&withShortDescriptions=true";
        Set<Row> rows = new LinkedHashSet<>();
        List<String> faults = new ArrayList<>();
        Set<String> asked = new HashSet<>();
        for (Node folder : ask(session, path, TOP, rows, faults)) {
            String adtType = folder.text("OBJECT_TYPE");
            String id = folder.text("NODE_ID");
            if (id.matches("\\d+")
                    && rows.stream().noneMatch(row -> row.adtType().equals(adtType))
                    && asked.add(id)) {
                ask(session, path, id, rows, faults);
                if (Kind.ofAdtType(adtType).isPresent()
                        && rows.stream().noneMatch(row -> row.adtType().equals(adtType))) {
                    faults.add("The system announced entries of type " + adtType + ", and gave none.");
                }
            }
        }
        return new Children(List.copyOf(rows), faults.isEmpty() ? "" : faults.get(0));
    }

    /** Adds the entries below one node, and gives the types and folders that the answer announces. */
    private static List<Node> ask(Session session, String path, String node, Set<Row> rows, List<String> faults) {
        try {
            Bytes body = session.post(path, ACCEPT, CONTENT_TYPE, QUESTION.replace("%s", node));
            if (body.decode(UTF_8).isBlank()) {
                return List.of();
            }
            Node answer = Session.parse(path, body);
            if (answer.all("values").isEmpty()) {
                throw new Unavailable("The answer is no listing.");
            }
            List<Node> folders = new ArrayList<>(answer.all("values/DATA/OBJECT_TYPES/SEU_ADT_OBJECT_TYPE_INFO"));
            for (Node row : answer.all("values/DATA/TREE_CONTENT/SEU_ADT_REPOSITORY_OBJ_NODE")) {
                String type = row.text("OBJECT_TYPE").strip();
                String name = row.text("OBJECT_NAME").strip();
                if (!type.matches("\\w.*")) {
                    faults.add(("The system could not load a part of it. " + name + " " + row.text("DESCRIPTION"))
                            .strip());
                } else if (name.isEmpty()) {
                    folders.add(row);
                } else {
                    rows.add(new Row(type, name.toUpperCase(Locale.ROOT)));
                }
            }
            return List.copyOf(folders);
        } catch (Unavailable e) {
            faults.add(e.reason());
            return List.of();
        }
    }
}

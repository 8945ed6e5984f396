package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.util.ArrayList;
import java.util.List;

/** The inactive objects and parts that a system names: the user's own, or those that an activation asks about. */
record InactiveList(List<Entry> entries) {
    static final String MEDIA_TYPE = "application/vnd.sap.adt.inactivectsobjects.v1+xml";
    private static final String PATH = "activation/inactiveobjects";

    /** An entry, with the object that it belongs to. Its user is empty if the release names none. */
    record Entry(ObjectKey key, Reference reference, String user) {}

    /** What an activation is asked for. Empty values are not sent. */
    record Reference(String uri, String type, String name, String parentUri) {
        boolean isSameAs(Reference other) {
            return uri.replaceFirst("\\?context=.*", "").equalsIgnoreCase(other.uri.replaceFirst("\\?context=.*", ""));
        }
    }

    static InactiveList fetch(Session session) throws Unavailable {
        Bytes body = session.get(PATH, MEDIA_TYPE + ", application/xml;q=0.8");
        return body.size() == 0 ? new InactiveList(List.of()) : of(Session.parse(PATH, body));
    }

    /** An entry without an object is a request. Release 7.40 gives a flat list. */
    static InactiveList of(Node answer) {
        List<Entry> entries = new ArrayList<>();
        for (Node object : answer.all("entry/object")) {
            if (!object.text("@deleted").equals("true")) {
                object.all("ref").forEach(reference -> add(entries, reference, object.text("@user")));
            }
        }
        answer.all("objectReference").forEach(reference -> add(entries, reference, ""));
        return new InactiveList(entries);
    }

    List<Entry> of(ObjectKey key) {
        return entries.stream().filter(entry -> entry.key().equals(key)).toList();
    }

    private static void add(List<Entry> entries, Node node, String user) {
        Reference reference =
                new Reference(node.text("@uri"), node.text("@type"), node.text("@name"), node.text("@parentUri"));
        Resource.at(reference.uri())
                .or(() -> Resource.at(reference.parentUri()))
                .ifPresent(resource -> entries.add(new Entry(resource.key(), reference, user)));
    }
}

package dev.abapformats.adt.pull;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.files.TextDocument;
import dev.abapformats.adt.objects.Classes;
import dev.abapformats.adt.session.Discovery;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Fetches the documents of one version of one object. */
public final class ObjectDocuments {
    private static final String SOURCE = "/source/main";
    private static final String PLAIN = "text/plain";

    private final Session session;
    private final Discovery discovery;
    private final BiConsumer<String, Bytes> files;
    private final ObjectKey key;
    private final boolean isLatest;

    private String language = "";

    /** A module or an include of a function group. */
    public record Member(ObjectDocuments group, Kind kind, String name) {}

    /** An object's metadata, and the kind that the object turned out to be of. */
    public record Head(Kind kind, Node metadata) {}

    /**
     * Prepares the fetching.
     *
     * @param isLatest whether to take the inactive version of each document that has one
     * @param files is given each document with the name of its file
     */
    public ObjectDocuments(
            Session session, Discovery discovery, ObjectKey key, boolean isLatest, BiConsumer<String, Bytes> files) {
        this.isLatest = isLatest;
        this.session = session;
        this.discovery = discovery;
        this.files = files;
        this.key = key;
    }

    /** Fetches the metadata. Unless the type in ADT's words is known, each kind that fits is tried. */
    public Head head(String adtType) throws Unavailable {
        List<Kind> fitting = Kind.ofType(key.type());
        List<Kind> kinds =
                Kind.ofAdtType(adtType).filter(fitting::contains).map(List::of).orElse(fitting);
        for (Kind kind : kinds.subList(0, kinds.size() - 1)) {
            try {
                return head(kind);
            } catch (Unavailable e) {
                if (!e.isNotFound()) {
                    throw e;
                }
            }
        }
        return head(kinds.get(kinds.size() - 1));
    }

    /** Fetches all else, but for the members of a function group, which it returns. */
    public List<Member> rest(Head head) throws Unavailable {
        Kind kind = head.kind();
        if (kind.hasSource()) {
            put(kind.sourceFile(key.name()), get(pathOf(kind) + SOURCE, PLAIN));
        }
        for (String type : kind == Kind.CLASS ? Classes.includesIn(head.metadata()) : List.<String>of()) {
            if (Classes.INCLUDES.containsKey(type)) {
                part(Names.classInclude(key.name(), type), pathOf(kind) + "/includes/" + type, PLAIN);
            }
        }
        if (kind == Kind.TABLE) {
            part(Kind.SETTINGS.metadataFile(key.name()), pathOf(Kind.SETTINGS), discovery.accept(Kind.SETTINGS));
        }
        for (TextDocument pool : TextDocument.of(kind)) {
            part(
                    Names.file(key.name(), pool.word()),
                    TextDocument.pathOf(kind, key.name()) + "/source/" + pool.word(),
                    pool.mediaType());
        }
        return kind == Kind.GROUP ? members() : List.of();
    }

    public void member(Kind kind, String name) throws Unavailable {
        String path = pathOf(Kind.GROUP) + "/" + kind.path(name);
        Bytes metadata = get(path, discovery.accept(kind));
        String container = Session.parse(path, metadata).text("containerRef@name");
        // A group also lists the includes of other groups that it uses.
        if (container.isEmpty() || container.equalsIgnoreCase(key.name())) {
            put(kind.metadataFile(name), metadata);
            put(kind.sourceFile(name), get(path + SOURCE, PLAIN));
        }
    }

    ObjectKey key() {
        return key;
    }

    /** Texts come in the log-on language, and the model wants the original ones. */
    private Head head(Kind kind) throws Unavailable {
        String path = pathOf(kind);
        Bytes body = get(path, discovery.accept(kind));
        Node metadata = Session.parse(path, body);
        String original = metadata.text("@masterLanguage");
        if (!original.isEmpty() && !metadata.find("@language").orElse(original).equals(original)) {
            language = "&sap-language=" + Names.escape(original);
            body = get(path, discovery.accept(kind));
        }
        put(kind.metadataFile(key.name()), body);
        return new Head(kind, metadata);
    }

    private List<Member> members() throws Unavailable {
        Children children = Children.of(session, "FUGR/F", key.name());
        if (!children.fault().isEmpty()) {
            throw new Unavailable("Its modules cannot be listed. " + children.fault());
        }
        List<Member> members = new ArrayList<>();
        for (Children.Row row : children.rows()) {
            Kind.ofAdtType(row.adtType())
                    .filter(kind -> kind == Kind.FUNCTION
                            || (kind == Kind.GROUP_INCLUDE && !Names.isGeneratedInclude(key, row.name())))
                    .ifPresent(kind -> members.add(new Member(this, kind, row.name())));
        }
        // Every group has an include, so an empty listing is no proof that the others are gone.
        if (!members.isEmpty()) {
            put(Names.file(key.name(), Names.MEMBERS), Bytes.utf8(""));
        }
        return members;
    }

    /** Fetches a part that a release may lack. Its absence is reported when the object is read. */
    private void part(String file, String path, String accept) throws Unavailable {
        try {
            put(file, get(path, accept));
        } catch (Unavailable e) {
            if (!e.isNotServed()) {
                throw e;
            }
        }
    }

    private String pathOf(Kind kind) {
        return kind.path(key.name());
    }

    /** Without a version, a user's own inactive one would come. */
    public Bytes get(String path, String accept) throws Unavailable {
        if (isLatest) {
            try {
                return session.get(path + "?version=inactive" + language, accept);
            } catch (Unavailable e) {
                if (!e.isNotFound()) {
                    throw e;
                }
            }
        }
        return session.get(path + "?version=active" + language, accept);
    }

    private void put(String file, Bytes content) {
        files.accept(file, content);
    }
}

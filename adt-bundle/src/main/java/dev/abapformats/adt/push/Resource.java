package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.TextDocument;
import dev.abapformats.adt.objects.Classes;
import dev.abapformats.api.model.ObjectKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a system locks and activates as one: an object, a member of a function group, a table's settings, or the text
 * elements of an object.
 *
 * @param key the object that it belongs to
 * @param kind its kind, or for text elements their owner's
 */
record Resource(ObjectKey key, Kind kind, String name, boolean isTexts) {
    private static final String PLAIN = "text/plain";

    /** One of a resource's documents, with the name of its file and its path. The metadata has no media type here. */
    record Document(String file, String path, String mediaType) {
        boolean isMetadata() {
            return mediaType.isEmpty();
        }
    }

    /** The object itself, going by the names of its files. */
    static Resource main(ObjectKey key, Set<String> files) {
        List<Kind> kinds = Kind.ofType(key.type());
        Kind kind = kinds.stream()
                .filter(any -> files.contains(any.metadataFile(key.name())))
                .findFirst()
                .orElse(kinds.getFirst());
        return new Resource(key, kind, key.name(), false);
    }

    /** The resource that a URI in an answer points to or into. */
    static Optional<Resource> at(String uri) {
        List<String> steps = List.of(pathOf(uri).split("/"));
        for (Kind kind : Kind.values()) {
            List<String> rest = below(kind.collection(), steps);
            if (!kind.isInGroup() && !rest.isEmpty()) {
                ObjectKey key = new ObjectKey(kind.type(), Names.decode(rest.getFirst()));
                for (Kind member : kind == Kind.GROUP ? List.of(Kind.FUNCTION, Kind.GROUP_INCLUDE) : List.<Kind>of()) {
                    List<String> name = below(member.collection(), rest.subList(1, rest.size()));
                    if (!name.isEmpty()) {
                        return Optional.of(new Resource(key, member, Names.decode(name.getFirst()), false));
                    }
                }
                return Optional.of(new Resource(key, kind, key.name(), false));
            }
            List<String> owner =
                    TextDocument.of(kind).isEmpty() ? List.of() : below(TextDocument.pathOf(kind, ""), steps);
            if (!owner.isEmpty()) {
                String name = Names.decode(owner.getFirst());
                return Optional.of(new Resource(new ObjectKey(kind.type(), name), kind, name, true));
            }
        }
        return Optional.empty();
    }

    /** The parts of this object that some of its files belong to: includes, modules, settings and text elements. */
    List<Resource> parts(Set<String> files) {
        List<Resource> parts = new ArrayList<>();
        for (Kind part : List.of(Kind.GROUP_INCLUDE, Kind.FUNCTION, Kind.SETTINGS)) {
            for (String file : new TreeSet<>(files)) {
                String partName = Names.decode(file.substring(0, file.lastIndexOf('.')));
                if (part.metadataFile(partName).equals(file)) {
                    parts.add(new Resource(key, part, partName, false));
                }
            }
        }
        if (!TextDocument.of(kind).isEmpty()) {
            parts.add(new Resource(key, kind, name, true));
        }
        return parts;
    }

    /** The path that makes new ones of its kind. */
    String collection() {
        return (kind.isInGroup() ? Kind.GROUP.path(key.name()) + "/" : "") + kind.collection();
    }

    String path() {
        return isTexts ? TextDocument.pathOf(kind, name) : collection() + "/" + Names.encode(name);
    }

    String uri() {
        return Names.BASE + path();
    }

    String adtType() {
        return !isTexts ? kind.adtType() : kind == Kind.CLASS ? "CLAS/OCX" : "PROG/PX";
    }

    Document metadata() {
        return new Document(kind.metadataFile(name), path(), "");
    }

    Document source() {
        return new Document(kind.sourceFile(name), path() + "/source/main", PLAIN);
    }

    Document classInclude(String type) {
        return new Document(Names.classInclude(name, type), path() + "/includes/" + type, PLAIN);
    }

    /** All documents that it may have, in the order in which to save them. A table's source sets its description. */
    List<Document> documents() {
        if (isTexts) {
            return TextDocument.of(kind).stream()
                    .map(texts -> new Document(
                            Names.file(name, texts.word()), path() + "/source/" + texts.word(), texts.mediaType()))
                    .toList();
        }
        List<Document> documents = new ArrayList<>(List.of(metadata()));
        if (kind.hasSource()) {
            documents.add(kind == Kind.TABLE || kind == Kind.STRUCTURE ? 0 : 1, source());
        }
        if (kind == Kind.CLASS) {
            Classes.INCLUDES.keySet().forEach(type -> documents.add(classInclude(type)));
        }
        return List.copyOf(documents);
    }

    /** The document that a URI names. One that names only the resource stands for its source. */
    Document documentAt(String uri) {
        return documents().stream()
                .filter(document -> !document.isMetadata()
                        && pathOf(uri).endsWith(document.path().substring(path().length())))
                .findFirst()
                .orElse(isTexts ? documents().getFirst() : kind.hasSource() ? source() : metadata());
    }

    private static String pathOf(String uri) {
        return uri.split("[?#]", 2)[0].toLowerCase(Locale.ROOT).replaceFirst("^.*?" + Names.BASE, "");
    }

    private static List<String> below(String collection, List<String> steps) {
        List<String> prefix = List.of(collection.split("/"));
        return steps.size() > prefix.size()
                        && steps.subList(0, prefix.size()).equals(prefix)
                        && !Names.decode(steps.get(prefix.size())).isBlank()
                ? steps.subList(prefix.size(), steps.size())
                : List.of();
    }
}

package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.objects.Classes;
import dev.abapformats.adt.pull.ObjectDocuments;
import dev.abapformats.adt.session.Discovery;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.push.Snapshot;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An object as a system has it. Documents are by the name of their file.
 *
 * @param active the active version; no documents if it has never been active
 * @param latest what was saved last, active or not
 */
record SystemObject(ObjectKey key, Map<String, Bytes> active, Map<String, Bytes> latest) {
    /** A new function module has two statements, and a new include none. */
    private static final int STATEMENTS_OF_A_SHELL = 2;

    /**
     * Reads both versions; empty if the object does not exist.
     *
     * @param isListed whether it is on the user's list of inactive objects
     */
    static Optional<SystemObject> fetch(
            Session session, Discovery discovery, ObjectKey key, String adtType, boolean isListed) throws Unavailable {
        Map<String, Bytes> active = new TreeMap<>();
        Map<String, Bytes> latest = new TreeMap<>();
        boolean isNewClass = key.type().equals("CLAS") && isListed;
        Unavailable refusal = null;
        try {
            fetch(session, discovery, key, adtType, false, active);
        } catch (Unavailable e) {
            if (!isNewClass && !e.isNotFound()) {
                throw e;
            }
            refusal = e;
            active.clear();
        }
        if (isActiveAtOnce(key)) {
            return Optional.of(new SystemObject(key, active, active)).filter(_ -> !active.isEmpty());
        }
        try {
            fetch(session, discovery, key, adtType, true, latest);
        } catch (Unavailable e) {
            // A new class may refuse to be read until it has a source.
            if (isNewClass && active.isEmpty() && e.status() != 0) {
                return Optional.of(new SystemObject(key, active, latest));
            }
            if (e.isNotFound() && active.isEmpty() && latest.isEmpty()) {
                return Optional.empty();
            }
            throw e;
        }
        if (refusal != null
                && (!refusal.isNotFound() || versionOf(metadataIn(key, latest)).equals("active"))) {
            throw refusal;
        }
        return Optional.of(new SystemObject(key, active, latest));
    }

    /** Adds the documents of one version. What has never been active is no part of the active one. */
    static void fetch(
            Session session,
            Discovery discovery,
            ObjectKey key,
            String adtType,
            boolean isLatest,
            Map<String, Bytes> files)
            throws Unavailable {
        ObjectDocuments documents = new ObjectDocuments(session, discovery, key, isLatest, files::put);
        ObjectDocuments.Head head = documents.head(adtType);
        if (!isLatest && !isActiveAtOnce(key) && isNew(head.metadata())) {
            files.clear();
            return;
        }
        for (ObjectDocuments.Member member : documents.rest(head)) {
            String metadata = member.kind().metadataFile(member.name());
            try {
                documents.member(member.kind(), member.name());
                if (!isLatest && files.containsKey(metadata) && isNew(Session.parse(metadata, files.get(metadata)))) {
                    files.remove(metadata);
                    files.remove(member.kind().sourceFile(member.name()));
                }
            } catch (Unavailable e) {
                if (isLatest || !e.isNotFound()) {
                    throw e;
                }
                files.remove(metadata);
            }
        }
    }

    /** Whether objects of this type have no inactive version. */
    static boolean isActiveAtOnce(ObjectKey key) {
        return key.type().equals("DEVC") || key.type().equals("MSAG");
    }

    Resource main() {
        return Resource.main(key, latest.keySet());
    }

    /** A value of the latest metadata; empty if it has none, or could not be read. */
    String attribute(String path) {
        return metadataIn(key, latest).map(node -> node.text(path)).orElse("");
    }

    /** The package that holds it. A package holds itself. */
    String packageName() {
        return key.type().equals("DEVC") ? key.name() : attribute("packageRef@name");
    }

    /** The inactive version, if there is one. */
    Optional<Snapshot.Draft> draft(List<InactiveList.Entry> listed, String user) {
        if (isActiveAtOnce(key) && listed.isEmpty()) {
            return Optional.empty();
        }
        List<Resource> unfinished =
                resources().stream().filter(this::isUnfinished).toList();
        if (listed.isEmpty() && unfinished.isEmpty()) {
            return Optional.empty();
        }
        // The user's list is silent about a colleague who works on another member of the same group.
        Stream<String> ofOtherMembers = unfinished.stream()
                .filter(part -> part.kind().isInGroup()
                        && listed.stream()
                                .noneMatch(entry ->
                                        Resource.at(entry.reference().uri()).equals(Optional.of(part))))
                .filter(part -> !Objects.equals(
                        latest.get(part.source().file()),
                        active.get(part.source().file())))
                .map(this::authorOf);
        String author = Stream.concat(listed.stream().map(InactiveList.Entry::user), ofOtherMembers)
                .filter(name -> !name.isEmpty() && !user.isEmpty() && !name.equalsIgnoreCase(user))
                .findFirst()
                .orElseGet(() -> listed.isEmpty() ? authorOf(unfinished.getFirst()) : user);
        boolean isOwn = author.equalsIgnoreCase(user) && (!listed.isEmpty() || (active.isEmpty() && !user.isEmpty()));
        Map<String, Bytes> files = new TreeMap<>(latest);
        if (isOwn && !active.isEmpty()) {
            unfinished.forEach(resource -> dropIfShell(resource, files));
            dropIncludeLines(files);
        }
        // The stamp of a class does not tell who saved one of its includes.
        String known = isOwn || !author.equalsIgnoreCase(user) ? author : "";
        return Optional.of(new Snapshot.Draft(new ObjectFiles(key, packageName(), files), known, isOwn));
    }

    private List<Resource> resources() {
        return Stream.concat(Stream.of(main()), main().parts(latest.keySet()).stream())
                .toList();
    }

    private boolean isUnfinished(Resource resource) {
        return resource.documents().stream().anyMatch(document -> {
            Bytes saved = latest.get(document.file());
            if (saved == null || !document.isMetadata()) {
                return saved != null && !saved.equals(active.get(document.file()));
            }
            return !versionOf(parse(document.file(), saved)).matches("(active)?");
        });
    }

    private String authorOf(Resource resource) {
        return Optional.ofNullable(latest.get(resource.metadata().file()))
                .flatMap(content -> parse("", content))
                .map(node -> node.text("@changedBy"))
                .orElse("");
    }

    private void dropIfShell(Resource resource, Map<String, Bytes> files) {
        Resource.Document source =
                resource.kind() == Kind.CLASS ? resource.classInclude(Classes.TESTS) : resource.source();
        Bytes saved = latest.get(source.file());
        Bytes before = active.get(source.file());
        if (resource.isTexts() || saved == null || (before != null && before.size() > 0)) {
            return;
        }
        AbapScanner scanner = new AbapScanner(TextFiles.read(source.file(), saved));
        int statements = 0;
        while (scanner.next() != null) {
            statements++;
        }
        if (statements <= (resource.kind() == Kind.FUNCTION ? STATEMENTS_OF_A_SHELL : 0)) {
            files.remove(source.file());
            if (resource.kind().isInGroup()
                    && !active.containsKey(resource.metadata().file())) {
                files.remove(resource.metadata().file());
            }
        }
    }

    /** A system itself changes a group's main program for an include that is created or deleted. */
    private void dropIncludeLines(Map<String, Bytes> files) {
        String file = main().source().file();
        Bytes before = active.get(file);
        Bytes saved = latest.get(file);
        List<Resource> had = main().parts(active.keySet());
        List<Resource> has = main().parts(latest.keySet());
        String names = Stream.concat(had.stream(), has.stream())
                .filter(part -> part.kind() == Kind.GROUP_INCLUDE && had.contains(part) != has.contains(part))
                .map(part -> Pattern.quote(part.name()))
                .collect(Collectors.joining("|"));
        if (names.isEmpty() || before == null || saved == null) {
            return;
        }
        Pattern generated = Pattern.compile("(?i)\\s*(INCLUDE\\s+(" + names + ")\\s*\\.\\s*(\".*)?)?");
        Function<Bytes, List<String>> others = source -> TextFiles.read(file, source)
                .lines()
                .filter(generated.asMatchPredicate().negate())
                .toList();
        if (others.apply(before).equals(others.apply(saved))) {
            files.put(file, before);
        }
    }

    private static boolean isNew(Node metadata) {
        return metadata.text("@version").matches("inactive|new");
    }

    private static String versionOf(Optional<Node> metadata) {
        return metadata.map(node -> node.text("@version")).orElse("");
    }

    private static Optional<Node> metadataIn(ObjectKey key, Map<String, Bytes> files) {
        String file = Resource.main(key, files.keySet()).metadata().file();
        return Optional.ofNullable(files.get(file)).flatMap(content -> parse(file, content));
    }

    private static Optional<Node> parse(String file, Bytes content) {
        try {
            return Optional.of(Node.parse(file, content));
        } catch (FormatException reportedWhenRead) {
            return Optional.empty();
        }
    }
}

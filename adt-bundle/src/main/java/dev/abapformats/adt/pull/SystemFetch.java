package dev.abapformats.adt.pull;

import dev.abapformats.adt.connection.AdtConnection;
import dev.abapformats.adt.files.AdtReader;
import dev.abapformats.adt.files.Inventory;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.session.Discovery;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.adt.session.Workers;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.source.PartialFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One reading of a system: it logs on, finds the objects, and fetches those that are selected. */
public final class SystemFetch {
    /** What a package lists beside its objects: their parts, and what the system generates from them. */
    private static final Pattern NO_OBJECT =
            Pattern.compile("STOB/.*|FUGR/(?!F$).*|DEVC/(?!K$).*|CLAS/(?!OC$).*|MSAG/NN|TABL/(DTT|DI|DX)|PROG/P.+");

    private final Session session;
    private final FetchScope scope;
    private final Selection selection;
    private final Workers workers;
    private final Catalog catalog = new Catalog();
    private final PulledFiles files = new PulledFiles();
    private final Map<ObjectKey, Fetched> heads = new ConcurrentHashMap<>();
    private final Map<ObjectKey, Unavailable> failures = new ConcurrentHashMap<>();
    private Discovery discovery = Discovery.SILENT;
    private boolean isListed = true;

    private record Fetched(ObjectDocuments documents, ObjectDocuments.Head head) {}

    /**
     * What lies below a package.
     *
     * @param adtTypes each object's type in ADT's words
     */
    public record Survey(Discovery discovery, Inventory inventory, Map<ObjectKey, String> adtTypes) {}

    public SystemFetch(AdtConnection connection, FetchScope scope, Selection selection, Workers workers) {
        this(new Session(connection), scope, selection, workers);
    }

    public SystemFetch(Session session, FetchScope scope, Selection selection, Workers workers) {
        this.session = session;
        this.scope = scope;
        this.selection = selection;
        this.workers = workers;
    }

    /** Lets the reader of the files warn of a connection that is not encrypted. */
    public void warnUnless(boolean isEncrypted) {
        if (!isEncrypted) {
            catalog.warn(
                    "insecure-connection",
                    "adt+http is not encrypted: the log-on and all code can be read on the network. Use adt+https.");
        }
    }

    /** Files that name the objects and their packages. */
    public FileTree list() {
        find();
        return finish(Set.of());
    }

    /** Lists a package, which is empty if it does not exist. */
    public Survey survey() {
        try {
            find();
        } catch (FormatException e) {
            if (!e.diagnostic().code().equals(Codes.NOT_FOUND)) {
                throw e;
            }
            catalog.remove(scope.key());
        }
        Map<ObjectKey, String> adtTypes = new HashMap<>();
        catalog.keys().forEach(key -> adtTypes.put(key, catalog.adtTypeOf(key)));
        return new Survey(discovery, inventory(), adtTypes);
    }

    /** Files that also have the documents of the selected objects, and of the packages that these need. */
    public FileTree fetch() {
        find();
        Repository packages = catalog.packages();
        Set<ObjectKey> wanted = new TreeSet<>();
        for (ObjectKey key : catalog.keys()) {
            if (selection.chooses(key, catalog.packageOf(key), packages)) {
                wanted.add(key);
                packages.pathTo(catalog.packageOf(key)).forEach(name -> wanted.add(Catalog.packageKey(name)));
            }
        }
        wanted.removeIf(key -> Kind.ofType(key.type()).isEmpty());
        List<ObjectDocuments.Member> members = workers.map("Fetching", List.copyOf(wanted), this::fetchObject).stream()
                .flatMap(List::stream)
                .toList();
        workers.map("Fetching function modules", members, member -> {
            try {
                member.group().member(member.kind(), member.name());
            } catch (Unavailable e) {
                failures.put(member.group().key(), e);
            }
            return member;
        });
        return finish(wanted);
    }

    private void find() {
        // On a worker, so that the wait for an answer can be cancelled.
        discovery = workers.map("Logging on", List.of(session), Session::logOn).get(0);
        switch (scope.extent()) {
            case PACKAGE -> findInPackage();
            case OBJECT -> locate(Map.of(scope.key(), ""));
            case TRANSPORT -> locate(objectsOfTransport());
        }
    }

    /** A package that does not exist has an empty listing, and one of an older release has no document. */
    private void findInPackage() {
        String root = scope.key().name();
        catalog.addPackage(root, "");
        boolean isDescribed = head(scope.key()).isPresent();
        Unavailable failure = failures.get(scope.key());
        if (failure != null && !failure.isNotServed()) {
            throw failure.asFatal();
        }
        for (List<String> level = List.of(root); !level.isEmpty(); ) {
            List<Children> listings = workers.map("Listing", level, name -> Children.of(session, "DEVC/K", name));
            Children first = listings.get(0);
            if (level.contains(root)
                    && first.rows().isEmpty()
                    && (!isDescribed || !first.fault().isEmpty())) {
                throw isDescribed
                        ? new Unavailable("The package " + root + " cannot be listed. " + first.fault()).asFatal()
                        : scope.absent();
            }
            List<String> below = new ArrayList<>();
            for (int i = 0; i < level.size(); i++) {
                below.addAll(enter(level.get(i), listings.get(i)));
            }
            level = below;
        }
    }

    /** Enters a package's objects, and gives its subpackages. */
    private List<String> enter(String packageName, Children children) {
        String fault =
                children.fault().isEmpty() && children.rows().isEmpty() ? doubtAbout(packageName) : children.fault();
        if (!fault.isEmpty()) {
            isListed = false;
            catalog.fault("The listing of the package " + packageName
                    + " is incomplete, so objects may be missing, and an update removes none. " + fault);
        }
        List<String> subpackages = new ArrayList<>();
        for (Children.Row row : children.rows()) {
            if (row.adtType().equals("DEVC/K")) {
                if (catalog.addPackage(row.name(), packageName)) {
                    subpackages.add(row.name());
                }
            } else if (!NO_OBJECT.matcher(row.adtType()).matches()) {
                catalog.add(row.key(), row.adtType(), packageName);
            }
        }
        return subpackages;
    }

    /** A package that the user may not see can look empty. Its document tells. */
    private String doubtAbout(String emptyPackage) {
        ObjectKey key = Catalog.packageKey(emptyPackage);
        head(key);
        Unavailable failure = failures.get(key);
        return failure == null || isUndescribed(key) ? "" : failure.reason();
    }

    /** Whether it is a package, and the release has no documents for those. */
    private boolean isUndescribed(ObjectKey key) {
        Unavailable failure = failures.get(key);
        return failure != null
                && failure.isNotServed()
                && key.type().equals("DEVC")
                && !discovery.describes(Kind.PACKAGE);
    }

    private Map<ObjectKey, String> objectsOfTransport() {
        Consumer<String> unplaced = entry -> catalog.warn(
                PartialFormat.NOT_READ,
                "Not read: entries of the request whose object is not known. " + entry + " is one.");
        try {
            Map<ObjectKey, String> objects =
                    new Transports(session, unplaced).objectsOf(scope.key().name());
            if (objects.isEmpty()) {
                throw new FormatException(Diagnostic.error(
                        Codes.NOT_FOUND, "The transport request " + scope.key().name() + " has no objects."));
            }
            return objects;
        } catch (Unavailable e) {
            throw e.isNotFound() ? scope.absent() : e.asFatal();
        }
    }

    /** Only an object's own document tells its package, and only that package's its parent. */
    private void locate(Map<ObjectKey, String> objects) {
        objects.forEach((key, adtType) -> catalog.add(key, adtType, ""));
        List<ObjectKey> level = catalog.keys().stream()
                .filter(key -> selection.admits(key) && !Kind.ofType(key.type()).isEmpty())
                .toList();
        Set<ObjectKey> visited = new HashSet<>(level);
        while (!level.isEmpty()) {
            level = workers.map("Locating", level, this::packageAround).stream()
                    .filter(name -> !name.isEmpty())
                    .map(Catalog::packageKey)
                    .filter(visited::add)
                    .toList();
        }
        Unavailable failure = failures.get(scope.key());
        if (failure != null && failure.isNotFound()) {
            throw Kind.ofType(scope.key().type()).stream().allMatch(discovery::serves)
                    ? scope.absent()
                    : new Unavailable("The system has no " + scope.key()
                                    + ", or its release does not serve objects of this type.")
                            .asFatal();
        }
    }

    private String packageAround(ObjectKey key) {
        Optional<Node> metadata = head(key).map(fetched -> fetched.head().metadata());
        if (key.type().equals("DEVC")) {
            String parent = metadata.map(node -> node.text("superPackage@name")).orElse("");
            catalog.addPackage(key.name(), parent);
            return parent;
        }
        String name = metadata.map(AdtReader::packageOf).orElse("");
        catalog.place(key, name);
        return name;
    }

    /** An object's metadata, which is asked for once. It is empty if that failed. */
    private Optional<Fetched> head(ObjectKey key) {
        if (!heads.containsKey(key) && !failures.containsKey(key)) {
            try {
                ObjectDocuments documents = new ObjectDocuments(
                        session, discovery, key, false, (file, content) -> files.put(key, file, content));
                heads.put(key, new Fetched(documents, documents.head(catalog.adtTypeOf(key))));
            } catch (Unavailable e) {
                failures.put(key, e);
            }
        }
        return Optional.ofNullable(heads.get(key));
    }

    private List<ObjectDocuments.Member> fetchObject(ObjectKey key) {
        Optional<Fetched> fetched = head(key);
        heads.remove(key);
        try {
            return fetched.isEmpty()
                    ? List.of()
                    : fetched.get().documents().rest(fetched.get().head());
        } catch (Unavailable e) {
            failures.put(key, e);
            return List.of();
        }
    }

    private FileTree finish(Set<ObjectKey> fetched) {
        Inventory inventory = inventory();
        for (ObjectKey key : catalog.keys()) {
            Unavailable failure = failures.get(key);
            if (failure != null || !fetched.contains(key)) {
                files.putNotRead(
                        key,
                        failure != null
                                ? failure.reason()
                                : "The object was not fetched, since the selection does not choose it in the system.");
            }
        }
        return files.with(inventory);
    }

    private Inventory inventory() {
        boolean isPackage = scope.extent() == FetchScope.Extent.PACKAGE;
        Set<String> listedTypes = isPackage && isListed ? catalog.typesKnownTo(discovery) : new HashSet<>();
        for (ObjectKey key : catalog.keys()) {
            if (isUndescribed(key)) {
                catalog.remove(key);
                listedTypes.remove("DEVC");
                catalog.warn(
                        PartialFormat.NOT_READ,
                        "Not read: the attributes of packages. This release has no documents for them.");
            }
        }
        return catalog.inventory(isPackage ? scope.key().name() : "", listedTypes);
    }
}

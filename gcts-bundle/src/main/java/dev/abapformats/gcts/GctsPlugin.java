package dev.abapformats.gcts;

import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.GitSupport;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.NameEscapes;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.objects.ObjectHandler;
import dev.abapformats.gcts.types.web.Nodes;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;

/** gCTS: each object's table rows and includes, in a folder of its own. */
@Component(service = FormatPlugin.class)
public final class GctsPlugin implements FormatPlugin {
    private static final Set<String> TYPES = Collections.unmodifiableSet(new TreeSet<>(Vocabulary.types()));

    private final Map<String, FormatHandler> handlers = new ConcurrentHashMap<>();

    /** Nametabs are worked out once for the repository at hand. The cache must not keep that alive. */
    private volatile WeakReference<Nametabs> latest = new WeakReference<>(null);

    @Override
    public String id() {
        return Conventions.FORMAT;
    }

    @Override
    public String description() {
        return "gCTS: table rows and includes, as SAP systems write them";
    }

    @Override
    public Set<String> supportedTypes() {
        return TYPES;
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return type.length() == 4
                ? Optional.of(handlers.computeIfAbsent(type, name -> new ObjectHandler(name, this::environmentOf)))
                : Optional.empty();
    }

    /** Only a main file names its object; the others belong to the folder that they are in. */
    @Override
    public String inFilename(String name) {
        return NameEscapes.encode(name);
    }

    @Override
    public Optional<ParsedFilename> parseFilename(String filename) {
        return FileName.parse(filename)
                .filter(file -> Dialect.ofFile(filename).isPresent()
                        && !file.name().isBlank()
                        && !Set.of("REPT", "CUAD", "DYNP").contains(file.part()))
                .map(file -> new ParsedFilename(
                        new ObjectKey(file.part(), file.name()),
                        null,
                        "asx",
                        "",
                        Dialect.ofFile(filename).orElseThrow().extension().substring(1)));
    }

    @Override
    public List<FormatOption> options() {
        return List.of(Nodes.OPTION);
    }

    @Override
    public Set<String> lossCauses() {
        return Set.of("definition", "package-place");
    }

    @Override
    public List<String> firstMappings() {
        return Resources.lines(GctsPlugin.class, "first-mappings.txt");
    }

    @Override
    public List<String> releasedMappings(int generation) {
        return generation == 1 ? firstMappings() : Resources.lines(GctsPlugin.class, "second-mappings.txt");
    }

    @Override
    public Optional<RepositoryReader> reader() {
        return Optional.of(new GctsReader());
    }

    @Override
    public Optional<RepositoryWriter> writer() {
        return Optional.of(Layout::new);
    }

    @Override
    public Optional<GitSupport> git() {
        return Optional.of(new GitFiles(this));
    }

    private Conventions environmentOf(Repository repository) {
        Descriptors descriptors = Descriptors.of(repository);
        Nametabs nametabs = latest.get();
        if (nametabs == null || !nametabs.areFrom(descriptors.nametabs())) {
            nametabs = new Nametabs(descriptors.nametabs());
            latest = new WeakReference<>(nametabs);
        }
        return new Conventions(
                descriptors.settings().dialect(),
                nametabs,
                descriptors.settings().isSigned());
    }
}

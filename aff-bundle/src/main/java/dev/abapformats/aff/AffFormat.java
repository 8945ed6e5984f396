package dev.abapformats.aff;

import dev.abapformats.aff.function.FunctionGroupPart;
import dev.abapformats.aff.table.TablePart;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.GitSupport;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.toolkit.aff.AffHandler;
import dev.abapformats.toolkit.aff.AffNames;
import dev.abapformats.toolkit.aff.AffPart;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.text.Resources;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;

/** SAP's ABAP file formats: JSON metadata and plain sources, named by one grammar. */
@Component(service = FormatPlugin.class)
public final class AffFormat implements FormatPlugin {
    static final String ID = "aff";

    private final Map<String, FormatHandler> handlers = new ConcurrentHashMap<>();

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "SAP's ABAP file formats (AFF): JSON metadata and plain sources";
    }

    @Override
    public Set<String> supportedTypes() {
        return AffTypes.all();
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return Optional.of(handlers.computeIfAbsent(type, any -> AffHandler.of(ID, type, furtherParts(type))));
    }

    @Override
    public String inFilename(String name) {
        return AffNames.encode(name);
    }

    @Override
    public Optional<ParsedFilename> parseFilename(String filename) {
        return AffNames.parse(filename)
                .filter(file -> AffTypes.all().contains(file.key().type()));
    }

    @Override
    public List<String> firstMappings() {
        return Resources.lines(AffFormat.class, "first-mappings.txt");
    }

    @Override
    public List<String> releasedMappings(int generation) {
        return generation == 1 ? firstMappings() : Resources.lines(AffFormat.class, "second-mappings.txt");
    }

    @Override
    public Optional<RepositoryReader> reader() {
        return Optional.of(new AffReader());
    }

    @Override
    public Optional<RepositoryWriter> writer() {
        return Optional.of(context -> new AffLayout(context.repository()));
    }

    @Override
    public Optional<GitSupport> git() {
        return Optional.of(new GitFiles());
    }

    private static List<AffPart> furtherParts(String type) {
        return switch (type) {
            case "CLAS" -> List.of(TextPoolPart.SYMBOLS);
            case "PROG" -> List.of(TextPoolPart.values());
            case "FUGR" -> List.of(new FunctionGroupPart(), TextPoolPart.SYMBOLS);
            case "TABL" -> List.of(new TablePart());
            default -> List.of();
        };
    }
}

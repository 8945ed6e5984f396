package dev.abapformats.abapgit;

import dev.abapformats.abapgit.data.DataFolder;
import dev.abapformats.abapgit.data.DataHandler;
import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.objects.ObjectHandler;
import dev.abapformats.abapgit.objects.PoFiles;
import dev.abapformats.abapgit.types.XmlTypes;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.GitSupport;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;

/** abapGit: XML metadata and plain sources, in folders that stand for packages. */
@Component(service = FormatPlugin.class)
public final class AbapGitPlugin implements FormatPlugin {
    private final Map<String, FormatHandler> handlers = new ConcurrentHashMap<>();

    @Override
    public String id() {
        return AbapGit.FORMAT;
    }

    @Override
    public String description() {
        return "abapGit: XML metadata and sources, with a folder for each package";
    }

    @Override
    public Set<String> supportedTypes() {
        return SupportedTypes.ALL;
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return type.length() == 4 ? Optional.of(handlers.computeIfAbsent(type, ObjectHandler::new)) : Optional.empty();
    }

    @Override
    public String inFilename(String name) {
        return FileName.encode(name);
    }

    @Override
    public Optional<ParsedFilename> parseFilename(String filename) {
        return FileName.parse(filename)
                .map(file -> DataFolder.keyOf(filename)
                        .filter(key -> !key.equals(file.key()))
                        .map(key -> new ParsedFilename(key, null, "conf", "", FileName.JSON))
                        .orElseGet(() -> describe(file)));
    }

    @Override
    public List<FormatOption> options() {
        return List.of(
                new FormatOption(
                        Layout.FOLDER_LOGIC,
                        "How folders are named after packages. Without it: PREFIX where the names allow, otherwise FULL.",
                        List.of("PREFIX", "FULL", "MIXED")),
                new FormatOption(
                        PoFiles.SETTING,
                        "Where translations go. The XML, which is the default, has no place for some; gettext files have.",
                        List.of("inline", "po")),
                new FormatOption(
                        DataHandler.CLIENT,
                        "The client in new table content, which should be the one that pulls. Without it: the source's.",
                        List.of()));
    }

    @Override
    public Optional<String> lossWarning() {
        return Optional.of(
                "A pull makes the system match these files, so what is lost here is deleted from objects that exist there.");
    }

    @Override
    public Set<String> lossCauses() {
        return Set.copyOf(Resources.lines(AbapGitPlugin.class, "loss-causes.txt"));
    }

    @Override
    public List<String> firstMappings() {
        return Resources.lines(AbapGitPlugin.class, "first-mappings.txt");
    }

    @Override
    public List<String> releasedMappings(int generation) {
        return generation == 1 ? firstMappings() : Resources.lines(AbapGitPlugin.class, "second-mappings.txt");
    }

    @Override
    public Optional<RepositoryReader> reader() {
        return Optional.of(new AbapGitReader());
    }

    @Override
    public Optional<RepositoryWriter> writer() {
        return Optional.of(Layout::new);
    }

    @Override
    public Optional<GitSupport> git() {
        return Optional.of(new GitFiles());
    }

    private static ParsedFilename describe(FileName file) {
        int dot = file.suffix().lastIndexOf('.');
        String content = dot < 0 ? "" : file.suffix().substring(0, dot);
        String extension = file.suffix().substring(dot + 1);
        return content.startsWith("i18n.")
                ? new ParsedFilename(file.key(), null, "i18n", Languages.tagOfCode(content.substring(5)), extension)
                : new ParsedFilename(file.key(), null, content, "", extension);
    }

    private static final class SupportedTypes {
        static final Set<String> ALL = union();

        private static Set<String> union() {
            Set<String> types = new TreeSet<>(Vocabulary.types());
            AffTypes.all().stream()
                    .filter(type -> !types.contains(type) && XmlTypes.isJson(type))
                    .forEach(types::add);
            return Collections.unmodifiableSet(types);
        }
    }
}

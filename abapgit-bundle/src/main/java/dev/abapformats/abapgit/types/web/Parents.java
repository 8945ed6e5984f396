package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.text.Xml;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** abapGit finds the place of an ICF service or MIME object by its URL alone. */
public final class Parents {
    private static final String FOLDERS = "mimeFolders";
    private static final Pattern URL = Pattern.compile("<URL>([^<]+)</URL>");

    private final Map<String, Value> folders = new TreeMap<>();

    /** The key that the model knows an object by. That of an ICF service follows from its URL, not its file's name. */
    public ObjectKey keyOf(ObjectKey spelled, List<String> files, FileTree tree) {
        boolean isService = spelled.type().equals("SICF");
        String url = isService || spelled.type().equals("SMIM") ? urlIn(files, tree) : "";
        if (url.isEmpty()) {
            return spelled;
        }
        if (isService) {
            return new ObjectKey("SICF", WebTree.serviceName(spelled.name(), WebTree.parentOf(url)));
        }
        folders.put(url.toUpperCase(Locale.ROOT) + "/", new Text(spelled.name()));
        return spelled;
    }

    /** A repository's remainder with the ids of the MIME objects that were met, which older files leave to the URL. */
    public Struct addTo(Struct remainder) {
        return folders.isEmpty() ? remainder : remainder.with(FOLDERS, Struct.of(folders));
    }

    static String mimeFolderAt(String path, Repository repository) {
        Value id = repository
                .remainder()
                .dataFor(AbapGit.FORMAT)
                .struct(FOLDERS)
                .members()
                .get(path.toUpperCase(Locale.ROOT));
        return id == null ? "" : id.toString();
    }

    /** Refuses an object from elsewhere that has no URL, since a pull would fail on it. */
    static void require(Output output) {
        Struct properties = output.writing().properties();
        if (output.hints().isEmpty() && properties.text("parentPath").isEmpty()) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNSUPPORTED_TYPE,
                    "abapGit needs the path of the parent node, and the source has only its id. That is "
                            + properties.text("parentId") + "."));
        }
    }

    private static String urlIn(List<String> files, FileTree tree) {
        for (String path : files) {
            if (FileName.parse(FileTree.nameOf(path))
                    .filter(name -> name.suffix().equals(FileName.XML))
                    .isPresent()) {
                try {
                    Matcher url = URL.matcher(Xml.decode(path, tree.read(path)));
                    return url.find() ? Xml.parse(path, url.group()).text("URL") : "";
                } catch (IOException | FormatException reportedWhenRead) {
                    return "";
                }
            }
        }
        return "";
    }
}

package dev.abapformats.abapgit;

import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The content of {@code .abapgit.xml}.
 *
 * @param document the file as a tree
 */
record Descriptor(Struct document) {
    static final String FILE = ".abapgit.xml";

    private static final String VALUES = "asx:abap.asx:values.";

    /** What abapGit first called DATA: the escaped form of "(C_DATA)". */
    static final String EARLY_DATA = "_--28C_DATA_--29";

    /** These say how the files are laid out, which every format settles for itself. */
    private static final Set<String> LAYOUT = Set.of("NAME", "MASTER_LANGUAGE", "STARTING_FOLDER", "FOLDER_LOGIC");

    private static final Set<String> TOOL_SETTINGS = Set.of(
            "IGNORE",
            "I18N_LANGUAGES",
            "USE_LXE",
            "WITHOUT_TRANSLATION",
            "ORIGINAL_SYSTEM",
            "ABAP_LANGUAGE_VERSION",
            "VERSION_CONSTANT");

    private static final Map<String, String> WORDS =
            Map.of("REQUIREMENTS", "the software components that .abapgit.xml requires");

    static Descriptor read(String path, Bytes content) {
        String text = Xml.decode(path, content);
        Descriptor descriptor = new Descriptor(Xml.parse(path, text));
        if (descriptor.document.get(descriptor.data()).isEmpty()) {
            throw FormatException.malformed(
                    path, 1, "The file has no <DATA> in <asx:values>, so it is not abapGit's descriptor.");
        }
        String logic = descriptor.setting("FOLDER_LOGIC");
        if (!Set.of("", "PREFIX", "FULL", "MIXED").contains(logic)) {
            throw FormatException.malformed(
                    path,
                    TextFiles.lineAt(text, Math.max(text.indexOf("<FOLDER_LOGIC"), 0)),
                    "The folder logic \"" + logic + "\" is unknown. Use PREFIX, FULL or MIXED.");
        }
        return descriptor;
    }

    /** A descriptor of these settings, which are in abapGit's order. */
    static Descriptor of(Struct settings) {
        return new Descriptor(Struct.EMPTY.with("asx:abap", Document.envelope(Struct.EMPTY.with("DATA", settings))));
    }

    boolean isEarly() {
        return document.get(VALUES + "DATA").isEmpty()
                && document.get(VALUES + EARLY_DATA).isPresent();
    }

    private String data() {
        return VALUES + (isEarly() ? EARLY_DATA : "DATA");
    }

    Struct settings() {
        return document.struct(data());
    }

    String setting(String name) {
        return settings().text(name);
    }

    Descriptor with(String name, Value value) {
        return new Descriptor(document.with(data() + "." + name, value));
    }

    /** The tag of the main language. */
    String language() {
        String key = setting("MASTER_LANGUAGE");
        return key.isEmpty() ? "en" : Languages.tagOfKey(key);
    }

    Descriptor inLanguage(String tag) {
        return tag.equals(language())
                ? this
                : with("MASTER_LANGUAGE", new Text(Languages.keyOf(tag).orElse("E")));
    }

    /** Empty, or ending in a slash. */
    String startingFolder() {
        String folder = setting("STARTING_FOLDER").replaceAll("^/+|/+$", "");
        return folder.isEmpty() ? "" : folder + "/";
    }

    FolderLogic folderLogic() {
        return setting("FOLDER_LOGIC").isEmpty() ? FolderLogic.PREFIX : FolderLogic.valueOf(setting("FOLDER_LOGIC"));
    }

    IgnoreList ignoreList() {
        return new IgnoreList(Xml.elements(document.get(data() + ".IGNORE.item").orElse(null)).stream()
                .map(Value::toString)
                .toList());
    }

    List<Leftover> leftovers(String path) {
        Leftovers leftovers = new Leftovers();
        settings().members().forEach((name, value) -> {
            if (TOOL_SETTINGS.contains(name)) {
                leftovers.derived(path, name, "abapGit's own settings");
            } else if (!LAYOUT.contains(name)) {
                leftovers.authored(
                        path, name, WORDS.getOrDefault(name, "abapGit's repository setting " + name), "", value);
            }
        });
        return leftovers.list();
    }
}

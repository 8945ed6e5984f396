package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.TableDefinition;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Declares the files of one object type. */
public final class XmlType {
    private final ObjectType type;
    private final View sections = View.group("");
    private final Document document = new Document(sections);
    private final Map<String, String> rolesBySuffix = new LinkedHashMap<>();
    private final List<PullRule> rules = new ArrayList<>();
    private boolean usesGettext = true;
    private MainLanguage mainLanguage = MainLanguage.NONE;
    private String mark = "";
    private String languageTable = "";
    private String languageColumn = "";
    private @Nullable Document includeDocument;
    private OwnFiles ownFiles = OwnFiles.NONE;
    private String serializerVersion = Document.VERSION;
    private Consumer<Input> afterReading = input -> {};
    private Consumer<Output> beforeWriting = output -> {};

    XmlType(ObjectType type) {
        this.type = type;
    }

    public ObjectType type() {
        return type;
    }

    /** One of the tables that the type lays out. */
    public TableDefinition table(String name) {
        return type.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type + " lays out no table " + name));
    }

    /** The group of the metadata file's sections. */
    View sections() {
        return sections;
    }

    /** Appends sections to the metadata file. */
    public XmlType with(View... further) {
        sections.with(further);
        return this;
    }

    /** Names the cell that holds the original language. Without one, the repository's main language stands in. */
    public XmlType language(String table, String column) {
        languageTable = table;
        languageColumn = column;
        return this;
    }

    /** Declares a source by what follows the type in the name of its file. */
    public XmlType source(String suffix, String role) {
        rolesBySuffix.put(suffix, role);
        return this;
    }

    /** Gives each include a metadata file with the sections of the returned group. They are linked by NAME or PROGRAM. */
    View includes() {
        View group = View.group("");
        includeDocument = new Document(group);
        return group;
    }

    /** Adds a step between the sections and the mapping. */
    public XmlType afterReading(Consumer<Input> step) {
        afterReading = afterReading.andThen(step);
        return this;
    }

    /** Adds a step between the mapping and the sections. */
    public XmlType beforeWriting(Consumer<Output> step) {
        beforeWriting = beforeWriting.andThen(step);
        return this;
    }

    /** Says that this type's XML holds its translations, even in a repository that uses gettext files. */
    public XmlType withoutGettext() {
        usesGettext = false;
        return this;
    }

    /** Says that abapGit does not relabel the type's texts, and that it sees only those of the main language. */
    public XmlType onlyIn(MainLanguage texts) {
        mainLanguage = texts;
        return check(texts);
    }

    /** The texts that must be in the repository's main language. */
    public MainLanguage mainLanguage() {
        return mainLanguage;
    }

    /** Limits the mapping to the objects whose XML has this text. The others are kept as they are. */
    public XmlType onlyWith(String text) {
        mark = text;
        return this;
    }

    /** Whether the mapping is for the object with these files. */
    public boolean takes(ObjectFiles files) {
        return mark.isEmpty()
                || files.files().values().stream()
                        .anyMatch(file -> file.decode(StandardCharsets.UTF_8).contains(mark));
    }

    /** Whether the type's translations leave the XML in a repository whose pull reads gettext files for it. */
    public boolean usesGettext() {
        return usesGettext;
    }

    /** Adds a rule to those of the type's {@linkplain PullRules own file}. */
    public XmlType check(PullRule rule) {
        rules.add(rule);
        return this;
    }

    /** The rules that were added here. */
    public List<PullRule> rules() {
        return Collections.unmodifiableList(rules);
    }

    /** Prepares what was read for the mapping. */
    public void complete(Input input) {
        afterReading.accept(input);
    }

    /** Prepares what the mapping gave for the sections. */
    public void prepare(Output output) {
        beforeWriting.accept(output);
    }

    /** Declares files whose names follow from the object. */
    public XmlType ownFiles(OwnFiles files) {
        ownFiles = files;
        return this;
    }

    /** The files whose names follow from the object. */
    public OwnFiles ownFiles() {
        return ownFiles;
    }

    /** Names the version of the serializer, where it is not the first. */
    public XmlType serializerVersion(String version) {
        serializerVersion = version;
        return this;
    }

    /** The version of the serializer, by which abapGit tells how to read the files. */
    public String serializerVersion() {
        return serializerVersion;
    }

    /** The metadata file. */
    public Document document() {
        return document;
    }

    /** The metadata file of each include, if the type has such. */
    public Optional<Document> includeDocument() {
        return Optional.ofNullable(includeDocument);
    }

    /** The roles of the sources with fixed names, by what follows the type in those names. */
    public Map<String, String> rolesBySuffix() {
        return Collections.unmodifiableMap(rolesBySuffix);
    }

    /** Whether the XML names the object's original language. */
    public boolean namesLanguage() {
        return !languageTable.isEmpty();
    }

    /** The original language that the rows name, or empty. */
    public String languageIn(Tables tables) {
        return tables.first(languageTable).get(languageColumn);
    }
}

package dev.abapformats.abapgit.pull;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One object as abapGit's importer meets it. A path is the names of nested elements, joined by dots. */
public final class Pull {
    /** The types whose importer lists the step LXE in {@code get_deserialize_steps}. */
    private static final Set<String> GETTEXT_TYPES = Set.of("""
            CHDO CLAS DDLS DEVC DIAL DOMA DTEL ENQU FUGR INTF MSAG NROB PARA PINF PROG SCP1 SHI3 SHI5 SHLP SKTD SMTG TABL
            TOBJ TRAN TTYP TYPE VIEW WDYN XINX
            """.strip().split("\\s+"));

    /** The member of a repository's remainder that has the settings of {@code .abapgit.xml}. */
    public static final String SETTINGS = "settings";

    private final AbapObject object;
    private final Repository repository;
    private final Struct documents;
    private final Set<String> suffixes;
    private final String suffix;
    private final List<Finding> findings;
    private boolean isStopped;

    /**
     * Starts at the metadata file.
     *
     * @param documents the parsed XML files by suffix
     * @param suffixes what follows the type in the name of each of the object's files
     */
    public Pull(AbapObject object, Repository repository, Struct documents, Set<String> suffixes) {
        this(object, repository, documents, suffixes, FileName.XML, new ArrayList<>());
    }

    private Pull(
            AbapObject object,
            Repository repository,
            Struct documents,
            Set<String> suffixes,
            String suffix,
            List<Finding> findings) {
        this.object = object;
        this.repository = repository;
        this.documents = documents;
        this.suffixes = suffixes;
        this.suffix = suffix;
        this.findings = findings;
    }

    /** Whether a pull installs the gettext files of a type. */
    public static boolean readsGettext(String type) {
        return GETTEXT_TYPES.contains(type);
    }

    /** The same pull, looking at another of the object's XML files. */
    public Pull in(String otherSuffix) {
        return new Pull(object, repository, documents, suffixes, otherSuffix, findings);
    }

    /** What the files hold. */
    public AbapObject object() {
        return object;
    }

    /** The tag of the repository's main language, in which abapGit does all its work. */
    public String mainLanguage() {
        return repository.originalLanguage();
    }

    /** The settings of {@code .abapgit.xml}; none while a new repository is being written. */
    public Struct settings() {
        return settingsOf(repository);
    }

    /** The settings in a repository's {@code .abapgit.xml}; none if it is in another format. */
    public static Struct settingsOf(Repository repository) {
        return repository.remainder().dataFor(AbapGit.FORMAT).struct(SETTINGS);
    }

    /** What follows the type in the name of each of the object's files. */
    public Set<String> suffixes() {
        return suffixes;
    }

    /** The XML file at hand; empty if the object has none. */
    public Struct document() {
        return documents.members().get(suffix) instanceof Struct document ? document : Struct.EMPTY;
    }

    /** The elements at a path that have children. */
    public List<Struct> rows(String path) {
        return new ValueList(elements(path)).structs();
    }

    /** The texts at a path that are not blank. */
    public List<String> texts(String path) {
        return elements(path).stream()
                .filter(element -> element instanceof Text text && !text.value().isBlank())
                .map(Value::toString)
                .toList();
    }

    /** The first text at a path, or empty. */
    public String text(String path) {
        return texts(path).stream().findFirst().orElse("");
    }

    /** Whether there is any content at a path. */
    public boolean has(String path) {
        return !rows(path).isEmpty() || !texts(path).isEmpty();
    }

    /** Notes an error that abapGit raises. The remedy is a sentence that can stand alone, as it does in a summary. */
    public void refuses(String path, String value, String fault, String remedy) {
        findings.add(Finding.failure(Codes.IMPORT_REFUSED, suffix, path, value, fault)
                .withRemedy(remedy));
    }

    /** Notes that one of the {@link #rows} at a path has in an element what an earlier one has. */
    @SuppressWarnings("ReferenceEquality")
    public void repeats(String path, Struct row, String element, String message) {
        List<Value> all = elements(path);
        int index = IntStream.range(0, all.size())
                .filter(i -> all.get(i) == row)
                .findFirst()
                .orElse(-1);
        findings.add(Finding.failure(Codes.DUPLICATE, suffix, path + "." + element, row.text(element), message)
                .inRow(index + 1));
    }

    /** Notes an error under a code that says more than that abapGit raises it. */
    public void fails(String code, String path, String value, String message) {
        findings.add(Finding.failure(code, suffix, path, value, message));
    }

    /** Notes an error unless the object has a file, which the element at a path calls for. */
    public void needsFile(String wanted, String path, String value) {
        if (!suffixes.contains(wanted)) {
            fails(
                    wanted.endsWith("." + FileName.XML) && !wanted.startsWith("source.")
                            ? Codes.MISSING_METADATA
                            : Codes.MISSING_SOURCE,
                    path,
                    value,
                    "The object needs " + new FileName(object.key(), wanted) + ". Add that file.");
        }
    }

    /**
     * Notes content that a pull silently drops or overwrites.
     *
     * @param what it in words that are the same for every object, with an id that {@code loss-causes.txt} lists
     * @param detail sentences about this object, or empty
     */
    public void discards(String path, Cause what, String detail) {
        findings.add(Finding.discard(suffix, path, what, detail));
    }

    void stop() {
        isStopped = true;
    }

    public boolean isStopped() {
        return isStopped;
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    private List<Value> elements(String path) {
        List<Value> level = List.of(Document.sectionsOf(document()));
        for (String name : path.split("\\.")) {
            List<Value> children = new ArrayList<>();
            for (Struct parent : new ValueList(level).structs()) {
                children.addAll(Xml.elements(parent.members().get(name)));
            }
            level = children;
        }
        return level;
    }
}

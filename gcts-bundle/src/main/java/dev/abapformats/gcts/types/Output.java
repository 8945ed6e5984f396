package dev.abapformats.gcts.types;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** One object's files on their way from a mapping. */
public final class Output {
    private final Writing writing;
    private final Struct hints;
    private final boolean isForeign;
    private final Map<FileName, Tables> tableFiles = new LinkedHashMap<>();
    private final Map<FileName, String> textFiles = new LinkedHashMap<>();

    /**
     * Starts from a mapping's rows.
     *
     * @param isForeign whether gCTS has never held the object, so that what gCTS requires may be missing
     */
    public Output(Writing writing, Struct hints, boolean isForeign) {
        this.writing = writing;
        this.hints = hints;
        this.isForeign = isForeign;
        tableFiles.put(FileName.mainOf(key()), writing.tables());
    }

    /** The rows for each file of rows. */
    public Map<FileName, Tables> tableFiles() {
        return tableFiles;
    }

    /** The content of each text file. */
    public Map<FileName, String> textFiles() {
        return textFiles;
    }

    public Writing writing() {
        return writing;
    }

    public Struct hints() {
        return hints;
    }

    public boolean isForeign() {
        return isForeign;
    }

    public ObjectKey key() {
        return writing.object().key();
    }

    public String name() {
        return writing.name();
    }

    public Tables tables() {
        return writing.tables();
    }

    public Tables tablesIn(FileName file) {
        return tableFiles.computeIfAbsent(file, name -> new Tables());
    }

    /** The sources whose roles start alike, by the rest of the role. */
    public Map<String, String> sources(String prefix) {
        Map<String, String> found = new TreeMap<>();
        writing.object().sources().forEach((role, text) -> {
            if (role.startsWith(prefix) && role.length() > prefix.length()) {
                found.put(role.substring(prefix.length()), text);
            }
        });
        return found;
    }

    /** Adds a text file. Its last line has no line end. */
    public void lines(FileName file, String text) {
        textFiles.put(file, text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }

    /** Adds the directory row of a program that the system maintains. */
    public Row addProgram(String program, String kind) {
        return asGenerated(tables().add("TRDIR").set("NAME", program).set("SUBC", kind));
    }

    public static Row asGenerated(Row program) {
        return program.set("DBAPL", "S")
                .set("DBNA", "D$")
                .set("APPL", "S")
                .set("FIXPT", true)
                .set("LDBNAME", "D$S")
                .fill("UCCHECK", "X");
    }
}

package dev.abapformats.gcts.types;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.tree.Draft;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One object's files on their way to a mapping. */
public final class Input {
    private final ObjectKey key;
    private final Map<FileName, Value> files = new LinkedHashMap<>();
    private final Nametabs nametabs;
    private final FormatContext context;
    private final Tables tables;
    private final Map<String, String> sources = new TreeMap<>();
    private final Draft hints = new Draft();

    /** Starts from parsed files by name. */
    public Input(ObjectKey key, Struct parsed, Nametabs nametabs, FormatContext context) {
        this.context = context;
        this.key = key;
        this.nametabs = nametabs;
        parsed.members().forEach((name, value) -> {
            if (!(value instanceof Bytes)) {
                FileName.parse(name).ifPresent(file -> files.put(file, value));
            }
        });
        this.tables = tablesIn(FileName.mainOf(key));
    }

    /** The rows for the mapping; at first those of the main file. */
    public Tables tables() {
        return tables;
    }

    /** The sources found so far, by role. */
    public Map<String, String> sources() {
        return sources;
    }

    /** What writing needs to give the same files again, and the model has no place for. */
    public Draft hints() {
        return hints;
    }

    public FormatContext context() {
        return context;
    }

    public ObjectKey key() {
        return key;
    }

    public List<FileName> files(String part, String suffix) {
        return files.keySet().stream().filter(file -> file.is(part, suffix)).toList();
    }

    /** A text file's lines, each with its line end. gCTS only joins them. */
    public Optional<String> lines(FileName file) {
        return files.get(file) instanceof Text text
                ? Optional.of(text.value().isEmpty() ? "" : text.value() + "\n")
                : Optional.empty();
    }

    public void takeSource(String role, FileName file) {
        lines(file).ifPresent(text -> sources.put(role, text));
    }

    public Tables tablesIn(FileName file) {
        Tables read = new Tables();
        if (files.get(file) instanceof Struct content) {
            content.members()
                    .forEach((table, rows) -> nametabs.find(table).ifPresent(nametab -> {
                        for (Struct row : ((ValueList) rows).structs()) {
                            read.add(nametab.table(), nametab.read(row));
                        }
                    }));
        }
        return read;
    }
}

package dev.abapformats.engine.carry;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a carry folder, in place of any that the target has. */
public final class CarryWriter {

    private final Sink output;
    private final Map<List<String>, Integer> coverages = new HashMap<>();
    private final StringBuilder index = new StringBuilder();

    /** Takes the folder's files, by their path in the repository. */
    @FunctionalInterface
    public interface Sink {
        void put(String path, Bytes content) throws IOException;
    }

    public CarryWriter(Sink output) {
        this.output = output;
    }

    /** Stores an object, given its origin's files by path. */
    public void add(CarriedObject object, Map<String, Bytes> files) throws IOException {
        for (Map.Entry<String, Bytes> file : files.entrySet()) {
            store(file.getKey(), file.getValue());
        }
        addLine(object.toJson(coverages));
    }

    /** Stores a file; the content is null if the origin has none. */
    public void add(CarriedFile file, @Nullable Bytes content) throws IOException {
        if (content != null) {
            store(file.path(), content);
        }
        addLine(file.toJson());
    }

    public void finish(CarryHeader header) throws IOException {
        addLine(CarryFolder.END);
        output.put(CarryFolder.INDEX, Bytes.utf8(index.toString()));
        output.put(CarryHeader.PATH, Bytes.utf8(JsonText.pretty(header.toJson())));
        // Whatever the repository's settings are, git must neither convert nor ignore these files.
        output.put(SafePaths.CARRY + ".gitattributes", Bytes.utf8("* -text -filter -ident linguist-generated\n"));
        output.put(SafePaths.CARRY + ".gitignore", Bytes.utf8("!*\n"));
    }

    private void store(String path, Bytes content) throws IOException {
        output.put(CarryFolder.placeOf(path), content);
    }

    private void addLine(Struct line) {
        index.append(JsonText.compact(line)).append('\n');
    }
}

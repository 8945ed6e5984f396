package dev.abapformats.commands.git.sync;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.commands.git.process.TreeListing;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What one commit changes in a side's folder. */
record FileChanges(Map<String, Bytes> written, List<String> removed) {
    static final FileChanges NONE = new FileChanges(Map.of(), List.of());

    static FileChanges between(TreeListing before, MemoryTree after) throws IOException {
        Map<String, Bytes> written = new TreeMap<>();
        for (Map.Entry<String, Bytes> file : after.files().entrySet()) {
            if (!before.ids().containsKey(file.getKey())
                    || !before.read(file.getKey()).equals(file.getValue())) {
                written.put(file.getKey(), file.getValue());
            }
        }
        return new FileChanges(
                written,
                before.paths().stream()
                        .filter(path -> !after.files().containsKey(path))
                        .toList());
    }

    boolean isEmpty() {
        return written.isEmpty() && removed.isEmpty();
    }
}

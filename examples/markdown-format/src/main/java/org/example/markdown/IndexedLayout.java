package org.example.markdown;

import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps all pages in one folder, so that a link is a file name, and lists them by package. */
final class IndexedLayout implements RepositoryLayout {
    @Override
    public String pathOf(AbapObject object, String filename) {
        return "objects/" + filename;
    }

    @Override
    public Map<String, Bytes> descriptors(List<ObjectEntry> objects) {
        Map<String, StringBuilder> packages = new TreeMap<>();
        for (ObjectEntry entry : objects) {
            packages.computeIfAbsent(entry.packageName(), name -> new StringBuilder())
                    .append("- "
                            + Markdown.link(
                                    entry.key().toString(), entry.files().get(0)) + "\n");
        }
        StringBuilder index = new StringBuilder("# Objects\n");
        packages.forEach((name, list) ->
                index.append("\n## " + (name.isEmpty() ? "No package" : Markdown.text(name)) + "\n\n" + list));
        return Map.of("objects.md", Bytes.utf8(index.toString()));
    }
}

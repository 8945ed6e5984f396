package dev.abapformats.gcts.types.web;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How gCTS stores a BSP application: for each page a cluster of its lines, one of its types and one of its handlers. */
public final class WapaStorage implements Storage {
    private static final String CLUSTERS = "O2PAGCON";
    private static final int WIDTH = 255;

    private enum Part {
        PD("page/", "CONTENT", "[{C" + WIDTH + "}]"),
        TY("types/", "TYPESOURCE", "[STRING]"),
        /** No system-written sample has a handler, so its code stays in the cluster, and its row is reported. */
        EV("", "EVHANDLER", "[C30 [STRING]]");

        final String role;
        final String item;
        final String notation;

        Part(String role, String item, String notation) {
            this.role = role;
            this.item = item;
            this.notation = notation;
        }
    }

    @Override
    public void read(Input input) {
        String file = FileName.mainOf(input.key()).toString();
        Map<String, List<Row>> rows = input.tables().remove(CLUSTERS).stream()
                .filter(row -> row.is("VERSION", "A"))
                .collect(Collectors.groupingBy(row -> row.get("OBJTYPE") + row.get("PAGEKEY")));
        Map<String, Value> earlier = new TreeMap<>();
        for (Row page : input.tables().rows("O2PAGDIR")) {
            for (Part part : Part.values()) {
                String id = part + page.get("PAGEKEY");
                if (rows.containsKey(id)) {
                    Bytes bytes = ClusterRows.USUAL.join(file, rows.get(id));
                    earlier.put(
                            id,
                            Struct.EMPTY
                                    .with("cluster", bytes)
                                    .with("digest", Sha256.hex(read(input, page, part, Cluster.read(file, bytes)))));
                }
            }
        }
        input.hints().set(CLUSTERS, Struct.of(earlier));
    }

    private static String read(Input input, Row page, Part part, Cluster cluster) {
        StringBuilder source = new StringBuilder();
        if (part != Part.EV) {
            cluster.rows(part.item).forEach(line -> source.append(line.get(0)).append('\n'));
        }
        String text = TextFiles.withLf(source.toString());
        if (part == Part.PD) {
            page.set("PARSED", cluster.get("XML_SOURCE") instanceof Bytes copy && copy.size() > 0);
        }
        if (part == Part.PD || !text.isEmpty()) {
            input.sources().put(part.role + page.get("PAGENAME"), text);
        }
        return text;
    }

    @Override
    public void write(Output output) {
        Map<String, Value> earlier = output.hints().struct(CLUSTERS).members();
        for (Row page : output.tables().rows("O2PAGDIR")) {
            for (Part part : page.is("PAGETYPE", "C") ? List.<Part>of() : List.of(Part.values())) {
                String source = part == Part.EV ? "" : output.writing().source(part.role + page.get("PAGENAME"));
                // SAP's compressor gives other bytes than ours, so its cluster stands for as long as the source does.
                Bytes cluster = earlier.get(part + page.get("PAGEKEY")) instanceof Struct known
                                && known.text("digest").equals(Sha256.hex(source))
                                && known.members().get("cluster") instanceof Bytes bytes
                        ? bytes
                        : export(part, source);
                Row key = new Row()
                        .set("APPLNAME", output.name())
                        .set("PAGEKEY", page.get("PAGEKEY"))
                        .set("OBJTYPE", part.name());
                ClusterRows.USUAL
                        .split(cluster, key)
                        .forEach(row -> output.tables().add(CLUSTERS, row));
            }
        }
    }

    private static Bytes export(Part part, String source) {
        List<List<Text>> lines = new ArrayList<>();
        if (!source.isEmpty()) {
            for (String line :
                    (source.endsWith("\n") ? source.substring(0, source.length() - 1) : source).split("\n", -1)) {
                lines.add(List.of(new Text(line)));
            }
        }
        ClusterWriter cluster = new ClusterWriter().add(part.item, part.notation, lines);
        return (part == Part.PD ? cluster.add("XML_SOURCE", "XSTRING", Bytes.utf8("")) : cluster).compressed();
    }
}

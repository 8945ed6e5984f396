package dev.abapformats.gcts.types.web;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.Payload;
import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.net.URLConnection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** How gCTS stores an object of the MIME repository. A file has a version, with a cluster of facts and one of content. */
public final class SmimStorage implements Storage {
    private static final String CLUSTERS = "SMIMCONT1";
    private static final String FACTS = "IN";
    private static final String CONTENT = "IR";
    private static final int LINE = 1022;

    @Override
    public void read(Input input) {
        Tables tables = input.tables();
        Nodes.of(input.context()).place(WebTree.SMIM, tables.first("SMIMLOIO").get("PROP08"), input);
        String language = tables.first("TADIR").get("MASTERLANG");
        Optional<Row> version = tables.remove("SMIMPHF").stream()
                .filter(row -> row.is("LANGU", language))
                .findFirst();
        if (version.isEmpty()) {
            return;
        }
        tables.add("SMIMPHF", version.get());
        String file = FileName.mainOf(input.key()).toString();
        for (String kind : List.of(FACTS, CONTENT)) {
            Bytes cluster = ClusterRows.USUAL.join(
                    file,
                    tables.rows(CLUSTERS).stream()
                            .filter(row -> row.is("RELID", kind)
                                    && row.is("PHIO_ID", version.get().get("PHIO_ID")))
                            .toList());
            if (cluster.size() > 0) {
                input.hints().set(kind, cluster);
                if (kind.equals(CONTENT)) {
                    Payload.read(contentOf(file, cluster), tables, input.sources());
                } else {
                    // The facts repeat the rows, so they are decoded only to find damage.
                    Cluster.read(file, cluster);
                }
            }
        }
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        Row head = tables.first("SMIMLOIO");
        head.set(
                "PROP08",
                Nodes.of(output.writing().context())
                        .parentIdOf(WebTree.SMIM, output.writing().object()));
        tables.rows("SMIMLOIOT").forEach(text -> text.set("LO_CLASS", head.get("LO_CLASS")));
        tables.retain("SMIMLOPR", row -> row.has("PROP_VALUE"));
        if (!head.is("LO_CLASS", "M_FOLDER")) {
            writeFile(output, head);
        }
    }

    private static void writeFile(Output output, Row head) {
        Tables tables = output.tables();
        Bytes content = Payload.of(output.writing().object());
        Row version = (tables.rows("SMIMPHF").isEmpty() ? tables.add("SMIMPHF") : tables.first("SMIMPHF"))
                .set("LANGU", output.writing().language())
                .set("LOIO_ID", output.name())
                .fill("PHIO_ID", WebTree.SMIM.idOf(output.name()))
                .fill("FILE_NAME", head.get("PROP09"))
                .fill("MIMETYPE", mimeTypeOf(head.get("PROP09")))
                .set("PH_CLASS", head.get("LO_CLASS").replaceFirst("_L$", "_P"))
                .set("FILE_SIZE", content.size());
        tables.add("SMIMPHIO")
                .fillFrom(version)
                .set("LO_CLASS", head.get("LO_CLASS"))
                .set("DESCRIPT", output.writing().object().description())
                .set("PROP09", head.get("PROP09"));
        boolean isSame = output.hints().members().get(CONTENT) instanceof Bytes earlier
                && contentOf("", earlier).equals(content);
        for (String kind : List.of(FACTS, CONTENT)) {
            Bytes cluster = isSame && output.hints().members().get(kind) instanceof Bytes earlier
                    ? earlier
                    : export(kind, version, content);
            Row key = new Row().fillFrom(version).set("RELID", kind).set("PH_CLASS", "");
            ClusterRows.USUAL.split(cluster, key).forEach(row -> tables.add(CLUSTERS, row));
        }
    }

    /** A system too goes by the extension in the URL where a pull brings no type. */
    private static String mimeTypeOf(String name) {
        return Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "application/octet-stream");
    }

    private static Bytes export(String kind, Row version, Bytes content) {
        Text name = new Text(version.get("FILE_NAME"));
        Decimal size = Decimal.of(content.size());
        if (kind.equals(FACTS)) {
            return new ClusterWriter()
                    .add(
                            "INFO_CLUSTER",
                            "[C255 I4 C128 C1 N14 N14]",
                            List.of(List.of(name, size, new Text(version.get("MIMETYPE")), new Text("X"))))
                    .add("DOC_INFO", "{C10 N14 N14}", ValueList.EMPTY)
                    .compressed();
        }
        ValueList lines = ValueList.of(
                RawLines.split(content, LINE).stream().map(ValueList::of).toList());
        return new ClusterWriter()
                .add("PHIO_CLUSTER", "[C255 I4 [X" + LINE + "] [C" + LINE + "]]", List.of(List.of(name, size, lines)))
                .compressed();
    }

    private static Bytes contentOf(String file, Bytes cluster) {
        List<List<Value>> parts = Cluster.read(file, cluster).rows("PHIO_CLUSTER");
        if (parts.size() != 1
                || parts.get(0).size() != 4
                || !(parts.get(0).get(1) instanceof Decimal size)
                || !Cluster.rowsOf(parts.get(0).get(3)).isEmpty()) {
            throw Cluster.damaged(file, "it does not hold the bytes of just one file");
        }
        return RawLines.read(
                file, Cluster.rowsOf(parts.get(0).get(2)), size.value().intValue());
    }
}

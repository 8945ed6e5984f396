package dev.abapformats.gcts.cluster;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.mapping.Row;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;

/**
 * The rows that a cluster is spread over: SRTF2 counts them, CLUSTD holds a piece, and CLUSTR says how much of it.
 *
 * @param width the bytes of the table's column CLUSTD
 */
public record ClusterRows(int width) {
    /** The rows of most cluster tables. */
    public static final ClusterRows USUAL = new ClusterRows(2886);

    /** A row that lacks more bytes than this is taken to be cut off. */
    private static final int MOST_ZEROS = 32;

    /** The cluster in the rows of one key; empty if there are none. */
    public Bytes join(String file, List<Row> rows) {
        ByteArrayOutputStream cluster = new ByteArrayOutputStream();
        int expected = 0;
        for (Row row : rows.stream()
                .sorted(Comparator.comparingInt(each -> each.number("SRTF2")))
                .toList()) {
            if (count(file, row, "SRTF2") != expected++) {
                throw Cluster.damaged(file, "SRTF2 does not count its rows from 0 without a gap");
            }
            byte[] piece = decode(file, row.get("CLUSTD"));
            int used = count(file, row, "CLUSTR");
            if (used == 0) {
                throw Cluster.damaged(file, "CLUSTR says that a row holds nothing");
            }
            // gCTS drops the zeros at the start of a raw value. Rows of other writers may end where the cluster does.
            boolean endsEarly = width - piece.length > MOST_ZEROS;
            int missing = piece.length == used ? 0 : (endsEarly ? used : width) - piece.length;
            int dropped = missing > 0 && missing <= Math.min(used, MOST_ZEROS) ? missing : 0;
            if (used > piece.length + dropped) {
                throw Cluster.damaged(file, "CLUSTD is shorter than CLUSTR says");
            }
            cluster.writeBytes(new byte[dropped]);
            cluster.write(piece, 0, used - dropped);
        }
        return Bytes.of(cluster.toByteArray());
    }

    private static int count(String file, Row row, String column) {
        String cell = row.get(column).strip();
        if (!cell.matches("\\d{0,9}")) {
            throw Cluster.damaged(file, column + " is no number that it can hold");
        }
        return row.number(column);
    }

    /** The rows for a cluster, each with the other cells of {@code head}. */
    public List<Row> split(Bytes cluster, Row head) {
        byte[] bytes = cluster.toArray();
        List<Row> rows = new ArrayList<>();
        for (int start = 0; start < bytes.length; start += width) {
            rows.add(new Row()
                    .fillFrom(head)
                    .set("SRTF2", rows.size())
                    .set("CLUSTR", Math.min(width, bytes.length - start))
                    .set(
                            "CLUSTD",
                            Base64.getEncoder().encodeToString(Arrays.copyOfRange(bytes, start, start + width))));
        }
        return rows;
    }

    /** The cluster, or piece of one, in a raw cell. */
    public static byte[] decode(String file, String cell) {
        try {
            return Base64.getDecoder().decode(cell);
        } catch (IllegalArgumentException e) {
            throw Cluster.damaged(file, "its cell is not base64");
        }
    }
}

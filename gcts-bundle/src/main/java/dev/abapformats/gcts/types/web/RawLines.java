package dev.abapformats.gcts.types.web;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.cluster.Cluster;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file as a table of lines of bytes, of which the last is filled up. */
final class RawLines {
    private RawLines() {}

    /** The file in the lines of a cluster, which must have as many bytes as is stated. */
    static Bytes read(String file, List<List<Value>> lines, int size) {
        Bytes content = join(lines, size);
        int allButLast = join(lines.subList(0, Math.max(lines.size() - 1, 0)), Integer.MAX_VALUE)
                .size();
        if (content.size() != size || size < allButLast) {
            throw Cluster.damaged(file, "its lines do not fit the size that is stated for the file");
        }
        return content;
    }

    /** The first {@code size} bytes of the lines. */
    static Bytes join(List<List<Value>> lines, int size) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (List<Value> line : lines) {
            if (line.get(0) instanceof Bytes bytes) {
                file.writeBytes(bytes.toArray());
            }
        }
        return Bytes.of(Arrays.copyOf(file.toByteArray(), Math.max(Math.min(size, file.size()), 0)));
    }

    static List<List<Bytes>> split(Bytes file, int width) {
        byte[] bytes = file.toArray();
        List<List<Bytes>> lines = new ArrayList<>();
        for (int start = 0; start < bytes.length; start += width) {
            lines.add(List.of(Bytes.of(Arrays.copyOfRange(bytes, start, start + width))));
        }
        return lines;
    }
}

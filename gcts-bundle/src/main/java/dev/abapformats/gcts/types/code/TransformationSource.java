package dev.abapformats.gcts.types.code;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.gcts.files.Column;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** A transformation's source: a table of 255-character lines, exported to a compressed cluster that spans rows. */
final class TransformationSource implements Storage {
    private static final String TABLE = "O2XSLTDESC";
    private static final String CLUSTER = "cluster";
    private static final int ROW_BYTES = 2886;
    private static final int LINE_CHARS = 255;
    private static final HexFormat HEX = HexFormat.of();
    private static final String OBJECT_HEAD = "030e00000001fe0000000008" + "00".repeat(20)
            + HEX.formatHex(TABLE.substring(2).getBytes(UTF_16LE));
    private static final byte[] TABLE_START =
            HEX.parseHex(OBJECT_HEAD + "ad0e00000001feaa0000000001feae0e00000001febe000001fe");
    private static final byte[] LINE_START = HEX.parseHex("bc000001fe");
    private static final byte LINE_END = (byte) 0xBD;
    private static final byte[] TABLE_END = HEX.parseHex("bf04");

    @Override
    public void read(Input input) {
        String file = FileName.mainOf(input.key()).toString();
        ByteArrayOutputStream cluster = new ByteArrayOutputStream();
        for (Row row : input.tables().rows(TABLE)) {
            try {
                cluster.writeBytes(Arrays.copyOf(
                        Base64.getDecoder().decode(row.get("CLUSTD")),
                        Math.max(Math.min(row.number("CLUSTR"), ROW_BYTES), 0)));
            } catch (IllegalArgumentException e) {
                throw FormatException.malformed(file, 0, TABLE + ".CLUSTD is not base64.");
            }
        }
        if (cluster.size() > 0) {
            input.sources().put(AbapObject.MAIN, sourceIn(file, cluster.toByteArray()));
            // SAP's compressor gives other bytes than ours, so its cluster stands for as long as the source does.
            input.hints().set(CLUSTER, Bytes.of(cluster.toByteArray()));
        }
    }

    @Override
    public void write(Output output) {
        if (!output.writing().object().sources().containsKey(AbapObject.MAIN)) {
            return;
        }
        String source = output.writing().source(AbapObject.MAIN);
        byte[] cluster = output.hints().members().get(CLUSTER) instanceof Bytes earlier
                        && sourceIn("", earlier.toArray()).equals(source)
                ? earlier.toArray()
                : Cluster.pack(export(source));
        Row head = output.tables().remove(TABLE).get(0);
        for (int start = 0; start < cluster.length; start += ROW_BYTES) {
            byte[] piece = Arrays.copyOfRange(cluster, start, Math.min(start + ROW_BYTES, cluster.length));
            output.tables()
                    .add(TABLE)
                    .fillFrom(head)
                    .set("SRTF2", start / ROW_BYTES)
                    .set("CLUSTR", piece.length)
                    .set("CLUSTD", Base64.getEncoder().encodeToString(piece));
        }
    }

    private static String sourceIn(String file, byte[] cluster) {
        byte[] data = Cluster.unpack(file, cluster);
        StringJoiner source = new StringJoiner("\n");
        int at = TABLE_START.length + Integer.BYTES;
        int size = LINE_START.length + 2 * LINE_CHARS + 1;
        for (; at + size <= data.length && has(data, at, LINE_START); at += size) {
            source.add(Column.withoutPadding(new String(data, at + LINE_START.length, 2 * LINE_CHARS, UTF_16LE)));
        }
        if (!has(data, at, TABLE_END) || at + TABLE_END.length != data.length) {
            throw FormatException.malformed(
                    file, 0, "The cluster in " + TABLE + " does not hold just the lines of a transformation.");
        }
        return TextFiles.withLf(source.toString());
    }

    private static byte[] export(String source) {
        List<String> lines = new ArrayList<>();
        for (String line : source.split("\n", -1)) {
            for (int start = 0; start == 0 || start < line.length(); start += LINE_CHARS) {
                lines.add(line.substring(start, Math.min(start + LINE_CHARS, line.length())));
            }
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.writeBytes(TABLE_START);
        data.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(lines.size()).array());
        for (String line : lines) {
            data.writeBytes(LINE_START);
            data.writeBytes((line + " ".repeat(LINE_CHARS - line.length())).getBytes(UTF_16LE));
            data.write(LINE_END);
        }
        data.writeBytes(TABLE_END);
        return data.toByteArray();
    }

    private static boolean has(byte[] data, int at, byte[] wanted) {
        return at + wanted.length <= data.length
                && Arrays.equals(data, at, at + wanted.length, wanted, 0, wanted.length);
    }
}

package dev.abapformats.gcts.types.code;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.toolkit.text.Limit;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** SAP's compressed data cluster: a header, then DEFLATE that starts a few bits into its first byte. */
final class Cluster {
    private static final byte[] HEADER = HexFormat.of().parseHex("ff060201020280003431303300000000");
    private static final byte[] MAGIC = HexFormat.of().parseHex("121f9d02");
    private static final int STREAM = HEADER.length + Integer.BYTES + MAGIC.length;

    private Cluster() {}

    static byte[] unpack(String file, byte[] cluster) {
        if (cluster.length <= STREAM
                || !Arrays.equals(cluster, STREAM - MAGIC.length, STREAM - 1, MAGIC, 0, MAGIC.length - 1)) {
            throw damaged(file);
        }
        long size = Integer.toUnsignedLong(
                ByteBuffer.wrap(cluster).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER.length));
        if (size > Math.min(Limit.CLUSTER_SIZE.value(), Integer.MAX_VALUE - 8)) {
            throw Limit.CLUSTER_SIZE.exceeded(file, 0, "The cluster's unpacked size");
        }
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(aligned(cluster));
            // The stated size is only a claim, so memory grows with what really comes out.
            ByteArrayOutputStream data = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 14];
            for (int count = inflater.inflate(buffer);
                    count > 0 && data.size() <= size;
                    count = inflater.inflate(buffer)) {
                data.write(buffer, 0, count);
            }
            if (data.size() != size) {
                throw damaged(file);
            }
            return data.toByteArray();
        } catch (DataFormatException e) {
            throw damaged(file);
        } finally {
            inflater.end();
        }
    }

    static byte[] pack(byte[] data) {
        byte[] stream = FixedDeflate.compress(data, 2);
        return ByteBuffer.allocate(STREAM + stream.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(HEADER)
                .putInt(data.length)
                .put(MAGIC)
                .put(stream)
                .array();
    }

    /** The lowest two bits say how many more to skip. */
    private static byte[] aligned(byte[] cluster) {
        int skip = 2 + (cluster[STREAM] & 3);
        byte[] stream = new byte[cluster.length - STREAM + 1];
        for (int i = STREAM; i < cluster.length; i++) {
            int next = i + 1 < cluster.length ? cluster[i + 1] & 0xFF : 0;
            stream[i - STREAM] = (byte) ((next << 8 | (cluster[i] & 0xFF)) >> skip);
        }
        return stream;
    }

    private static FormatException damaged(String file) {
        return FormatException.malformed(
                file, 0, "The compressed cluster in CLUSTD is damaged. Export the object again.");
    }
}

package dev.abapformats.gcts.cluster;

import dev.abapformats.toolkit.text.Limit;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The body of a compressed cluster: its unpacked size, then DEFLATE that starts a few bits into its first byte. */
final class Compression {
    private static final byte[] MAGIC = HexFormat.of().parseHex("121f9d02");
    private static final int STREAM = Integer.BYTES + MAGIC.length;

    private Compression() {}

    static byte[] unpack(String file, byte[] body) {
        if (body.length <= STREAM
                || !Arrays.equals(body, STREAM - MAGIC.length, STREAM - 1, MAGIC, 0, MAGIC.length - 1)) {
            throw Cluster.damaged(file, "its compressed data cannot be unpacked");
        }
        long size = Integer.toUnsignedLong(
                ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN).getInt(0));
        if (size > Math.min(Limit.CLUSTER_SIZE.value(), Integer.MAX_VALUE - 8)) {
            throw Limit.CLUSTER_SIZE.exceeded(file, 0, "The cluster's unpacked size");
        }
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(aligned(body));
            // The stated size is only a claim, so memory grows with what really comes out.
            ByteArrayOutputStream data = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 14];
            for (int count = inflater.inflate(buffer);
                    count > 0 && data.size() <= size;
                    count = inflater.inflate(buffer)) {
                data.write(buffer, 0, count);
            }
            if (data.size() != size) {
                throw Cluster.damaged(file, "its compressed data cannot be unpacked");
            }
            return data.toByteArray();
        } catch (DataFormatException e) {
            throw Cluster.damaged(file, "its compressed data cannot be unpacked");
        } finally {
            inflater.end();
        }
    }

    static byte[] pack(byte[] data) {
        byte[] stream = FixedDeflate.compress(data, 2);
        return ByteBuffer.allocate(STREAM + stream.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(data.length)
                .put(MAGIC)
                .put(stream)
                .array();
    }

    /** The lowest two bits say how many more to skip. */
    private static byte[] aligned(byte[] body) {
        int skip = 2 + (body[STREAM] & 3);
        byte[] stream = new byte[body.length - STREAM + 1];
        for (int i = STREAM; i < body.length; i++) {
            int next = i + 1 < body.length ? body[i + 1] & 0xFF : 0;
            stream[i - STREAM] = (byte) ((next << 8 | (body[i] & 0xFF)) >> skip);
        }
        return stream;
    }
}

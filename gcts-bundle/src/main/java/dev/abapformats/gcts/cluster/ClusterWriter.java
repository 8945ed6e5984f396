package dev.abapformats.gcts.cluster;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;

/**
 * Writes a data cluster. Values have the form that {@link Cluster} gives; a field that is missing is initial, and one
 * that is too long is cut. Types are written so, and alignment follows from them:
 *
 * <pre>
 * C30 N4 D8 T6        characters, with their number
 * X255 I4 s2 b1 P16.7 bytes and numbers, with their size in bytes
 * STRING XSTRING
 * {C10 (C2 N4) I4}    a structure, with an include
 * [C10 [X255]]        a table of structures, with a table of fields in it
 * [{C255}]            a table of structures that have one field
 * </pre>
 */
public final class ClusterWriter {
    private static final int HEAD = 12 + Marks.HEAD_RESERVE;

    private final boolean isBigEndian;
    private final ByteArrayOutputStream plain = new ByteArrayOutputStream();

    /** The same items without their sizes, which a compressed cluster leaves zero. */
    private final ByteArrayOutputStream unsized = new ByteArrayOutputStream();

    private final ByteArrayOutputStream item = new ByteArrayOutputStream();

    /** Starts a cluster as most systems write it, little-endian. */
    public ClusterWriter() {
        this(ByteOrder.LITTLE_ENDIAN);
    }

    /** Starts a cluster as a system of this byte order writes it. */
    public ClusterWriter(ByteOrder order) {
        this.isBigEndian = order.equals(ByteOrder.BIG_ENDIAN);
    }

    /** Adds a table, given the fields of each row. */
    public ClusterWriter add(String name, String notation, List<? extends List<? extends Value>> rows) {
        return add(name, notation, ValueList.of(rows.stream().map(ValueList::of).toList()));
    }

    /** Adds an item of the type that the notation describes. */
    public ClusterWriter add(String name, String notation, Value value) {
        DataType type = DataType.parse(notation);
        item.reset();
        item.writeBytes(encoded(name));
        if (type.mark() == DataType.FIELD) {
            fields(List.of(type), List.of(value));
        } else {
            descriptor(type);
            if (type.mark() == DataType.TABLE) {
                table(type, value);
            } else {
                fields(type.leaves(), Cluster.fieldsOf(value));
            }
        }
        plain.writeBytes(head(type, name, HEAD + item.size()));
        plain.writeBytes(item.toByteArray());
        unsized.writeBytes(head(type, name, 0));
        unsized.writeBytes(item.toByteArray());
        return this;
    }

    /** The cluster without compression. */
    public Bytes plain() {
        return cluster(1, ended(plain));
    }

    /** The cluster, compressed. */
    public Bytes compressed() {
        return cluster(2, Compression.pack(ended(unsized)));
    }

    /** The cluster, compressed. SAP's compressor gives other bytes, so an earlier cluster stays if it holds the same. */
    public Bytes compressedUnless(Value earlier) {
        return earlier instanceof Bytes kept && Cluster.read("", kept).equals(Cluster.read("", plain()))
                ? kept
                : compressed();
    }

    private static byte[] ended(ByteArrayOutputStream items) {
        byte[] body = Arrays.copyOf(items.toByteArray(), items.size() + 1);
        body[items.size()] = Marks.END;
        return body;
    }

    private Bytes cluster(int compression, byte[] body) {
        String header = "ff06%02x01%02x0280003431303%d00000000"
                .formatted(isBigEndian ? 1 : 2, compression, isBigEndian ? 2 : 3);
        byte[] start = HexFormat.of().parseHex(header);
        return Bytes.of(ByteBuffer.allocate(start.length + body.length)
                .put(start)
                .put(body)
                .array());
    }

    private static byte[] head(DataType type, String name, int size) {
        int flatKind = type.mark() == DataType.TABLE ? Marks.TABLE_ITEM : Marks.STRUCTURE_ITEM;
        int kind = type.mark() == DataType.FIELD
                ? (type.isFlat() ? Marks.FIELD_ITEM : Marks.STRING_ITEM)
                : flatKind + (type.isDeepCode() ? Marks.DEEP : 0);
        return describe(ByteBuffer.allocate(HEAD), kind, type)
                .putInt(size)
                .put((byte) name.length())
                .array();
    }

    private static ByteBuffer describe(ByteBuffer into, int mark, DataType type) {
        return into.put((byte) mark)
                .put((byte) type.code())
                .put((byte) type.decimals())
                .putInt(type.length());
    }

    private void descriptor(DataType type) {
        item.writeBytes(describe(ByteBuffer.allocate(7), type.mark(), type).array());
        if (!type.parts().isEmpty()) {
            type.parts().forEach(this::descriptor);
            item.writeBytes(
                    describe(ByteBuffer.allocate(7), type.mark() + 1, type).array());
        }
    }

    private void table(DataType type, Value rows) {
        List<DataType> columns = type.leaves();
        item.write(Marks.ROWS);
        length(type.length());
        length(Cluster.fieldsOf(rows).size());
        Cluster.fieldsOf(rows).forEach(row -> fields(columns, Cluster.fieldsOf(row)));
        item.write(Marks.ROWS + 1);
    }

    private void fields(List<DataType> types, List<Value> values) {
        Iterator<Value> given = values.iterator();
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        for (DataType type : types) {
            Value value = type.mark() != DataType.FILLER && given.hasNext() ? given.next() : new Text("");
            if (type.isFlat()) {
                run.writeBytes(flat(type, value));
                continue;
            }
            close(run);
            if (type.mark() == DataType.TABLE) {
                table(type, value);
            } else {
                framed(Marks.STRING, value instanceof Bytes bytes ? bytes.toArray() : encoded(value.toString()));
            }
        }
        close(run);
    }

    private void close(ByteArrayOutputStream run) {
        if (run.size() > 0) {
            framed(Marks.RUN, run.toByteArray());
            run.reset();
        }
    }

    private void framed(int mark, byte[] bytes) {
        item.write(mark);
        length(bytes.length);
        item.writeBytes(bytes);
        item.write(mark + 1);
    }

    private byte[] flat(DataType type, Value value) {
        if (type.isText()) {
            String text = value.toString();
            int gap = Math.max(type.length() / Character.BYTES - text.length(), 0);
            return Arrays.copyOf(
                    encoded(type.isDigits() ? "0".repeat(gap) + text : text + " ".repeat(gap)), type.length());
        }
        byte[] bytes = Arrays.copyOf(value instanceof Bytes given ? given.toArray() : new byte[0], type.length());
        if (type.isInteger() && value instanceof Decimal number) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[isBigEndian ? bytes.length - 1 - i : i] =
                        (byte) (number.value().intValue() >> (Byte.SIZE * i));
            }
        } else if (type.isPacked() && !(value instanceof Bytes)) {
            bytes[bytes.length - 1] = 0x0C; // zero, with its plus sign
        }
        return bytes;
    }

    private byte[] encoded(String text) {
        return text.getBytes(isBigEndian ? UTF_16BE : UTF_16LE);
    }

    private void length(int length) {
        item.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(length).array());
    }
}

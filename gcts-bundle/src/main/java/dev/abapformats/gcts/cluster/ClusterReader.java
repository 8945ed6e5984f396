package dev.abapformats.gcts.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.toolkit.text.Limit;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one cluster by its own descriptors. Lengths are big-endian; the data has the order of its code page. */
final class ClusterReader {
    private static final int HEADER = 16;
    private static final int COMPRESSION = 4;
    private static final int CODE_PAGE = 8;

    private final String file;
    private final boolean isBigEndian;
    private final ByteBuffer data;

    ClusterReader(String file, byte[] cluster) {
        this.file = file;
        if (cluster.length <= HEADER || cluster[0] != (byte) 0xFF) {
            throw Cluster.damaged(file, "it has no header");
        }
        String codePage = new String(cluster, CODE_PAGE, 4, ISO_8859_1);
        if (!codePage.equals("4102") && !codePage.equals("4103")) {
            throw Cluster.damaged(file, "its code page is not one of Unicode's, 4102 and 4103");
        }
        this.isBigEndian = codePage.equals("4102");
        byte[] body = Arrays.copyOfRange(cluster, HEADER, cluster.length);
        this.data = ByteBuffer.wrap(cluster[COMPRESSION] == 2 ? Compression.unpack(file, body) : body);
    }

    Map<String, Value> items() {
        Map<String, Value> items = new LinkedHashMap<>();
        for (int kind = nextByte(); kind != Marks.END; kind = nextByte()) {
            DataType head = DataType.field(nextByte(), nextByte(), nextLength());
            take(Integer.BYTES);
            int nameLength = nextByte();
            take(Marks.HEAD_RESERVE);
            String name = text(take(Character.BYTES * nameLength));
            Value value = kind == Marks.FIELD_ITEM || kind == Marks.STRING_ITEM
                    ? fields(List.of(head)).get(0)
                    : described();
            if (items.put(name, value) != null) {
                throw Cluster.damaged(file, "it has an item twice");
            }
        }
        return items;
    }

    private Value described() {
        DataType type = descriptor(nextByte(), 0);
        return type.mark() == DataType.TABLE ? table(type) : new ValueList(fields(type.leaves()));
    }

    private DataType descriptor(int mark, int depth) {
        if (depth > Limit.NESTING.value()) {
            throw Limit.NESTING.exceeded(file, 0, "The nesting in a data cluster");
        }
        DataType own = DataType.field(nextByte(), nextByte(), nextLength());
        List<DataType> parts = new ArrayList<>();
        boolean hasParts = mark == DataType.INCLUDE || mark == DataType.STRUCTURE || mark == DataType.TABLE;
        if (hasParts) {
            for (int next = nextByte(); next != mark + 1; next = nextByte()) {
                parts.add(descriptor(next, depth + 1));
            }
            take(2 + Integer.BYTES);
        }
        // Since each field takes some bytes, no row count can make more values than there is data.
        if (hasParts ? parts.isEmpty() : own.length() == 0 || (mark != DataType.FIELD && mark != DataType.FILLER)) {
            throw Cluster.damaged(file, "it describes a type that does not exist");
        }
        return new DataType(mark, own.code(), own.decimals(), own.length(), parts);
    }

    private ValueList table(DataType type) {
        expect(Marks.ROWS);
        nextLength();
        List<DataType> columns = type.leaves();
        List<Value> rows = new ArrayList<>();
        for (int count = nextLength(); count > 0; count--) {
            rows.add(new ValueList(fields(columns)));
        }
        expect(Marks.ROWS + 1);
        return new ValueList(rows);
    }

    private List<Value> fields(List<DataType> types) {
        List<Value> fields = new ArrayList<>();
        int leftInRun = 0;
        for (DataType type : types) {
            if (!type.isFlat() && leftInRun == 0) {
                fields.add(type.mark() == DataType.TABLE ? table(type) : string(type));
                continue;
            }
            if (leftInRun == 0) {
                expect(Marks.RUN);
                leftInRun = nextLength();
            }
            leftInRun -= type.length();
            byte[] bytes = take(type.length());
            if (type.mark() == DataType.FIELD) {
                fields.add(flat(type, bytes));
            }
            if (leftInRun == 0) {
                expect(Marks.RUN + 1);
            }
        }
        require(leftInRun == 0);
        return fields;
    }

    private Value string(DataType type) {
        expect(Marks.STRING);
        byte[] bytes = take(nextLength());
        expect(Marks.STRING + 1);
        return type.code() == DataType.STRING ? new Text(text(bytes)) : Bytes.of(bytes);
    }

    private Value flat(DataType type, byte[] bytes) {
        if (!type.isInteger()) {
            return type.isText() ? new Text(NametabColumn.withoutPadding(text(bytes))) : Bytes.of(bytes);
        }
        int number = 0;
        for (int i = 0; i < bytes.length; i++) {
            byte next = bytes[isBigEndian ? i : bytes.length - 1 - i];
            number = i == 0 && bytes.length > 1 ? next : number << Byte.SIZE | (next & 0xFF);
        }
        return Decimal.of(number);
    }

    private String text(byte[] bytes) {
        return new String(bytes, isBigEndian ? UTF_16BE : UTF_16LE);
    }

    private void expect(int mark) {
        require(nextByte() == mark);
    }

    private void require(boolean fits) {
        if (!fits) {
            throw Cluster.damaged(file, "its data does not fit its descriptors");
        }
    }

    private int nextByte() {
        return take(1)[0] & 0xFF;
    }

    private int nextLength() {
        int length = ByteBuffer.wrap(take(Integer.BYTES)).getInt();
        require(length >= 0);
        return length;
    }

    private byte[] take(int count) {
        if (count > data.remaining()) {
            throw Cluster.damaged(file, "it is cut off");
        }
        byte[] bytes = new byte[count];
        data.get(bytes);
        return bytes;
    }
}

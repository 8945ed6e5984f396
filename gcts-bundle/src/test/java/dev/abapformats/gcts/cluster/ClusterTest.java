package dev.abapformats.gcts.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Row;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
    private static final String RESERVE = "00".repeat(20);
    private static final String DEEP = "{C3 (N2 I4) [C1 [X2] STRING] XSTRING s2 b1}";
    private static final Value VALUE = list(
            new Text("Ä"),
            new Text("07"),
            Decimal.of(-70_000),
            list(
                    list(new Text("a"), list(list(hex("00ff"))), new Text("text ")),
                    list(new Text(""), list(), new Text(""))),
            hex("0102"),
            Decimal.of(-2),
            Decimal.of(200));

    @Test
    void aTableIsLaidOutAsASystemDoes() {
        assertEquals(
                hex("ff060201010280003431303300000000" + "030e00000000080000005d01" + RESERVE + "5400"
                        + "ad0e0000000008 aa000000000002 af040000000002 aa080000000004 ae0e0000000008"
                        + "be0000000800000001 bc00000008 4100 0000 05000000 bd bf 04"),
                new ClusterWriter()
                        .add("T", "[C1 I4]", List.of(List.of(new Text("A"), Decimal.of(5))))
                        .plain());
    }

    @Test
    void theCodePageDecidesTheOrderOfTextsAndNumbers() {
        Bytes cluster = hex("ff060101010280003431303200000000" + "020e00000000080000000001" + RESERVE + "0053"
                + "ab0e0000000008 aa000000000004 aa080000000004 ac0e0000000008 bc00000008 00410020 00000105 bd 04");
        assertEquals(
                Map.of("S", list(new Text("A"), Decimal.of(261))),
                Cluster.read("f", cluster).items());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void deepValuesComeBack(boolean isBigEndian) {
        ClusterWriter writer = new ClusterWriter(isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .add("DEEP", DEEP, VALUE)
                .add("FIELD", "C2", new Text("cut"))
                .add("TEXT", "STRING", new Text("whole"));
        Map<String, Value> expected = Map.of("DEEP", VALUE, "FIELD", new Text("cu"), "TEXT", new Text("whole"));
        assertEquals(expected, Cluster.read("f", writer.plain()).items());
        assertEquals(expected, Cluster.read("f", writer.compressed()).items());
    }

    @Test
    void anEarlierClusterStaysOnlyWhileItHoldsTheSame() {
        Bytes earlier = new ClusterWriter(ByteOrder.BIG_ENDIAN)
                .add("A", "C1", new Text("x"))
                .compressed();
        assertEquals(earlier, new ClusterWriter().add("A", "C1", new Text("x")).compressedUnless(earlier));
        ClusterWriter changed = new ClusterWriter().add("A", "C1", new Text("y"));
        assertEquals(changed.compressed(), changed.compressedUnless(earlier));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aRowThatLostItsLeadingZeroIsRepaired(int row) {
        ClusterRows table = new ClusterRows(4);
        Bytes cluster = hex("00010203 0005");
        List<Row> rows = table.split(cluster, new Row());
        byte[] piece = Base64.getDecoder().decode(rows.get(row).get("CLUSTD"));
        rows.get(row).set("CLUSTD", Base64.getEncoder().encodeToString(Arrays.copyOfRange(piece, 1, 4)));
        assertEquals(cluster, table.join("f", List.of(rows.get(1), rows.get(0))));
    }

    @Test
    void aRowThatLostSeveralZerosIsRepaired() {
        ClusterRows table = new ClusterRows(4);
        Bytes cluster = hex("00000102 000003");
        List<Row> rows = table.split(cluster, new Row());
        rows.get(0).set("CLUSTD", "AQI=");
        rows.get(1).set("CLUSTD", "AwA=");
        assertEquals(cluster, table.join("f", rows));
    }

    @Test
    void everyDamagedByteEndsInAValueOrAMessage() {
        byte[] sound = new ClusterWriter().add("DEEP", DEEP, VALUE).plain().toArray();
        for (int at = 0; at < sound.length; at++) {
            Bytes cutOff = Bytes.of(Arrays.copyOf(sound, at));
            assertThrows(FormatException.class, () -> Cluster.read("f", cutOff));
            for (int wrong : new int[] {0, 1, 0x7F, 0xAD, 0xFF}) {
                byte[] damaged = sound.clone();
                damaged[at] = (byte) wrong;
                try {
                    Cluster.read("f", Bytes.of(damaged));
                } catch (FormatException e) {
                    assertTrue(e.diagnostic().message().startsWith("A data cluster is damaged"), e.getMessage());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ad0e0000000002, 300, " + Codes.LIMIT_EXCEEDED,
        "ad0e0000000000ae0e0000000000be000000007fffffff, 1, " + Codes.MALFORMED
    })
    void endlessNestingAndRowsOfNothingAreRefused(String descriptors, int times, String code) {
        Bytes cluster =
                hex("ff060201010280003431303300000000 030e00000000020000000000" + RESERVE + descriptors.repeat(times));
        assertEquals(
                code,
                assertThrows(FormatException.class, () -> Cluster.read("f", cluster))
                        .diagnostic()
                        .code());
    }

    private static ValueList list(Value... items) {
        return new ValueList(List.of(items));
    }

    private static Bytes hex(String digits) {
        return Bytes.of(HexFormat.of().parseHex(digits.replace(" ", "")));
    }
}

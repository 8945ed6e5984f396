package dev.abapformats.toolkit.dictionary;

import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Table;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/**
 * The trees of ICF services and of the MIME repository. SAP's tables name a node's parent by id, and people by path.
 * A path starts and ends with a slash.
 */
public enum WebTree {
    /** The nodes of transaction SICF. */
    SICF(
            25,
            Character.MAX_RADIX,
            Map.of(
                    "0000000000000000000000000", "/",
                    "DFFAEATGKMFLCDXQ04F0J7FXK", "/sap/",
                    "EEPI2GLFNOLHN7IW9R54I61RZ", "/sap/bc/",
                    "0V000YHIHJTMAQZ31MI9AONBR", "/sap/public/",
                    "907RM5PM0WS1BRG2HAYGJYC1N", "/sap/bc/bsp/sap/",
                    "4SYHDG1LJB52DAKB11MPN5S07", "/sap/bc/ui5_ui5/sap/",
                    "00O2TMQPDL0AXGC2ZZH2Y8XW1", "/sap/opu/odata/sap/")),
    /** The folders of the MIME repository. */
    SMIM(
            32,
            16,
            Map.of(
                    "158E823F9588E23CE10000000A1550A7", "/SAP/",
                    "178E823F9588E23CE10000000A1550A7", "/SAP/BC/",
                    "188E823F9588E23CE10000000A1550A7", "/SAP/BC/BSP/",
                    "BD8967A1C687D411AE7E00A0C9EAAA94", "/SAP/BC/BSP/SAP/",
                    "A1A3B93FE085DD38E10000000A1550A7", "/SAP/PUBLIC/"));

    /** The row that tells a mapping the path of an object's parent, in the column {@link #PARENT_PATH}. */
    public static final String PLACE = "PLACE";

    /** The column of {@link #PLACE}. */
    public static final String PARENT_PATH = "PARENT_PATH";

    /** The characters that a node's own name takes in the name of an ICF service. */
    public static final int NODE_NAME_LENGTH = 15;

    private final int idLength;
    private final int radix;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by Map.of.
    private final Map<String, String> delivered;

    WebTree(int idLength, int radix, Map<String, String> delivered) {
        this.idLength = idLength;
        this.radix = radix;
        this.delivered = delivered;
    }

    /** The mapping of the property {@code parentPath}. */
    public static Binding binding() {
        return Table.of(PLACE, "").columns(PARENT_PATH + " parentPath");
    }

    /** The path of each node that has the same id in every system, by id. */
    public Map<String, String> delivered() {
        return delivered;
    }

    /** The id of a delivered node; for any other, one made from its path, so that every run gives the same. */
    public String idOf(String path) {
        for (Map.Entry<String, String> node : delivered.entrySet()) {
            if (node.getValue().equalsIgnoreCase(path)) {
                return node.getKey();
            }
        }
        UUID digest = UUID.nameUUIDFromBytes(path.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8));
        String id = new BigInteger(digest.toString().replace("-", ""), 16)
                .toString(radix)
                .toUpperCase(Locale.ROOT);
        return "0".repeat(idLength - id.length()) + id;
    }

    /**
     * The name that the model knows an ICF service by. It is the system's own below a delivered node. Elsewhere it has
     * the id that {@link #idOf} makes up, since not every format knows the true one.
     */
    public static String serviceName(String node, String parentPath) {
        return serviceNameBelow(node, SICF.idOf(parentPath));
    }

    /** The name of an ICF service in a system; {@code node} may also be a whole name. */
    public static String serviceNameBelow(String node, String parentId) {
        return (node.toUpperCase(Locale.ROOT) + " ".repeat(NODE_NAME_LENGTH)).substring(0, NODE_NAME_LENGTH) + parentId;
    }

    /** The path of the node that holds the one at a path or URL. */
    public static String parentOf(String path) {
        return path.substring(0, path.lastIndexOf('/', path.length() - 2) + 1);
    }

    /** The last segment of a path or URL. */
    public static String nameOf(String path) {
        return path.substring(parentOf(path).length()).replace("/", "");
    }
}

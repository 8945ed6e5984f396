package dev.abapformats.itests.fidelity;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The authorization and communication objects of a twin. Each side judges our conversion of the other, and a value that
 * only one of the two files has counts against us.
 */
final class AuthoredValues {
    private static final Pattern TYPES = Pattern.compile("SUSH|SIA.|SCO.");

    /** What nobody types in. The twin's two systems differ in the ids, though they hold the same application. */
    private static final Pattern NOT_AUTHORED = Pattern.compile(String.join(
            "|",
            // Users, dates and systems, and the package, whose name abapGit leaves to whoever imports.
            "/(CREATE_|CHANGE_|MOD)\\w+$|/(RESPONSIBLE|MASTER_SYSTEM|DEVCLASS|PACKAGE_NAME)$|^TADIR.*/(?!MASTERLANG$)\\w+$",
            // Generated ids, and a catalog's generated role.
            "/(UUID|PARENT_ID|CHIP_ID|INBOUND_ROLE_ID)$|^APS_IAM_W_BU_CAB",
            // The state of the editor and the system.
            "/(OBJECT_VISIBILITY|PLUGIN_CONFIG|PUBLISH_STATUS|SCOPE_STATUS)",
            // Texts that are shown for other objects, and a second form of DISPLAY_NAME.
            "^/USOBX_EXT|/item/(TEXT|\\w*TYPE_TEXT|VALUE)$|^/USOBHASH"));

    private static final List<String> ROW_KEYS =
            List.of("LANGU", "OBJECT", "SRVC_NAME", "AUTH_OBJECT", "FIELD", "LOW_VALUE", "INBOUND_ID", "OUTBOUND_ID");

    private record Cell(String place, String value) {}

    private AuthoredValues() {}

    /** The agreement by type: of the authored values, and of all. */
    static Agreement of(Operations operations, Source from, Source real, String format, String rootPackage)
            throws IOException {
        Source converted =
                Source.of(operations.convert(from, Target.memory(format)).files());
        Map<ObjectKey, Map<String, Bytes>> ours =
                Twin.filesOf(operations, format.equals("abapgit") ? converted.withRootPackage(rootPackage) : converted);
        Agreement agreement = new Agreement();
        Twin.filesOf(operations, real).forEach((key, files) -> {
            if (TYPES.matcher(key.type()).matches() && ours.containsKey(key)) {
                compare(key, cellsOf(files), cellsOf(ours.get(key)), agreement);
            }
        });
        return agreement;
    }

    private static void compare(ObjectKey key, Set<Cell> real, Set<Cell> ours, Agreement agreement) {
        Set<Cell> all = new LinkedHashSet<>(real);
        all.addAll(ours);
        for (Cell cell : all) {
            boolean agrees = real.contains(cell) && ours.contains(cell);
            String miss = key + (real.contains(cell) ? " misses " : " adds ") + cell.place() + " " + cell.value();
            agreement.count("every value", agrees, miss);
            if (!cell.value().equals(key.name())
                    && !NOT_AUTHORED.matcher(cell.place()).find()) {
                agreement.count(key.type(), agrees, miss);
                agreement.count("authored", agrees, miss);
            }
        }
    }

    private static Set<Cell> cellsOf(Map<String, Bytes> files) {
        Set<Cell> cells = new LinkedHashSet<>();
        files.forEach((name, content) -> {
            if (name.endsWith(".asx.json")) {
                RawValues.rows(content).forEach(row -> addCells(row, cells));
            } else if (name.endsWith(".xml")) {
                RawValues.leaves(content)
                        .forEach(leaf -> cells.add(new Cell(leaf.place() + "/" + leaf.name(), leaf.value())));
            }
        });
        return cells;
    }

    private static void addCells(RawValues.TableRow row, Set<Cell> cells) {
        List<Value> keys = ROW_KEYS.stream()
                .filter(row.cells()::containsKey)
                .map(row.cells()::get)
                .toList();
        row.cells().forEach((column, cell) -> {
            if (!cell.toString().matches("[0:-]*")) {
                cells.add(new Cell(row.table() + keys + "/" + column, cell.toString()));
            }
        });
    }
}

package dev.abapformats.itests.fidelity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Judges the rows that we derive from the source of a class or interface by those that SAP derived from the same. */
final class ComponentCells {
    private static final Pattern MAIN_FILE = Pattern.compile("(CLAS|INTF) .*\\.asx\\.json");
    private static final List<String> KEYS = List.of("CMPNAME", "SCONAME", "MTDNAME");
    private static final Set<String> RELATIONS = Set.of("SEOIMPLREL", "SEOREDEF", "SEOFRIENDS", "SEOMETAREL");
    private static final Set<String> TABLES = Set.of("SEOCOMPO", "SEOCOMPODF", "SEOSUBCO", "SEOSUBCODF");
    private static final Map<String, String> ASPECTS = Map.of(
            "exposure", "EXPOSURE",
            "kind",
                    "CMPTYPE MTDTYPE SCOTYPE ALIAS MTDDECLTYP MTDABSTRCT MTDFINAL MTDNEWEXC MTDOPTNL ATTDECLTYP ATTRDONLY"
                            + " EVTDECLTYP IS_RESUMABLE RELTYPE IMPABSTRCT IMPFINAL",
            "typing", "TYPTYPE TYPE TYPESRC REFCLSNAME REFINTNAME REFCMPNAME",
            "default", "ATTVALUE PARVALUE PAROPTIONL PARPREFERD",
            "passing", "PARDECLTYP PARPASSTYP",
            "position", "EDITORDER SRCROW1 SRCCOLUMN1 SRCROW2 SRCCOLUMN2");

    private ComponentCells() {}

    /**
     * Converts a source to gCTS, and compares the objects whose definition is the same in a real gCTS repository. A cell
     * counts if it is filled on either side. A row that only one side has counts once more, under {@code rows}.
     */
    static Agreement of(Operations operations, Source source, Source real) throws IOException {
        // The detour through another format leaves behind whatever a gCTS source knows beyond the model.
        Source plain = operations.list(source).format().equals("gcts")
                ? Source.of(operations.convert(source, Target.memory("abapgit")).files())
                : source;
        Map<ObjectKey, Map<String, Bytes>> ours = Twin.filesOf(
                operations,
                Source.of(operations.convert(plain, Target.memory("gcts")).files()));
        Agreement agreement = new Agreement();
        Twin.filesOf(operations, real).forEach((key, files) -> {
            if (files.keySet().stream().anyMatch(MAIN_FILE.asMatchPredicate()) && ours.containsKey(key)) {
                boolean isSame = definitionIn(files).equals(definitionIn(ours.get(key)));
                agreement.count("same code", isSame, key.toString());
                if (isSame) {
                    compare(key, rowsIn(files), rowsIn(ours.get(key)), agreement);
                }
            }
        });
        return agreement;
    }

    private static void compare(
            ObjectKey key,
            Map<String, Map<String, Value>> real,
            Map<String, Map<String, Value>> ours,
            Agreement agreement) {
        Set<String> ids = new TreeSet<>(real.keySet());
        ids.addAll(ours.keySet());
        for (String id : ids) {
            String place = key + " " + id;
            agreement.count(
                    "rows",
                    real.containsKey(id) == ours.containsKey(id),
                    place + (real.containsKey(id) ? " is missing" : " is added"));
            ASPECTS.forEach((aspect, columns) -> {
                for (String column : columns.split(" ")) {
                    String wanted = cell(real.get(id), column);
                    String written = cell(ours.get(id), column);
                    if (!(wanted + written).isEmpty()) {
                        String miss = place + " " + column + " is " + written + ", not " + wanted;
                        agreement.count(aspect, wanted.equals(written), miss.replace("\r\n", "\\n"));
                    }
                }
            });
        }
    }

    /** Some releases export a piece of source without its last line end. */
    private static String cell(Map<String, Value> row, String column) {
        String cell =
                row == null || !row.containsKey(column) ? "" : row.get(column).toString();
        return cell.equals("0") ? "" : cell.stripTrailing();
    }

    private static Map<String, Map<String, Value>> rowsIn(Map<String, Bytes> files) {
        Map<String, Map<String, Value>> rows = new TreeMap<>();
        files.forEach((name, content) -> {
            for (RawValues.TableRow row :
                    MAIN_FILE.matcher(name).matches() ? RawValues.rows(content) : List.<RawValues.TableRow>of()) {
                boolean isRelation = RELATIONS.contains(row.table());
                if (isRelation || TABLES.contains(row.table())) {
                    String id = KEYS.stream().map(key -> cell(row.cells(), key)).collect(Collectors.joining(" "))
                            + (isRelation ? cell(row.cells(), "REFCLSNAME") : "");
                    rows.put(row.table() + " " + id.strip().toUpperCase(Locale.ROOT), row.cells());
                }
            }
        });
        return rows;
    }

    private static List<String> definitionIn(Map<String, Bytes> files) {
        return new TreeMap<>(files)
                .entrySet().stream()
                        .filter(file -> file.getKey().matches("(CPUB|CPRO|CPRI) .*|REPS .*IU\\.abap"))
                        .map(file -> file.getValue().decode(UTF_8).strip())
                        .toList();
    }
}

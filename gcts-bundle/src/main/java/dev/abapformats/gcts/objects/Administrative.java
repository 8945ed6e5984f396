package dev.abapformats.gcts.objects;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.files.NametabColumn;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The columns that record users, dates and states in any table. */
public final class Administrative {
    static final String WORDS = "derived and administrative values";
    /** Their names. */
    public static final Set<String> COLUMNS = Set.of("""
ACTFLAG AS4DATE AS4LOCAL AS4TIME AS4USER AS4VERS AUTHOR AUTOR CDAT CHANGEDBY CHANGEDON CHANGED_AT CHANGED_BY
CHANGED_ON CHECK_DATE CHGDANYBY CHGDANYON CNAM CREATEDON CREATED_AT CREATED_BY CREATED_ON DATUM DT_UUID EDATE
ENAME ETIME GDATUM GZEIT IDATE ITIME LASTUSER LDATE LTIME MODDATE MODIFIER MODTIME OVERALL_TSTMP RESPUSER SDATE
STIME TECH_CHG_TSTMP UDAT UDATE UNAM UNAME UTIME UUID VAUTOR VDATUM VZEIT ZEIT
""".strip().split("\\s+"));

    private Administrative() {}

    static boolean has(String column) {
        return COLUMNS.contains(column);
    }

    /** A row with the users and dates of another. */
    static Struct copied(Struct from, Struct row) {
        Map<String, Value> cells = new LinkedHashMap<>(row.members());
        cells.replaceAll((column, cell) -> has(column) ? from.members().getOrDefault(column, cell) : cell);
        return Struct.of(cells);
    }

    /** What a row says apart from these columns. */
    static Struct without(Struct row) {
        Map<String, Value> cells = new LinkedHashMap<>();
        row.members().forEach((column, cell) -> {
            if (!has(column) && !NametabColumn.isInitial(cell)) {
                cells.put(column, new Text(cell.toString()));
            }
        });
        return Struct.of(cells);
    }
}

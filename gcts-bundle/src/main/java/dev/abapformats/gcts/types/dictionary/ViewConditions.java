package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.common.DerivedRows;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.List;

/** DD28S lists a view's joins, each as a left and a right row, and then its selection conditions. */
public final class ViewConditions implements Storage {
    private static final String TABLE = "DD28S";
    private static final String SIDE = "NEGATION";

    @Override
    public void read(Input input) {
        Row join = new Row();
        for (Row row : input.tables().remove(TABLE)) {
            if (row.is(SIDE, "JL")) {
                join = input.tables()
                        .add("DD28J")
                        .set("SOURCE", "S")
                        .set("LTAB", row.get("TABNAME"))
                        .set("LFIELD", row.get("FIELDNAME"))
                        .set("OPERATOR", row.get("OPERATOR"));
            } else if (row.is(SIDE, "JR")) {
                join.set("RTAB", row.get("TABNAME")).set("RFIELD", row.get("FIELDNAME"));
            } else {
                input.tables().add("DD28V", row);
            }
        }
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        for (Row join : tables.remove("DD28J")) {
            for (String side : List.of("L", "R")) {
                tables.add(TABLE)
                        .set("CONDNAME", output.name())
                        .set("POSITION", tables.rows(TABLE).size())
                        .set("TABNAME", join.get(side + "TAB"))
                        .set("FIELDNAME", join.get(side + "FIELD"))
                        .set(SIDE, "J" + side)
                        .set("OPERATOR", join.get("OPERATOR"));
            }
        }
        tables.remove("DD28V").forEach(condition -> tables.add(TABLE, condition));
        tables.add("DD29L")
                .set("CONDNAME", output.name())
                .set("VIEWNAME", output.name())
                .set("LINE_CNT", tables.rows(TABLE).size());
        DerivedRows.addType(output);
    }
}

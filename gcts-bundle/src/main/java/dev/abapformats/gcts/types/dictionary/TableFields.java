package dev.abapformats.gcts.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.common.DerivedRows;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.dictionary.ElementaryType;
import dev.abapformats.toolkit.dictionary.Fields;
import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * DD03L as activation leaves it: each field with its resolved type, and behind an include or a substructure, the fields
 * that it brings.
 */
public final class TableFields implements Storage {
    private static final String TABLE = "DD03L";
    private static final String EXPANSIONS = "expansions";
    /** No real structure comes near; types that include each other would never end. */
    private static final int MOST_ROWS = 9999;

    private static final int DEEPEST = 30;

    /** What a type outside the repository expands to is known only from the file. */
    @Override
    public void read(Input input) {
        List<Row> rows = new ArrayList<>(input.tables().rows(TABLE));
        rows.sort(Comparator.comparingInt(row -> row.number("POSITION")));
        Map<String, List<Value>> expansions = new TreeMap<>();
        List<Value> open = new ArrayList<>();
        for (Row row : rows) {
            if (Fields.isOwn(row)) {
                open = new ArrayList<>();
                expansions.put(identity(row), open);
            } else {
                open.add(row.toStruct());
            }
        }
        Map<String, Value> known = new TreeMap<>();
        expansions.forEach((field, brought) -> {
            if (!brought.isEmpty()) {
                known.put(field, new ValueList(brought));
            }
        });
        input.hints().set(EXPANSIONS, Struct.of(known));
        resolveCheckFields(input, rows);
    }

    /** The dictionary demands that a foreign key's own field has the domain of the field that it is checked against. */
    private static void resolveCheckFields(Input input, List<Row> fields) {
        for (Row key : input.tables().rows("DD05S")) {
            fields.stream()
                    .filter(field -> field.number("DEPTH") == 0
                            && key.is("FORTABLE", input.key().name())
                            && key.is("FORKEY", key.get("FIELDNAME"))
                            && field.is("FIELDNAME", key.get("FORKEY")))
                    .forEach(field -> key.set("DOMNAME", field.get("DOMNAME")).set("DATATYPE", field.get("DATATYPE")));
        }
    }

    @Override
    public void write(Output output) {
        Map<String, Value> known = output.hints().struct(EXPANSIONS).members();
        List<Row> rows = new ArrayList<>();
        for (Row own : output.tables().remove(TABLE)) {
            rows.add(resolved(output, own));
            if (known.get(identity(own)) instanceof ValueList brought) {
                brought.structs().forEach(cells -> rows.add(Row.of(cells)));
            } else {
                expand(output, own, 0, rows);
            }
        }
        int position = 0;
        for (Row row : rows) {
            output.tables().add(TABLE, row.set("TABNAME", output.name()).set("POSITION", ++position));
        }
        DerivedRows.addType(output);
    }

    private static String identity(Row row) {
        return row.get("FIELDNAME") + " " + row.get("ROLLNAME") + row.get("PRECFIELD");
    }

    private static Row resolved(Output output, Row field) {
        if (field.is("COMPTYPE", "E")) {
            ElementaryType.find(output.writing(), field.get("ROLLNAME")).ifPresent(element -> {
                BuiltInType type = element.type();
                field.set("DOMNAME", element.domainName());
                if (!type.code().isEmpty()) {
                    type.writeTo(field).set("INTTYPE", type.internalType()).set("INTLEN", type.internalLength());
                }
            });
        }
        return field;
    }

    private static void expand(Output output, Row owner, int level, List<Row> rows) {
        boolean isInclude = Fields.isInclude(owner);
        String structure = isInclude ? owner.get("PRECFIELD") : owner.is("COMPTYPE", "S") ? owner.get("ROLLNAME") : "";
        String suffix = isInclude && !owner.get("FIELDNAME").matches("\\.INCLU(DE|--AP)")
                ? owner.get("FIELDNAME").substring(owner.get("FIELDNAME").indexOf('-') + 1)
                : "";
        for (Row field : DerivedRows.rowsOf(output, "TABL", level < DEEPEST ? structure : "")
                .rows(TABLE)) {
            if (rows.size() >= MOST_ROWS) {
                return;
            }
            resolved(output, field)
                    .set("DEPTH", owner.number("DEPTH") + (isInclude ? 0 : 1))
                    .set("ADMINFIELD", Math.min(owner.number("ADMINFIELD") + (isInclude ? 1 : 0), 9))
                    .set("KEYFLAG", isInclude ? owner.get("KEYFLAG") : "")
                    .fill("NOTNULL", owner.get("NOTNULL"));
            if (!Fields.isInclude(field)) {
                field.set("FIELDNAME", field.get("FIELDNAME") + suffix);
            }
            if (isInclude && field.is("REFTABLE", structure)) {
                field.set("REFTABLE", output.name());
            }
            rows.add(field);
            expand(output, field, level + 1, rows);
        }
    }
}

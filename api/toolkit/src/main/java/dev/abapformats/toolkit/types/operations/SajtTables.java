package dev.abapformats.toolkit.types.operations;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.DerivedIds;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A job template's table has a range for each parameter, where the model has single values too. */
public final class SajtTables implements Binding {
    private static final String TABLE = "APJ_W_JT_VAL";
    private static final String NAME = "JOB_PARAMETER_NAME";
    private static final String RANGES = "parameters.valueRangesParameters";
    private static final String SINGLE = "parameters.singleValueParameters";

    /** One value to be equal to is a single value, unless its id shows that we wrote it for a range. */
    @Override
    public void read(Reading reading) {
        Map<String, List<Row>> rows =
                reading.tables().rows(TABLE).stream().collect(Collectors.groupingBy(row -> row.get(NAME)));
        List<Struct> ranges = new ArrayList<>();
        for (Struct parameter : reading.properties().build().list(RANGES)) {
            List<Row> own = rows.getOrDefault(parameter.text("name"), List.of());
            Row row = own.size() == 1 ? own.get(0) : new Row();
            if (row.is("SIGN", "I")
                    && row.is("OPT", "EQ")
                    && !row.has("HIGH")
                    && !row.is("UUID", idOf(reading.name(), RANGES, row))) {
                reading.properties()
                        .add(SINGLE, "")
                        .set("name", row.get(NAME))
                        .set("value", row.get("LOW"))
                        .set("id", row.get("UUID"));
            } else {
                ranges.add(parameter);
            }
        }
        reading.properties().set(RANGES, ValueList.of(ranges));
    }

    @Override
    public void write(Writing writing) {
        writing.tables().rows(TABLE).forEach(row -> row.fill("UUID", idOf(writing.name(), RANGES, row)));
        for (Struct parameter : writing.properties().list(SINGLE)) {
            // A system writes no row for a parameter without a value.
            if ((parameter.text("value") + parameter.text("id")).isEmpty()) {
                continue;
            }
            Row row = writing.tables()
                    .add(TABLE)
                    .set("JOB_TEMPLATE_NAME", writing.name())
                    .set(NAME, parameter.text("name"))
                    .set("SIGN", "I")
                    .set("OPT", "EQ")
                    .set("LOW", parameter.text("value"))
                    .set("UUID", parameter.text("id"));
            row.fill("UUID", idOf(writing.name(), SINGLE, row));
        }
    }

    private static String idOf(String template, String list, Row row) {
        return DerivedIds.hex(
                template, list, row.get(NAME), row.get("SIGN"), row.get("OPT"), row.get("LOW"), row.get("HIGH"));
    }
}

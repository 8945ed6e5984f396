package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The authorizations of an app or scenario. The XML groups their values by field.
 *
 * @param stem the name of their tables, but for the last letter
 * @param style {@code spaced} if a blank follows each comma where a field lists its values, or else {@code tight}
 */
public record Authorizations(String stem, String style) implements XmlStep {
    private static final String FIELDS = "FIELDS";
    private static final String OBJECT = "AUTH_OBJECT";
    private static final String INSTANCE = "AUTH_OBJECT_INST_ID";
    private static final String FIELD = "FIELD";

    @Override
    public void addTo(XmlType type, View section) {
        section.with(view());
        type.afterReading(this::ungroupValues).beforeWriting(this::groupValues);
    }

    private View view() {
        View values = View.rows("VALUES", "item", stem + "V")
                .linked(OBJECT, INSTANCE, FIELD)
                .filter(row -> row.has("LOW_VALUE") || row.has("HIGH_VALUE"))
                .sorted("LOW_VALUE", "HIGH_VALUE")
                .columns("~UUID *LOW_VALUE *HIGH_VALUE");
        View fields = View.rows("VALUES", "item", FIELDS)
                .linked(OBJECT, INSTANCE)
                .sorted(FIELD)
                .columns("*FIELD ~VALUE")
                .with(values)
                .columns("-TEXT STATUS ~IS_ACTVT");
        View instances = View.rows("AUTH_ITEM", "item", stem + "I")
                .linked(OBJECT)
                .sorted(INSTANCE)
                .columns("~UUID ~AUTH_OBJECT *AUTH_OBJECT_INSTANCE=AUTH_OBJECT_INST_ID:4 IBS_SOURCE IBS_SOURCE_TYPE")
                .columns("-TEXT STATUS INACTIVE")
                .with(fields);
        return View.rows("AUTH", "item", stem + "O")
                .columns("*AUTH_OBJECT STATUS -TEXT")
                .with(instances);
    }

    /** Each value has the status of its field. A field without values has one empty row. */
    private void ungroupValues(Input input) {
        Map<List<String>, List<Row>> values = byField(input.tables().rows(stem + "V"));
        for (Row field : input.tables().rows(FIELDS)) {
            values.computeIfAbsent(
                            keyOf(field),
                            key -> List.of(input.tables().add(stem + "V").fillFrom(field)))
                    .forEach(value -> value.set("STATUS", field.get("STATUS")));
        }
    }

    /** Adds a row for each field that has values. */
    private void groupValues(Output output) {
        for (List<Row> values : byField(output.rows(stem + "V")).values()) {
            boolean isActivity = values.get(0).is(FIELD, "ACTVT");
            // Activities are listed by their texts, which only a system has.
            String listed = isActivity
                    ? ""
                    : values.stream()
                            .map(value -> value.get("LOW_VALUE"))
                            .sorted()
                            .collect(Collectors.joining(style.equals("spaced") ? ", " : ","));
            output.writing()
                    .tables()
                    .add(FIELDS)
                    .fillFrom(values.get(0))
                    .set("IS_ACTVT", isActivity)
                    .set("VALUE", listed);
        }
    }

    private static Map<List<String>, List<Row>> byField(List<Row> values) {
        return values.stream()
                .collect(Collectors.groupingBy(Authorizations::keyOf, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<String> keyOf(Row row) {
        return List.of(row.get(OBJECT), row.get(INSTANCE), row.get(FIELD));
    }
}

package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A domain's values. SAP has one list for single values and intervals, where the model has two. */
public final class FixedValues implements Binding {
    private static final String SINGLE = "fixedValues";
    private static final String INTERVALS = "fixedValueIntervals";

    @Override
    public void read(Reading reading) {
        List<Row> values = new ArrayList<>(reading.tables().rows("DD07L"));
        values.sort(Comparator.comparingInt(row -> row.number("VALPOS")));
        Map<Integer, List<Row>> texts = new HashMap<>();
        for (Row text : reading.tables().rows("DD07T")) {
            texts.computeIfAbsent(text.number("VALPOS"), position -> new ArrayList<>())
                    .add(text);
        }
        for (Row value : values) {
            Draft item = add(reading.properties(), value).set("position", Decimal.of(value.number("VALPOS")));
            for (Row text : texts.getOrDefault(value.number("VALPOS"), List.of())) {
                String language = text.get("DDLANGUAGE");
                if (text.has("DDTEXT")) {
                    (reading.isOriginal(language) ? item : add(reading.texts(language), value))
                            .set("description", text.get("DDTEXT"));
                }
            }
        }
    }

    @Override
    public void write(Writing writing) {
        Map<List<String>, Integer> positions = new HashMap<>();
        int position = 0;
        for (Struct value : merged(writing.properties())) {
            positions.putIfAbsent(limits(value), ++position);
            row(writing, "DD07L", value, position).set("DOMVALUE_H", value.text("highLimit"));
            writeText(writing, writing.language(), value, position);
        }
        writing.tables().first("DD01L").set("VALEXI", position > 0);
        writing.texts().forEach((language, texts) -> {
            for (Struct value : language.equals(writing.language()) ? List.<Struct>of() : merged(texts)) {
                Integer known = positions.get(limits(value));
                if (known != null) {
                    writeText(writing, language, value, known);
                }
            }
        });
    }

    private static Draft add(Draft owner, Row value) {
        return value.has("DOMVALUE_H")
                ? owner.add(INTERVALS, "")
                        .set("lowLimit", value.get("DOMVALUE_L"))
                        .set("highLimit", value.get("DOMVALUE_H"))
                : owner.add(SINGLE, "").set("fixedValue", value.get("DOMVALUE_L"));
    }

    private static void writeText(Writing writing, String language, Struct value, int position) {
        row(writing, "DD07T", value, position)
                .language("DDLANGUAGE", language)
                .set("DOMVALUE_H", value.text("highLimit"))
                .set("DDTEXT", value.text("description"));
    }

    private static Row row(Writing writing, String table, Struct value, int position) {
        return writing.tables()
                .add(table)
                .set("DOMNAME", writing.name())
                .set("VALPOS", position)
                .set("DOMVALUE_L", limits(value).get(0));
    }

    private static List<String> limits(Struct value) {
        return List.of(value.text("fixedValue") + value.text("lowLimit"), value.text("highLimit"));
    }

    /** Each list keeps its order; the positions only say how the two interleave. */
    private static List<Struct> merged(Struct domain) {
        Deque<Struct> intervals = new ArrayDeque<>(domain.list(INTERVALS));
        List<Struct> merged = new ArrayList<>();
        for (Struct single : domain.list(SINGLE)) {
            while (!intervals.isEmpty()
                    && intervals.getFirst().number("position") > 0
                    && intervals.getFirst().number("position") < single.number("position")) {
                merged.add(intervals.removeFirst());
            }
            merged.add(single);
        }
        merged.addAll(intervals);
        return merged;
    }
}

package dev.abapformats.engine.merge.model;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.mapping.Cells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Renews the numbers that the model holds. Those that follow from a list's order are renewed by writing it. */
public final class Renumbering {
    private static final String FUNCTIONS = "functions";
    private static final String NUMBER = "includeNumber";
    private static final String LONG_TEXTS = "longTexts";
    private static final String LINES = "lines";
    private static final String LINE_COUNT = "lineCount";

    private Renumbering() {}

    /** Our function modules keep their includes. A new one keeps its own if that is free, and else gets the next. */
    public static Struct withIncludeNumbers(Struct merged, Struct ours) {
        Map<String, String> numbers = new HashMap<>();
        ours.list(FUNCTIONS).forEach(function -> numbers.put(function.text("name"), function.text(NUMBER)));
        List<Struct> functions = new ArrayList<>(merged.list(FUNCTIONS));
        Set<String> taken = new HashSet<>();
        functions.forEach(function -> taken.add(numbers.getOrDefault(function.text("name"), "")));
        functions.replaceAll(function -> {
            String number = numbers.getOrDefault(function.text("name"), function.text(NUMBER));
            boolean isNew = !numbers.containsKey(function.text("name"));
            for (int next = 1; isNew && !number.isEmpty() && !taken.add(number); next++) {
                number = Cells.padded(Integer.toString(next), 2);
            }
            return number.isEmpty() ? function.without(NUMBER) : function.with(NUMBER, number);
        });
        return functions.isEmpty() ? merged : merged.with(FUNCTIONS, ValueList.of(functions));
    }

    /** A long text that is neither side's has its lines counted anew. */
    static Struct withLineCounts(Struct merged, Three<Struct> versions) {
        List<Struct> texts = merged.list(LONG_TEXTS).stream()
                .map(text -> text.get(LINE_COUNT).isPresent()
                                && versions.bothSides(
                                        side -> !side.list(LONG_TEXTS).contains(text))
                        ? text.with(LINE_COUNT, Decimal.of(text.list(LINES).size()))
                        : text)
                .toList();
        return texts.isEmpty() ? merged : merged.with(LONG_TEXTS, ValueList.of(texts));
    }
}

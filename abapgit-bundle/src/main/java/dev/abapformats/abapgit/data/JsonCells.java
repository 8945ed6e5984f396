package dev.abapformats.abapgit.data;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.content.ContentColumn;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns cells from and to abapGit's JSON, which spells some by their data element and not by their type. */
final class JsonCells {
    private static final Set<String> FLAGS = Set.of("ABAP_BOOLEAN", "FLAG", "XFELD", "XSDBOOLEAN");
    private static final Set<String> MOMENTS = Set.of("TIMESTAMP", "TIMESTAMPL");
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d:\\d\\d");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?");
    private static final Pattern PACKED_MOMENT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(\\.\\d+)?");

    private JsonCells() {}

    /** The columns that rows show, each with the type that all its values suggest. */
    static List<ContentColumn> columnsIn(List<Struct> rows) {
        Map<String, List<Value>> values = new LinkedHashMap<>();
        Map<String, List<Value>> bySpelling = new HashMap<>();
        Function<String, List<Value>> ofColumn =
                name -> values.computeIfAbsent(name.toUpperCase(Locale.ROOT), _ -> new ArrayList<>());
        for (Struct row : rows) {
            row.members()
                    .forEach((name, cell) ->
                            bySpelling.computeIfAbsent(name, ofColumn).add(cell));
        }
        List<ContentColumn> columns = new ArrayList<>();
        values.forEach((name, cells) -> {
            int decimals = cells.stream()
                    .mapToInt(cell ->
                            cell instanceof Decimal number ? number.value().scale() : 0)
                    .max()
                    .orElse(0);
            boolean isFlag = cells.stream().allMatch(Flag.class::isInstance);
            columns.add(new ContentColumn(
                    name, false, false, typeOf(cells), 0, Math.max(decimals, 0), isFlag ? "FLAG" : ""));
        });
        return columns;
    }

    private static char typeOf(List<Value> cells) {
        if (cells.stream().allMatch(Decimal.class::isInstance)) {
            return cells.stream()
                            .allMatch(cell -> INTEGER.matcher(cell.toString()).matches())
                    ? 'I'
                    : 'P';
        }
        List<String> texts = cells.stream()
                .map(Value::toString)
                .filter(text -> !text.isEmpty())
                .toList();
        return texts.isEmpty()
                ? 'C'
                : texts.stream().allMatch(DATE.asMatchPredicate())
                        ? 'D'
                        : texts.stream().allMatch(TIME.asMatchPredicate()) ? 'T' : 'C';
    }

    static String read(ContentColumn column, @Nullable Value cell) {
        return column.plain(
                cell == null || cell == NullValue.NULL || cell == Flag.FALSE
                        ? ""
                        : cell == Flag.TRUE ? "X" : cell.toString());
    }

    /** @param wasFlag whether an earlier file had true or false in this column */
    static Value write(ContentColumn column, String cell, boolean wasFlag) {
        if ((wasFlag || FLAGS.contains(column.dataElement())) && (cell.isEmpty() || cell.equals("X"))) {
            return Flag.of(!cell.isEmpty());
        }
        if (MOMENTS.contains(column.dataElement())) {
            Matcher moment = PACKED_MOMENT.matcher(cell.isEmpty() ? "0".repeat(14) : cell);
            if (moment.matches()) {
                boolean lacksFraction = column.decimals() > 0 && moment.group(7) == null;
                return new Text(moment.replaceFirst("$1-$2-$3T$4:$5:$6$7") + (lacksFraction ? ".0Z" : "Z"));
            }
        }
        if (!column.isNumber() || !(cell.isEmpty() || NUMBER.matcher(cell).matches())) {
            return new Text(cell);
        }
        BigDecimal number = new BigDecimal(cell.isEmpty() ? "0" : cell);
        return new Decimal(number.setScale(Math.max(column.decimals(), number.scale())));
    }

    /** What {@code skip_initial} leaves out. It goes by the spelling, so that false and 0.00 stay. */
    static boolean isSkipped(Value cell) {
        return cell.toString().equals(cell instanceof Decimal ? "0" : "");
    }
}

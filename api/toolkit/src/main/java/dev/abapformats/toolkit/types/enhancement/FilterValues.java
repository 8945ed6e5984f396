package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The filter of a BAdI implementation. One comparison, or several joined by OR, take AFF's form. Nothing shows how a
 * system stores any other, so such a filter keeps its rows, and AFF's form of it cannot be written.
 */
public final class FilterValues implements Binding {
    private static final String OWNER = "IMPL_NAME";
    private static final String LIST = "badiImplementations[IMPL_NAME]";
    private static final String ROOTS = "ENH_BADIIMPL_FILTER_ROOT";
    private static final String IDS = "ENH_BADIIMPL_FILTER_ID";
    private static final String TREE = "ENH_BADIIMPL_FILTER_TREE";
    private static final String CONDITIONS = "ENH_BADIIMPL_FILTER_VALUE";
    private static final String TERMS = "ENH_BADI_FILTER_IMPL";
    private static final String SINGLE = "SINGLE_FILTER";
    private static final String ALTERNATIVE = "ALTERNATIVE_FILTER";
    private static final List<String> COMPARED = List.of(
            "IMPL_NAME FILTER_NAME FILTER_TYPE COMPARE CHECK_TYPE CHECK_TYPE_IS_DOM CHECK_CLASS CHECK_LENGTH CHECK_DECS"
                    .split(" "));
    private static final List<String> STORED = List.of(ROOTS, IDS, TREE, CONDITIONS, TERMS);
    private static final Map<String, String> COLUMN_BY_TYPE =
            Map.of("C", "CHAR", "S", "STRING", "I", "INT", "N", "NUMERIC", "P", "PACKED");
    private static final String CHECK = """
            CHECK_TYPE %1$scheckType, CHECK_TYPE_IS_DOM %1$sisDomain, CHECK_CLASS %1$scheckClass
            CHECK_LENGTH %1$scheckLength, CHECK_DECS %1$scheckDecimals, FILTER_TYPE %1$stype
            """;
    private static final String CONDITION = CHECK.formatted("") + """
            FILTER_NAME name, COMPARE comparator, FILTER_GENERAL_VALUE1 general1, FILTER_GENERAL_VALUE2 general2
            FILTER_CHAR_VALUE1 characters1, FILTER_CHAR_VALUE2 characters2
            FILTER_INT_VALUE1 integer1, FILTER_INT_VALUE2 integer2
            FILTER_NUMERIC_VALUE1 digits1, FILTER_NUMERIC_VALUE2 digits2
            FILTER_PACKED_VALUE1 packed1, FILTER_PACKED_VALUE2 packed2
            FILTER_STRING_VALUE1 string1, FILTER_STRING_VALUE2 string2
            """;
    private static final List<Table> TABLES = List.of(
            Table.of(SINGLE, "")
                    .about(LIST)
                    .sparse()
                    .columns("FILTER_NAME filterValues.filter.name, COMPARE filterValues.filter.comparator")
                    .columns("VALUE filterValues.filter.value")
                    .columns(CHECK.formatted("filterDefinition.")),
            Table.of(ALTERNATIVE, "")
                    .each(LIST + ".filterValues.or[]")
                    .columns("FILTER_NAME filter.name, COMPARE filter.comparator, VALUE filter.value")
                    .columns(CHECK.formatted("filterDefinition.")),
            Table.of(ROOTS, "").each(LIST + ".filterRoots[ROOT]"),
            Table.of(IDS, "").each(LIST + ".filterRoots[ROOT].filters[]").columns("FILTER_NAME name, ID id"),
            Table.of(TREE, "").each(LIST + ".filterTree[]").columns("PARENT parent, CHILD child"),
            Table.of(CONDITIONS, "")
                    .each(LIST + ".filterConditions[]")
                    .columns("ID id")
                    .columns(CONDITION),
            Table.of(TERMS, "")
                    .each(LIST + ".filterTerms[]")
                    .columns("DISJ_IDX disjunction, CONJ_IDX conjunction")
                    .columns(CONDITION));

    @Override
    public void read(Reading reading) {
        Tables tables = reading.tables();
        byOwner(tables.rows(CONDITIONS).stream().map(FilterValues::comparisonOf).toList())
                .forEach((owner, comparisons) -> {
                    Tables expected = new Tables();
                    expand(comparisons, expected);
                    if (comparisons.stream().allMatch(FilterValues::isPlain)
                            && STORED.stream()
                                    .allMatch(table ->
                                            cellsOf(expected, table, owner).equals(cellsOf(tables, table, owner)))) {
                        removeRows(tables, owner);
                        comparisons.forEach(row -> tables.add(comparisons.size() == 1 ? SINGLE : ALTERNATIVE, row));
                    }
                });
        TABLES.forEach(table -> table.read(reading));
    }

    @Override
    public void write(Writing writing) {
        writing.properties().list("badiImplementations").forEach(FilterValues::requireKnownRows);
        TABLES.forEach(table -> table.write(writing));
        Tables tables = writing.tables();
        List<Row> all = Stream.concat(tables.remove(SINGLE).stream(), tables.remove(ALTERNATIVE).stream())
                .filter(row -> row.has("FILTER_NAME"))
                .map(row -> row.has("FILTER_TYPE") ? row : row.set("FILTER_TYPE", typeOf(writing, row)))
                .toList();
        byOwner(all).forEach((owner, comparisons) -> {
            removeRows(tables, owner);
            expand(comparisons, tables);
        });
    }

    private static Map<String, List<Row>> byOwner(List<Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.get(OWNER), LinkedHashMap::new, Collectors.toList()));
    }

    private static Row comparisonOf(Row condition) {
        Row comparison = new Row().set("VALUE", condition.get(valueColumn(condition)));
        COMPARED.forEach(column -> comparison.set(column, condition.get(column)));
        return comparison;
    }

    /** A range has two comparators in that cell. */
    private static boolean isPlain(Row comparison) {
        return comparison.has("FILTER_NAME") && comparison.get("COMPARE").matches("[<>]?=|[<>]|<>|[CN][PS]");
    }

    /** Without its filter an implementation would run for every value. */
    private static void requireKnownRows(Struct implementation) {
        Struct values = implementation.struct("filterValues");
        List<Struct> alternatives =
                values.members().keySet().equals(Set.of("or")) ? values.list("or") : List.of(values);
        if (alternatives.stream()
                .anyMatch(one ->
                        !one.without("filter").without("filterDefinition").isEmpty()
                                || one.get("filter.range").isPresent())) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNSUPPORTED_TYPE,
                    "A BAdI filter with a range or with AND does not convert from AFF. That of "
                            + implementation.text("name")
                            + " is one, and without it the implementation would run for every value."));
        }
    }

    /** Each alternative is a root with one condition. */
    private static void expand(List<Row> alternatives, Tables tables) {
        int id = 0;
        for (Row one : alternatives) {
            id++;
            String owner = one.get(OWNER);
            Row comparison = new Row().fillFrom(one).set("VALUE", "").set(valueColumn(one), one.get("VALUE"));
            tables.add(ROOTS).set(OWNER, owner).set("ROOT", id);
            tables.add(IDS).set(OWNER, owner).set("ROOT", id).set("ID", id).set("FILTER_NAME", one.get("FILTER_NAME"));
            tables.add(CONDITIONS).fillFrom(comparison).set("ID", id);
            tables.add(TERMS).fillFrom(comparison).set("DISJ_IDX", id).set("CONJ_IDX", 1);
        }
    }

    /** AFF leaves the type to the BAdI's definition. */
    private static String typeOf(Writing writing, Row single) {
        String name = single.get("FILTER_NAME");
        Optional<String> known =
                writing.find("ENHS", writing.properties().text("generalInformation.enhancementSpot")).stream()
                        .flatMap(spot -> spot.list("badiDefinitions").stream())
                        .filter(badi -> writing.tables().rows("ENH_BADI_IMPL_DATA").stream()
                                .anyMatch(row ->
                                        row.is(OWNER, single.get(OWNER)) && row.is("BADI_NAME", badi.text("name"))))
                        .flatMap(badi -> badi.list("filters").stream())
                        .filter(filter -> filter.text("name").equals(name))
                        .map(filter ->
                                (filter.text("type") + "s").substring(0, 1).toUpperCase(Locale.ROOT))
                        .findFirst();
        if (known.isEmpty()) {
            writing.context()
                    .report(Diagnostic.info(
                                    Codes.ASSUMED,
                                    "Assumed: a BAdI filter compares characters, as its definition is not in the repository.")
                            .because("filter-type")
                            .withDetail("The filter is " + name + "."));
        }
        return known.orElse("C");
    }

    private static String valueColumn(Row condition) {
        return "FILTER_" + COLUMN_BY_TYPE.getOrDefault(condition.get("FILTER_TYPE"), "GENERAL") + "_VALUE1";
    }

    private static List<Struct> cellsOf(Tables tables, String table, String owner) {
        return tables.rows(table).stream()
                .filter(row -> row.is(OWNER, owner))
                .map(Row::toStruct)
                .toList();
    }

    private static void removeRows(Tables tables, String owner) {
        STORED.forEach(table -> tables.retain(table, row -> !row.is(OWNER, owner)));
    }
}

package dev.abapformats.abapgit.data;

import dev.abapformats.abapgit.pull.Finding;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.toolkit.content.ContentColumn;
import dev.abapformats.toolkit.content.KeyCondition;
import dev.abapformats.toolkit.content.TableContent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What abapGit demands of a table's rows. {@code validate} applies it to what it finds, a conversion to what it writes. */
final class RowRules {
    /** abapGit raises an error on exporting more, and it exports whenever it shows the repository. */
    private static final int MOST_ROWS = 20_000;

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T.*)?");
    private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d:\\d\\d(T.*)?");
    private static final Pattern NUMBER = Pattern.compile(" *[+-]?[\\d.]+[+-]? *");

    private final TableContent content;
    private final List<Finding> findings = new ArrayList<>();

    private RowRules(TableContent content) {
        this.content = content;
    }

    /** The findings, each with the column that it is about as its path. */
    static List<Finding> apply(String table, TableContent content, List<String> conditions, FormatContext context) {
        RowRules rules = new RowRules(content);
        rules.checkSize();
        rules.checkKeys(conditions);
        content.columns().forEach(rules::checkCells);
        for (String column : content.undefinedColumns(table, context)) {
            if (content.rows().stream().anyMatch(row -> row.has(column))) {
                rules.findings.add(discard(
                        column,
                        Cause.of("pull-unknown-column", "the cells of a column that the table lacks")
                                .withRemedy("Remove the column from the rows, or add the field to the table."),
                        table + " has no field " + column + "."));
            }
        }
        return rules.findings;
    }

    /** Whether the table has a client, and no row names one. */
    static boolean lacksClient(TableContent content) {
        return content.columns().stream().anyMatch(ContentColumn::isClient)
                && !content.rows().isEmpty()
                && content.clients().isEmpty();
    }

    /** The first row stands for all, and the count shows when another joins them. */
    private void checkCells(ContentColumn column) {
        List<Finding> faults = new ArrayList<>();
        for (int i = 0; i < content.rows().size(); i++) {
            int row = i + 1;
            faultOf(column, content.rows().get(i).get(column.name())).ifPresent(fault -> faults.add(fault.inRow(row)));
        }
        if (!faults.isEmpty()) {
            findings.add(faults.getFirst().withDetail(others(faults.size())));
        }
    }

    private static String others(int faults) {
        return faults == 1 ? "" : faults + " rows have such a fault.";
    }

    private void checkSize() {
        if (content.rows().size() > MOST_ROWS) {
            findings.add(failure(
                            Codes.IMPORT_REFUSED,
                            "",
                            "There are " + content.rows().size() + " rows, and abapGit reads at most " + MOST_ROWS
                                    + " of a table. After a pull it could not show the repository.")
                    .withRemedy("Move the rows by transport."));
        }
    }

    /** A pull puts every row into the client of its session. */
    private void checkKeys(List<String> conditions) {
        boolean hasSeveralClients = content.clients().size() > 1;
        TableContent keyed = content.keys().isEmpty() && hasSeveralClients ? keyedBy(conditions) : content;
        String clients = "The rows are in the clients " + String.join(" and ", content.clients())
                + ", and a pull puts all into the one where it runs.";
        Set<String> keys = new HashSet<>();
        List<String> all = content.rows().stream().map(keyed::conditionFor).toList();
        List<String> repeated =
                all.stream().filter(key -> !key.isEmpty() && !keys.add(key)).toList();
        if (!repeated.isEmpty()) {
            findings.add(failure(
                            Codes.DUPLICATE,
                            "",
                            "Two rows have the key " + repeated.getFirst() + ". "
                                    + (hasSeveralClients ? clients + " Keep one client." : "Remove one of them."))
                    .inRow(all.lastIndexOf(repeated.getFirst()) + 1)
                    .withDetail(others(repeated.size())));
        } else if (hasSeveralClients) {
            findings.add(discard(
                    content.columns().getFirst().name(),
                    Cause.of("pull-row-client", "the client of each row").withRemedy("Keep the rows of one client."),
                    clients));
        }
    }

    /** The content with the columns of the first condition as its key. */
    private TableContent keyedBy(List<String> conditions) {
        Set<String> named = conditions.isEmpty()
                ? Set.of()
                : KeyCondition.parse(conditions.getFirst()).keySet();
        return new TableContent(
                content.columns().stream()
                        .map(column -> column.asKey(named.contains(column.name())))
                        .toList(),
                List.of(),
                List.of());
    }

    /** Only the table's definition can judge a cell. */
    private static Optional<Finding> faultOf(ContentColumn column, String cell) {
        if (cell.isEmpty() || column.length() == 0) {
            return Optional.empty();
        }
        if ("CLN".indexOf(column.type()) >= 0 && cell.stripTrailing().length() > column.length()) {
            return Optional.of(discard(
                    column.name(),
                    Cause.of("pull-long-value", "the end of a value that is too long")
                            .withRemedy("Shorten the value."),
                    placeOf(column, cell) + " is cut to " + column.length() + " characters."));
        }
        String form = column.type() == 'D' && !DATE.matcher(cell).matches()
                ? "a date like 2024-12-31"
                : column.type() == 'T' && !TIME.matcher(cell).matches()
                        ? "a time like 23:59:59"
                        : column.isNumber() && !NUMBER.matcher(cell).matches() ? "a number" : "";
        return form.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        failure(Codes.IMPORT_REFUSED, column.name(), placeOf(column, cell) + " must be " + form + ".")
                                .withRemedy("Correct the cell, or export the rows again."));
    }

    private static String placeOf(ContentColumn column, String cell) {
        return "The value \"" + cell + "\" of " + column.name();
    }

    private static Finding failure(String code, String column, String message) {
        return Finding.failure(code, DataFolder.ROWS, column, "", message);
    }

    private static Finding discard(String column, Cause what, String detail) {
        return Finding.discard(DataFolder.ROWS, column, what, detail);
    }
}

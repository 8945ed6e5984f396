package dev.abapformats.pages.html;

import dev.abapformats.commands.pages.Page;
import java.util.List;
import java.util.stream.IntStream;

/** A section whose tables have their columns measured, so that no long name can squeeze a message. */
record SectionView(String title, String lead, List<GroupView> groups) {
    /** How many characters a column claims at least and at most. What is longer wraps. */
    private static final int NARROWEST = 12;

    private static final int WIDEST_NAME = 40;
    private static final int WIDEST_PROSE = 80;
    private static final int LEAST_WORDS_OF_PROSE = 4;

    record GroupView(Page.Group group, List<Column> columns, List<Row> rows, List<ConflictView> conflicts) {
        public boolean isTable() {
            return conflicts.isEmpty();
        }
    }

    /** @param percent its share of the table's width */
    record Column(String title, boolean isProse, int percent) {}

    /** @param object its type and name; empty if the row is about none */
    record Row(String object, List<Cell> cells) {}

    /** @param file the path that stands below the text; or empty */
    record Cell(Column column, String text, String file) {}

    static SectionView of(Page.Section section) {
        return new SectionView(
                section.title(),
                section.lead(),
                section.groups().stream().map(group -> of(group, section)).toList());
    }

    private static GroupView of(Page.Group group, Page.Section section) {
        if (!group.conflicts().isEmpty()) {
            return new GroupView(
                    group,
                    List.of(),
                    List.of(),
                    group.conflicts().stream().map(ConflictView::of).toList());
        }
        // Tables with the same columns are measured together, so that they line up.
        int file = group.columns().indexOf("File");
        List<Column> columns = columns(
                without(file, group.columns()),
                section.groups().stream()
                        .filter(other -> other.columns().equals(group.columns()))
                        .flatMap(other -> other.rows().stream())
                        .map(row -> without(file, row))
                        .toList());
        return new GroupView(
                group,
                columns,
                group.rows().stream().map(row -> row(columns, row, file)).toList(),
                List.of());
    }

    private static Row row(List<Column> columns, List<String> texts, int file) {
        List<String> own = without(file, texts);
        String below = own.size() < texts.size() ? texts.get(file) : "";
        return new Row(
                columns.getFirst().title().equals("Object") ? own.getFirst() : "",
                IntStream.range(0, own.size())
                        .mapToObj(at -> new Cell(columns.get(at), own.get(at), at == own.size() - 1 ? below : ""))
                        .toList());
    }

    /** A path is too long for a column between others. It goes below the last cell. */
    private static List<String> without(int file, List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(at -> at != file || at == 0 || at == cells.size() - 1)
                .mapToObj(cells::get)
                .toList();
    }

    private static List<Column> columns(List<String> titles, List<List<String>> rows) {
        int last = titles.size() - 1;
        boolean endsInProse = last > 0
                && rows.stream()
                        .anyMatch(row -> row.get(last).split(" ", LEAST_WORDS_OF_PROSE).length == LEAST_WORDS_OF_PROSE);
        int[] claims = IntStream.rangeClosed(0, last)
                .map(at -> at == last && endsInProse
                        ? WIDEST_PROSE
                        : Math.clamp(
                                rows.stream()
                                        .mapToInt(row -> row.get(at).length())
                                        .max()
                                        .orElse(0),
                                NARROWEST,
                                WIDEST_NAME))
                .toArray();
        int all = IntStream.of(claims).sum();
        return IntStream.rangeClosed(0, last)
                .mapToObj(at -> new Column(titles.get(at), at == last && endsInProse, 100 * claims[at] / all))
                .toList();
    }
}

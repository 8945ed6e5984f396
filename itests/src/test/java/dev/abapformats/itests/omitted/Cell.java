package dev.abapformats.itests.omitted;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.itests.omitted.Marks.Mark;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A flag or code in the first row of a table, in a file's text. */
sealed interface Cell {
    /** No flag or code is longer. */
    int LONGEST = 4;

    String file();

    Mark mark();

    boolean isNumber();

    /** Its value without leading zeros; nothing if the file lacks its row. */
    Optional<String> valueIn(String text);

    /** The file with another value there. */
    String with(String text, String value);

    /** The cells in an object's files, each column once. */
    static List<Cell> in(String format, String type, Map<String, Bytes> files) {
        Map<Mark, Cell> cells = new LinkedHashMap<>();
        files.forEach((file, content) -> {
            String text = content.decode(UTF_8);
            List<Cell> candidates = format.equals("gcts") ? OfRow.in(type, file, text) : OfXml.in(type, file);
            candidates.stream()
                    .filter(cell -> cell.valueIn(text).isPresent())
                    .forEach(cell -> cells.putIfAbsent(cell.mark(), cell));
        });
        return List.copyOf(cells.values());
    }

    private static boolean isCode(NametabColumn column) {
        return "CNBS".indexOf(column.type()) >= 0 && column.length() <= LONGEST && !column.isKey();
    }

    private static String plain(String value) {
        return value.strip().replaceFirst("^0+", "");
    }

    /** A cell in gCTS's JSON. */
    record OfRow(String file, Mark mark, boolean isNumber) implements Cell {
        private static List<Cell> in(String type, String file, String text) {
            List<Cell> cells = new ArrayList<>();
            if (file.endsWith(".asx.json") && Json.parse(file, text) instanceof ValueList tables) {
                for (Struct table : tables.structs()) {
                    String name = table.text("table");
                    StoredTypes.of(type).flatMap(stored -> stored.nametabOf(name)).stream()
                            .flatMap(nametab -> nametab.columns().values().stream())
                            .filter(Cell::isCode)
                            .forEach(column ->
                                    cells.add(new OfRow(file, new Mark(name, column.name()), column.type() != 'C')));
                }
            }
            return cells;
        }

        @Override
        public Optional<String> valueIn(String text) {
            return tablesIn(text).stream()
                    .filter(this::isMine)
                    .flatMap(table -> table.list("data").stream())
                    .findFirst()
                    .map(row -> plain(row.members()
                            .getOrDefault(mark.name(), new Text(""))
                            .toString()));
        }

        @Override
        public String with(String text, String value) {
            Value cell = isNumber ? Decimal.of(Long.parseLong("0" + value)) : new Text(value);
            List<Struct> tables = new ArrayList<>();
            for (Struct table : tablesIn(text)) {
                List<Struct> rows = new ArrayList<>(table.list("data"));
                if (isMine(table)) {
                    rows.set(0, rows.getFirst().with(mark.name(), cell));
                }
                tables.add(table.with("data", ValueList.of(rows)));
            }
            return JsonText.compact(ValueList.of(tables));
        }

        private boolean isMine(Struct table) {
            return table.text("table").equals(mark.place());
        }

        private List<Struct> tablesIn(String text) {
            return ((ValueList) Json.parse(file, text)).structs();
        }
    }

    /** An element in abapGit's XML, which leaves out what is initial. */
    record OfXml(String file, Mark mark, boolean isNumber, List<String> path) implements Cell {
        /** An element is taken for a code unless gCTS's tables of the type show it to be something else. */
        private static List<Cell> in(String type, String file) {
            List<Nametab> tables = StoredTypes.of(type).stream()
                    .flatMap(stored -> stored.tables().stream().flatMap(table -> stored.nametabOf(table).stream()))
                    .toList();
            List<Cell> cells = new ArrayList<>();
            for (View.Element element : file.endsWith(".xml") ? Marks.elementsOf(type) : List.<View.Element>of()) {
                Optional<NametabColumn> column = Stream.concat(tables.stream(), Nametabs.builtIn("TEXTPOOLT").stream())
                        .flatMap(table -> Optional.ofNullable(table.columns().get(element.cell())).stream())
                        .findFirst();
                if (!element.name().equals(View.Element.SOME)
                        && column.map(Cell::isCode).orElse(true)) {
                    boolean isNumber = element.isNumber()
                            || column.filter(known -> known.type() != 'C').isPresent();
                    cells.add(new OfXml(file, Marks.of(element), isNumber, element.path()));
                }
            }
            return cells;
        }

        @Override
        public Optional<String> valueIn(String text) {
            return rowIn(text)
                    .map(row -> element(row)
                            .matcher(text)
                            .region(row.start, row.end)
                            .results()
                            .findFirst()
                            .map(found -> plain(found.group(1)))
                            .orElse(""));
        }

        @Override
        public String with(String text, String value) {
            Span row = rowIn(text).orElseThrow();
            return text.substring(0, row.start)
                    + (value.isEmpty() ? "" : "\n%s<%s>%s</%2$s>".formatted(" ".repeat(row.depth), mark.name(), value))
                    + element(row).matcher(text.substring(row.start, row.end)).replaceFirst("")
                    + text.substring(row.end);
        }

        private Pattern element(Span row) {
            return Pattern.compile("\\n {%d}<%s>([^<]*)</%2$s>".formatted(row.depth, mark.name()));
        }

        /** abapGit indents by one blank for each level, and the sections stand at the fourth. */
        private Optional<Span> rowIn(String text) {
            Span span = new Span(0, text.length(), 3);
            for (String name : path) {
                String indent = "\n" + " ".repeat(span.depth);
                int start = text.indexOf(indent + "<" + name + ">\n", span.start);
                if (start < 0 || start >= span.end) {
                    return Optional.empty();
                }
                int end = text.indexOf(indent + "</" + name + ">", start);
                span = new Span(text.indexOf('>', start) + 1, end, span.depth + 1);
            }
            return Optional.of(span);
        }

        private record Span(int start, int end, int depth) {}
    }
}

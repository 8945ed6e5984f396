package dev.abapformats.gcts.types;

import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Long texts: two heads in the main file, and the lines in a DOCU file. */
public final class LongTextFiles implements Storage {
    private static final int TEXT_START = 3;
    private static final int TEXT_WIDTH = 72;

    @Override
    public String tables() {
        return "~DOKIL ~DOKHL";
    }

    @Override
    public void read(Input input) {
        Map<FileName, Row> layouts = new HashMap<>();
        input.tables().rows("DOKHL").forEach(layout -> layouts.put(fileOf(layout, "DOKVERSION"), layout));
        for (Row head : input.tables().remove("DOKIL")) {
            FileName file = fileOf(head, "VERSION");
            String text = input.lines(file).orElse("");
            if (text.isEmpty()) {
                continue;
            }
            Row layout = layouts.getOrDefault(file, new Row());
            input.tables()
                    .add("DOKIL", head.set("DOKFORM", layout.get("DOKFORM")).set("DOKSTYLE", layout.get("DOKSTYLE")));
            for (String line : text.substring(0, text.length() - 1).split("\n", -1)) {
                int start = Math.min(line.length(), TEXT_START);
                input.tables()
                        .add("DOKTL")
                        .fillFrom(head)
                        .set("DOKFORMAT", line.substring(0, start).stripTrailing())
                        .set("DOKTEXT", NametabColumn.withoutPadding(line.substring(start)));
            }
        }
    }

    @Override
    public void write(Output output) {
        Map<List<String>, StringBuilder> texts = new HashMap<>();
        for (Row line : output.tables().remove("DOKTL")) {
            texts.computeIfAbsent(identity(line), key -> new StringBuilder())
                    .append(padded(line.get("DOKFORMAT"), TEXT_START))
                    .append(padded(line.get("DOKTEXT"), TEXT_WIDTH))
                    .append('\n');
        }
        for (Row head : output.tables().rows("DOKIL")) {
            output.tables().add("DOKHL").fillFrom(head).set("DOKVERSION", head.get("VERSION"));
            output.lines(fileOf(head, "VERSION"), Objects.toString(texts.get(identity(head)), ""));
        }
    }

    /** An empty file says nothing, and one that is read differs from ours only in its padding. */
    @Override
    public boolean isGenerated(FileName file, Input input) {
        return file.part().equals("DOCU")
                && (input.lines(file).orElse("?").isEmpty()
                        || input.tables().rows("DOKIL").stream()
                                .anyMatch(head -> fileOf(head, "VERSION").equals(file)));
    }

    private static List<String> identity(Row row) {
        return List.of(row.get("ID"), row.get("OBJECT"), row.get("LANGU"));
    }

    private static FileName fileOf(Row head, String versionColumn) {
        return new FileName(
                "DOCU",
                String.join(
                        " ",
                        head.get("ID"),
                        padded(head.get("OBJECT"), 60),
                        head.get("LANGU"),
                        head.get("TYP"),
                        Cells.padded(head.get(versionColumn), 4)),
                FileName.TEXT);
    }

    private static String padded(String text, int width) {
        return text.replace('\n', ' ') + " ".repeat(Math.max(width - text.length(), 0));
    }
}

package dev.abapformats.gcts.types.ui;

import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.List;
import java.util.Set;

/** A screen's flow logic and header. Its fields are in a form of the kernel's, which stays in the remainder. */
public final class Screens implements Storage {
    public static final String TABLES = " D020T D021T";

    private static final String PART = "DYNP";
    private static final Set<String> SELECTION_SCREENS = Set.of("S", "J", "W");

    @Override
    public void read(Input input) {
        for (FileName file : input.files(PART, FileName.TABLES)) {
            if (!isGenerated(file, input)) {
                Tables screen = input.tablesIn(file);
                for (String table : List.of("D020S", "D020T")) {
                    screen.rows(table).forEach(row -> input.tables().add(table, row));
                }
                input.takeSource(Sources.SCREEN + file.name(), new FileName(PART, file.name(), FileName.ABAP));
            }
        }
    }

    @Override
    public void write(Output output) {
        for (Row header : output.tables().remove("D020S")) {
            Tables screen = tablesOf(output, header.get("DNUM"));
            screen.add("D020S", header.fill("SPRA", output.writing().language()));
            screen.add("D023S");
        }
        for (Row title : output.tables().remove("D020T")) {
            tablesOf(output, title.get("DYNR")).add("D020T", title);
        }
        output.sources(Sources.SCREEN)
                .forEach((number, text) -> output.lines(new FileName(PART, number, FileName.ABAP), text));
    }

    /** Selection screens follow from the program's source. */
    @Override
    public boolean isGenerated(FileName file, Input input) {
        return file.part().equals(PART)
                && SELECTION_SCREENS.contains(input.tablesIn(new FileName(PART, file.name(), FileName.TABLES))
                        .first("D020S")
                        .get("TYPE"));
    }

    private static Tables tablesOf(Output output, String number) {
        return output.tablesIn(new FileName(PART, Cells.padded(number, 4), FileName.TABLES));
    }
}

package dev.abapformats.gcts.types.ui;

import dev.abapformats.api.model.Flag;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Each screen has a file of rows and one of flow logic. */
public final class ScreenFiles implements Storage {
    private static final String PART = "DYNP";
    private static final Set<String> SELECTION_SCREENS = Set.of("S", "J", "W");
    private static final String STAND_INS = "standIns";
    private static final String BIG_ENDIAN = "bigEndian";

    /** Two raw bytes, which gCTS reads as a number in the order of its host. No size is above 255. */
    private static final String SIZE = "DIDX";

    @Override
    public String tables() {
        return "D020T D021T EUDB RSMPTEXTS ~D347T";
    }

    @Override
    public void read(Input input) {
        for (FileName file : input.files(PART, FileName.TABLES)) {
            if (isGenerated(file, input)) {
                continue;
            }
            Tables screen = input.tablesIn(file);
            Row header = screen.first("D020S");
            if (screen.rows("D021S").isEmpty()) {
                input.hints().child(STAND_INS).set(hintOf(header), Flag.TRUE);
            }
            for (Row field : screen.rows("D021S")) {
                if ((field.number(SIZE) & 0xFF) == 0) {
                    swapBytes(field);
                } else {
                    input.hints().set(BIG_ENDIAN, Flag.TRUE);
                }
            }
            for (String table : List.of("D020S", "D020T", "D021S", "D021T")) {
                screen.rows(table).forEach(row -> input.tables().add(table, row.set("DNUM", header.get("DNUM"))));
            }
            input.takeSource(Sources.SCREEN + file.name(), new FileName(PART, file.name(), FileName.ABAP));
        }
    }

    @Override
    public void write(Output output) {
        Map<String, String> flowLogic = output.sources(Sources.SCREEN);
        Map<String, Tables> screens = new HashMap<>();
        for (Row header : output.tables().remove("D020S")) {
            String number = Cells.padded(header.get("DNUM"), 4);
            if (header.has("STAND_IN") && !output.hints().struct(STAND_INS).flag(hintOf(header))) {
                flowLogic.remove(number);
                continue;
            }
            Tables screen = output.tablesIn(new FileName(PART, number, FileName.TABLES));
            screen.add("D020S", header);
            screen.add("D023S");
            screens.put(header.get("DNUM"), screen);
        }
        if (!output.hints().flag(BIG_ENDIAN)) {
            output.tables().rows("D021S").forEach(ScreenFiles::swapBytes);
        }
        for (String table : List.of("D020T", "D021S", "D021T")) {
            for (Row row : output.tables().remove(table)) {
                screens.getOrDefault(row.get(row.has("DNUM") ? "DNUM" : "DYNR"), new Tables())
                        .add(table, row);
            }
        }
        flowLogic.forEach((number, text) -> output.lines(new FileName(PART, number, FileName.ABAP), text));
    }

    /** Selection screens follow from the program's source. */
    @Override
    public boolean isGenerated(FileName file, Input input) {
        return file.part().equals(PART)
                && SELECTION_SCREENS.contains(input.tablesIn(new FileName(PART, file.name(), FileName.TABLES))
                        .first("D020S")
                        .get("TYPE"));
    }

    private static void swapBytes(Row field) {
        field.set(SIZE, Short.reverseBytes((short) field.number(SIZE)));
    }

    private static String hintOf(Row header) {
        return Integer.toString(header.number("DNUM"));
    }
}

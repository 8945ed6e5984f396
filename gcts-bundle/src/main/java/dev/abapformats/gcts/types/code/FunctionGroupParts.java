package dev.abapformats.gcts.types.code;

import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A function group's includes and modules, with the files and rows that the function library generates for them. */
public final class FunctionGroupParts implements Storage {
    private static final String FUNCTION = "FUNC";
    private static final String NUMBER = "INCLUDE";

    @Override
    public void read(Input input) {
        Set<String> listed = new HashSet<>();
        input.tables().rows("TRDIR").forEach(row -> listed.add(Sources.INCLUDE + row.get("NAME")));
        input.tables().rows("TFDIR").forEach(row -> listed.add(Sources.FUNCTION + row.get("FUNCNAME")));
        for (FileName file : input.files("REPS", FileName.ABAP)) {
            if (!isGenerated(file, input)) {
                input.takeSource(Sources.INCLUDE + file.name(), file);
                if (!listed.contains(Sources.INCLUDE + file.name())) {
                    input.tables().add("TRDIR").set("NAME", file.name()).set("SUBC", "I");
                }
            }
        }
        for (FileName file : input.files(FUNCTION, FileName.ABAP)) {
            input.takeSource(Sources.FUNCTION + file.name(), file);
            if (!listed.contains(Sources.FUNCTION + file.name())) {
                input.tables().add("TFDIR").set("FUNCNAME", file.name());
            }
        }
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        tables.rows("TRDIR").forEach(include -> include.set("VARCL", true));
        tables.rows("ENLFDIR")
                .forEach(function -> function.set("EXTEN1", output.writing().language()));
        String prefix = SapTables.inGroup(output.name(), "L");
        Map<String, String> functions = numbered(tables.rows("TFDIR"));
        for (String number : functions.keySet()) {
            output.addProgram(prefix + "U" + number, "I");
            addLocked(output, prefix + "$" + number);
        }
        addLocked(output, prefix + "UXX");
        output.lines(SingleSource.program(prefix + "UXX"), FunctionFrames.index(prefix, functions));
        for (Struct function : output.writing().properties().list("functions")) {
            output.lines(
                    new FileName(FUNCTION, function.text("name"), FileName.SIGNATURE),
                    FunctionFrames.signature(function));
        }
        output.sources(Sources.INCLUDE).forEach((name, text) -> output.lines(SingleSource.program(name), text));
        output.sources(Sources.FUNCTION)
                .forEach((name, text) -> output.lines(new FileName(FUNCTION, name, FileName.ABAP), text));
    }

    @Override
    public boolean isGenerated(FileName file, Input input) {
        return file.is(FUNCTION, FileName.SIGNATURE)
                || file.is(FUNCTION, FileName.STUB)
                || file.name().equals(SapTables.inGroup(input.key().name(), "L") + "UXX");
    }

    /** The modules by the number of their include. One that has none, or another's, gets the first that is free. */
    private static Map<String, String> numbered(List<Row> functions) {
        Map<String, String> names = new TreeMap<>();
        List<Row> unnumbered = new ArrayList<>();
        for (Row function : functions) {
            if (!function.has(NUMBER) || names.putIfAbsent(function.get(NUMBER), function.get("FUNCNAME")) != null) {
                unnumbered.add(function);
            }
        }
        int next = 0;
        for (Row function : unnumbered) {
            do {
                function.set(NUMBER, Cells.padded(Integer.toString(++next), 2));
            } while (names.putIfAbsent(function.get(NUMBER), function.get("FUNCNAME")) != null);
        }
        return names;
    }

    private static void addLocked(Output output, String include) {
        output.addProgram(include, "I").set("APPL", "").set("EDTX", true).set("RSTAT", "S");
    }
}

package dev.abapformats.gcts.types.code;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.abap.ClassSource;
import dev.abapformats.toolkit.abap.SourceCheck;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** A class's main source, which gCTS keeps as three sections and a file for each method. */
public final class ClassParts implements Storage {
    private static final Map<ClassSource.Role, String> PARTS = Map.of(
            ClassSource.Role.PUBLIC, "CPUB", ClassSource.Role.PROTECTED, "CPRO", ClassSource.Role.PRIVATE, "CPRI");
    private static final String METHOD = "METH";
    private static final String INDEXES = "methodIndexes";
    private static final String CUTS = "cuts";

    static FileName fileOf(ClassSource.Role section, String name) {
        return new FileName(Objects.requireNonNull(PARTS.get(section)), name, FileName.ABAP);
    }

    @Override
    public void read(Input input) {
        String name = input.key().name();
        Map<ClassSource.Role, String> sections = new HashMap<>();
        PARTS.forEach((role, part) -> sections.put(
                role, input.lines(new FileName(part, name, FileName.ABAP)).orElse("")));
        Map<String, Value> indexes = new TreeMap<>();
        for (Row row : input.tables().rows("TMDIR")) {
            if (row.number("METHODINDX") > 0) {
                indexes.put(row.get("METHODNAME"), Decimal.of(row.number("METHODINDX")));
            }
        }
        List<FileName> files = new ArrayList<>(input.files(METHOD, FileName.ABAP));
        files.sort(Comparator.comparingInt(file -> indexOf(indexes, file.name(), Integer.MAX_VALUE)));
        Map<String, String> methods = new LinkedHashMap<>();
        files.forEach(file -> methods.put(file.name(), input.lines(file).orElse("")));
        input.hints().set(INDEXES, Struct.of(indexes));
        if (!methods.isEmpty() || !String.join("", sections.values()).isEmpty()) {
            ClassSource source = ClassSource.assemble(name, sections, methods);
            input.sources().put(AbapObject.MAIN, source.text());
            input.hints().set(CUTS, cutsOf(source));
        }
    }

    @Override
    public void write(Output output) {
        String name = output.name();
        String main = output.writing().source(AbapObject.MAIN);
        ClassSource source = ClassSource.split(main)
                .or(() -> cutAsBefore(main, output.hints().struct(CUTS)))
                .orElseThrow(() -> new FormatException(SourceCheck.whyNotSplit(main)));
        PARTS.forEach((role, part) -> output.lines(new FileName(part, name, FileName.ABAP), source.text(role)));
        for (String suffix : List.of("CU", "CO", "CI")) {
            output.addProgram(SapTables.include(name, suffix), "I");
        }
        Map<String, Value> indexes = output.hints().struct(INDEXES).members();
        int last = indexes.keySet().stream()
                .mapToInt(method -> indexOf(indexes, method, 0))
                .max()
                .orElse(0);
        output.tables().add("TMDIR").set("CLASSNAME", name).set("METHODNAME", " ");
        for (Map.Entry<String, String> method : source.methods().entrySet()) {
            int index = indexes.containsKey(method.getKey()) ? indexOf(indexes, method.getKey(), 0) : ++last;
            output.lines(new FileName(METHOD, method.getKey(), FileName.ABAP), method.getValue());
            output.tables()
                    .add("TMDIR")
                    .set("CLASSNAME", name)
                    .set("METHODINDX", index)
                    .set("METHODNAME", method.getKey());
            String digits = "00" + Integer.toString(index, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
            output.addProgram(SapTables.include(name, "CM" + digits.substring(digits.length() - 3)), "I");
        }
    }

    /** The source holds all that these files do, even where we would cut it elsewhere. */
    @Override
    public boolean isGenerated(FileName file, Input input) {
        return file.is(METHOD, FileName.ABAP)
                || PARTS.values().stream()
                        .anyMatch(part ->
                                file.equals(new FileName(part, input.key().name(), FileName.ABAP)));
    }

    /** Where the system cut the source. Code with syntax errors may give no other clue. */
    private static Struct cutsOf(ClassSource source) {
        List<Value> cuts = new ArrayList<>();
        for (ClassSource.Piece piece : source.pieces()) {
            cuts.add(Struct.EMPTY
                    .with("role", piece.role().name())
                    .with("name", piece.name())
                    .with("length", Decimal.of(piece.text().length())));
        }
        return Struct.EMPTY.with("digest", Sha256.hex(source.text())).with("pieces", new ValueList(cuts));
    }

    private static Optional<ClassSource> cutAsBefore(String main, Struct cuts) {
        if (main.isBlank()) {
            return Optional.of(new ClassSource(List.of()));
        }
        if (cuts.isEmpty() || !cuts.text("digest").equals(Sha256.hex(main))) {
            return Optional.empty();
        }
        List<ClassSource.Piece> pieces = new ArrayList<>();
        int start = 0;
        for (Struct cut : cuts.list("pieces")) {
            pieces.add(new ClassSource.Piece(
                    ClassSource.Role.valueOf(cut.text("role")),
                    cut.text("name"),
                    main.substring(start, start + cut.number("length"))));
            start += cut.number("length");
        }
        return Optional.of(new ClassSource(pieces));
    }

    private static int indexOf(Map<String, Value> indexes, String method, int otherwise) {
        return indexes.get(method) instanceof Decimal index ? index.value().intValue() : otherwise;
    }
}

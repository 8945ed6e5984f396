package dev.abapformats.gcts.objects;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.Inspection;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.tree.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads and writes a mapped type. The remainder is the patch from the files that the mapping would write to those that
 * were read, so whatever the mapping leaves out goes back to its place.
 */
final class MappedHandler {
    private static final String PATCH = "patch";
    private static final String HINTS = "hints";
    private static final String PARTS = "parts";
    private static final String DIGESTS = "digests";

    private final StoredType type;
    private final Mapping mapping;

    MappedHandler(StoredType type, Mapping mapping) {
        this.type = type;
        this.mapping = mapping;
    }

    boolean takes(ObjectKey key, ParsedFiles files) {
        return type.takes(Orphans.mainIn(key, files.values().members()));
    }

    AbapObject read(ObjectFiles files, ParsedFiles actual, Conventions conventions, FormatContext context) {
        Input input = new Input(files.key(), actual.values(), conventions.nametabs(), context);
        AbapObject object = map(files, input, context);
        if (!context.needsRemainder()) {
            return object;
        }
        Struct hints = input.hints().build();
        Struct ours = generate(new Output(mapping.write(object, context), hints, false), actual.dialect(), conventions);
        FilesShape shape = new FilesShape(conventions.nametabs());
        Struct data = Struct.EMPTY
                .with(PATCH, Patch.between(ours, actual.values(), shape).data())
                .with(HINTS, hints)
                .with(
                        DIGESTS,
                        new Renewal(type.subjects(), shape).digestsOf(Orphans.mainIn(files.key(), ours.members())))
                .with(PARTS, Orphans.partsOf(files.key(), actual.values()));
        List<Leftover> leftovers = new Unmapped(
                        type,
                        input,
                        shape,
                        Languages.keyOf(object.originalLanguage()).orElse(""))
                .between(ours, actual);
        return object.withRemainder(new Remainder(Conventions.FORMAT, data, leftovers));
    }

    private AbapObject map(ObjectFiles files, Input input, FormatContext context) {
        Row entry = input.tables().first("TADIR");
        type.read(input);
        AbapObject bare = AbapObject.of(files.key())
                .withPackage(entry.has("DEVCLASS") ? entry.get("DEVCLASS") : files.packageName())
                .withSources(input.sources());
        return mapping.read(new Reading(bare, entry.get("MASTERLANG"), input.tables(), context));
    }

    /** The object, and what {@link #write} would make of it with its remainder. */
    Inspection inspect(ObjectFiles files, ParsedFiles actual, Conventions conventions, FormatContext context) {
        Input input = new Input(files.key(), actual.values(), conventions.nametabs(), context);
        AbapObject object = map(files, input, context);
        Struct ours = generate(
                new Output(mapping.write(object, context), input.hints().build(), false),
                actual.dialect(),
                conventions);
        FilesShape shape = new FilesShape(conventions.nametabs());
        Patch patch = Patch.between(ours, actual.values(), shape);
        Struct rewritten = patch.data().isEmpty()
                ? ours
                : inNativeOrder(patch.applyTo(ours, shape).members(), conventions);
        return new Inspection(object, new ParsedFiles(actual.dialect(), rewritten).write());
    }

    private static Struct inNativeOrder(Map<String, Value> files, Conventions conventions) {
        Map<String, Value> ordered = new TreeMap<>(files);
        ordered.replaceAll((name, value) -> ParsedFiles.hasRows(name, value)
                ? ParsedFiles.inNativeOrder((Struct) value, conventions.nametabs(), true)
                : value);
        return Struct.of(ordered);
    }

    ParsedFiles write(AbapObject object, Dialect dialect, Conventions conventions, FormatContext context) {
        Struct data = object.remainder().dataFor(Conventions.FORMAT);
        Struct ours = generate(
                new Output(mapping.write(object, context), data.struct(HINTS), data.isEmpty()), dialect, conventions);
        if (data.isEmpty()) {
            reportGaps(object.key(), ours, Codes.LOST, conventions, context);
        }
        if (data.struct(PATCH).isEmpty()) {
            return new ParsedFiles(dialect, ours);
        }
        Patch patch = new Patch(data.struct(PATCH));
        FilesShape shape = new FilesShape(conventions.nametabs());
        Map<String, Value> files = new TreeMap<>(patch.applyTo(ours, shape).members());
        files.computeIfPresent(
                FileName.mainOf(object.key()).toString(),
                (name, main) -> main instanceof Struct tables
                        ? new Renewal(type.subjects(), shape)
                                .apply(data.struct(DIGESTS), Orphans.mainIn(object.key(), ours.members()), tables)
                        : main);
        Orphans.remove(object.key(), data.struct(PARTS), files);
        return new ParsedFiles(dialect, inNativeOrder(files, conventions));
    }

    /** Reports what the parsed files lack; a missing definition under the given code. */
    void reportGaps(ObjectKey key, Struct files, String code, Conventions conventions, FormatContext context) {
        Gaps gaps = new Gaps(type, Orphans.mainIn(key, files.members()));
        gaps.definition(code).ifPresent(context::report);
        gaps.nametabs(conventions.nametabs()).ifPresent(context::report);
    }

    /** Whether {@link #reportGaps} can find any. */
    boolean mayHaveGaps() {
        return !type.definition().isEmpty() || Gaps.lacksNametabs(type);
    }

    private Struct generate(Output output, Dialect dialect, Conventions conventions) {
        type.write(output);
        Map<String, Value> files = new TreeMap<>();
        output.textFiles().forEach((file, text) -> files.put(file.toString(), new Text(text)));
        output.tableFiles().forEach((file, rows) -> {
            Map<String, Value> tables = new TreeMap<>();
            if (file.part().equals("DYNP")) {
                List.of("D021S", "D021T", "D022S").forEach(table -> tables.put(table, ValueList.EMPTY));
            }
            for (String table : rows.names()) {
                Nametab nametab = conventions.nametabs().find(table).orElseThrow();
                List<Struct> written = new ArrayList<>();
                rows.rows(table).forEach(row -> written.add(nametab.write(row, dialect)));
                written.sort(nametab.keyOrder());
                tables.put(table, ValueList.of(written));
            }
            files.put(
                    file.toString(),
                    file.part().equals("CUAD")
                            ? ParsedFiles.inNativeOrder(Struct.of(tables), conventions.nametabs(), true)
                            : Struct.of(tables));
        });
        return Struct.of(files);
    }
}

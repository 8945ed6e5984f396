package dev.abapformats.gcts.objects;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.AsxJson;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An object's files as values, free of everything that is only layout.
 *
 * @param dialect the dialect of its files of rows
 * @param values by name: tables for a file of rows, whose name lacks the dialect's extension; a text for a source; the
 *     JSON of an index or fingerprint; and bytes for anything else
 */
record ParsedFiles(Dialect dialect, Struct values) {
    static final String FINGERPRINT = "FINGERPRINT.json";
    private static final String INDEX = ".index.json";
    private static final List<String> STATUS_TABLES = List.of("EUDB", "RSMPTEXTS", "D347T");

    /** @param isMapped whether names are spelled anew and rows sorted, as is safe for the types that we know */
    static ParsedFiles parse(ObjectFiles files, Conventions conventions, boolean isMapped) {
        Dialect dialect = dialectOf(files, conventions.dialect());
        Map<String, Value> values = new TreeMap<>();
        files.files().forEach((file, content) -> {
            String name = nativeName(file, isMapped);
            Optional<Dialect> own = Dialect.ofFile(file);
            Value value = content;
            if (own.equals(Optional.of(dialect))) {
                name = name.substring(0, name.length() - dialect.extension().length());
                value = inNativeOrder(dialect.parse(file, content), conventions.nametabs(), isMapped);
            } else if (own.isEmpty() && FileName.parse(file).isPresent()) {
                value = new Text(TextFiles.read(file, content));
            } else if (isDocument(name)) {
                value = AsxJson.parseDocument(file, content);
            } else {
                TextFiles.requireContent(file, content);
            }
            if (values.put(name, value) != null) {
                throw new FormatException(Diagnostic.error(
                                Codes.DUPLICATE,
                                "Another file of this object has the same name but for its spelling. Remove one of them.")
                        .in(file));
            }
        });
        return new ParsedFiles(dialect, Struct.of(values));
    }

    /** A file's name as gCTS spells it. A name that we cannot take apart stays as it is. */
    static String nativeName(String file, boolean isMapped) {
        String extension = Dialect.ofFile(file).map(Dialect::extension).orElse("");
        Optional<FileName> parsed = FileName.parse(file);
        if (isMapped && parsed.isPresent()) {
            return parsed.get() + extension;
        }
        String end = parsed.isPresent()
                ? parsed.get().suffix() + extension
                : !extension.isEmpty()
                        ? FileName.TABLES + extension
                        : file.toLowerCase(Locale.ROOT).endsWith(INDEX) ? INDEX : "";
        return file.equalsIgnoreCase(FINGERPRINT)
                ? FINGERPRINT
                : end.isEmpty()
                        ? file
                        : file.substring(0, file.length() - end.length()).toUpperCase(Locale.ROOT) + end;
    }

    /** Tables by name, columns as their nametab has them, and for a mapped type, rows by primary key. */
    static Struct inNativeOrder(Struct tables, Nametabs nametabs, boolean sortsRows) {
        List<String> names = new ArrayList<>(tables.members().keySet());
        names.sort(
                STATUS_TABLES.containsAll(names)
                        ? Comparator.comparingInt(STATUS_TABLES::indexOf)
                        : Comparator.comparing(Xml::elementName));
        Map<String, Value> ordered = new LinkedHashMap<>();
        for (String name : names) {
            List<Struct> rows = new ArrayList<>(
                    ((ValueList) Objects.requireNonNull(tables.members().get(name))).structs());
            nametabs.find(name).ifPresent(nametab -> {
                rows.replaceAll(nametab::ordered);
                if (sortsRows && nametab.hasOneOrder()) {
                    rows.sort(nametab.keyOrder());
                }
            });
            ordered.put(name, ValueList.of(rows));
        }
        return Struct.of(ordered);
    }

    static boolean hasRows(String name, @Nullable Value value) {
        return value instanceof Struct && name.endsWith(FileName.TABLES);
    }

    /** The name of the file for one of the values. */
    String fileOf(String name) {
        return hasRows(name, values.members().get(name)) ? name + dialect.extension() : name;
    }

    Map<String, Bytes> write() {
        Map<String, Bytes> files = new TreeMap<>();
        values.members()
                .forEach((name, value) -> files.put(
                        fileOf(name),
                        value instanceof Bytes bytes
                                ? bytes
                                : isDocument(name)
                                        ? AsxJson.write(value)
                                        : value instanceof Struct tables
                                                ? dialect.write(tables)
                                                : Bytes.utf8(value.toString())));
        return files;
    }

    private static boolean isDocument(String name) {
        return name.equals(FINGERPRINT) || name.endsWith(INDEX);
    }

    /** A repository that changed its layout may still have objects in the earlier dialect. */
    private static Dialect dialectOf(ObjectFiles files, Dialect usual) {
        List<Dialect> found = files.files().keySet().stream()
                .flatMap(file -> Dialect.ofFile(file).stream())
                .toList();
        return found.isEmpty() || found.contains(usual) ? usual : found.get(0);
    }
}

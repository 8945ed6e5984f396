package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The file of a SOTR object, which holds the OTR texts of a package. */
public final class TextFile {
    /** The object type. */
    public static final String TYPE = "SOTR";

    static final String HEADS = "SOTR_HEAD";
    static final String TEXTS = "SOTR_TEXT";

    /** The tables that we write into it. */
    public static final List<String> TABLES = List.of(HEADS, TEXTS);

    private static final String CONCEPT = "CONCEPT";
    private static final Map<String, List<String>> AUTHORED =
            Map.of(HEADS, List.of("CREA_LAN", "ALIAS_NAME"), TEXTS, List.of("LANGU", "LENGTH", "TEXT"));

    /** Cells that narrow or classify a text, and that the model has no place for. */
    private static final List<String> UNMAPPED =
            List.of("OBJECT", "COUNTRY", "EXTENSION", "ADD_CNTXT", "TRALA_VEC", "CATGY_VEC", "TEXT_TYPE");

    private static final Set<String> USERS = Set.of("CLAS", "ENHC", "ENHO", "ENHS", "ENSC");

    private TextFile() {}

    /** The SOTR object that a file is named after, if any. */
    public static Optional<ObjectKey> ownerOf(String filename) {
        return filename.startsWith(TYPE + " ")
                ? FileName.parse(filename).map(file -> new ObjectKey(TYPE, file.name()))
                : Optional.empty();
    }

    /** Whether objects of a type keep texts in such a file. */
    public static boolean isUsedBy(String type) {
        return USERS.contains(type);
    }

    /** A file with the texts of a share in place of their earlier versions. Users and dates stay. */
    public static Bytes join(String filename, Bytes whole, Bytes share) {
        Dialect dialect = Dialect.ofFile(filename).orElseThrow();
        Struct earlier = dialect.parse(filename, whole);
        Struct later = dialect.parse(filename, share);
        Set<String> concepts =
                later.list(HEADS).stream().map(head -> head.text(CONCEPT)).collect(Collectors.toSet());
        Struct joined = earlier;
        for (String table : TABLES) {
            Map<String, Struct> before = new LinkedHashMap<>();
            earlier.list(table).forEach(row -> before.put(keyOf(row), row));
            Map<String, Struct> rows = new TreeMap<>(before);
            rows.values()
                    .removeIf(row -> concepts.contains(row.text(CONCEPT))
                            && row.text("OBJECT").isEmpty());
            for (Struct row : later.list(table)) {
                Struct kept = before.getOrDefault(keyOf(row), row);
                for (String column : columnsOf(table)) {
                    kept = kept.with(column, row.get(column).orElse(new Text("")));
                }
                rows.put(keyOf(row), kept);
            }
            joined = rows.equals(before) ? joined : joined.with(table, ValueList.of(List.copyOf(rows.values())));
        }
        return joined.equals(earlier) ? whole : dialect.write(joined);
    }

    /** A class or enhancement that holds one of the file's texts, provided that each of them is held, and whole. */
    public static Optional<ObjectKey> holderOf(
            Struct file, String packageName, List<ObjectEntry> objects, FormatContext context) {
        Set<String> open = new HashSet<>();
        for (String table : file.members().keySet()) {
            for (Struct row : file.list(table)) {
                if (!TABLES.contains(table)
                        || UNMAPPED.stream()
                                .anyMatch(column -> !row.text(column).isBlank())) {
                    return Optional.empty();
                }
                open.add(row.text(CONCEPT));
            }
        }
        for (ObjectEntry entry : objects.stream()
                .filter(entry -> USERS.contains(entry.key().type()))
                .sorted(Comparator.comparing(entry -> !entry.packageName().equals(packageName)))
                .toList()) {
            Struct properties =
                    context.find(entry.key()).map(AbapObject::properties).orElse(Struct.EMPTY);
            List<String> held = Stream.of("onlineTexts", "textIds")
                    .flatMap(list -> properties.list(list).stream())
                    .map(text -> text.text("concept"))
                    .toList();
            if (open.removeAll(held) && open.isEmpty()) {
                return Optional.of(entry.key());
            }
        }
        return Optional.empty();
    }

    /** What the model holds of some rows. */
    static Set<List<String>> authored(Tables tables) {
        return TABLES.stream()
                .flatMap(table -> tables.rows(table).stream()
                        .filter(row -> !row.has("OBJECT"))
                        .map(row -> columnsOf(table).stream().map(row::get).toList()))
                .collect(Collectors.toSet());
    }

    private static List<String> columnsOf(String table) {
        return AUTHORED.getOrDefault(table, List.of());
    }

    private static String keyOf(Struct row) {
        return row.text(CONCEPT) + " " + row.text("LANGU") + row.text("OBJECT");
    }
}

package dev.abapformats.itests.fidelity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One application as SAP systems wrote it in abapGit and in gCTS form. Each side judges our conversion of the other. */
final class Twin {
    private static final Pattern SOURCE = Pattern.compile(".*\\.(abap|asddls|asdcls|asddlxs|asbdef|srvdsrv)");

    /** These follow from a source. Only a system can fill most of them, and {@link ComponentCells} judges the others. */
    private static final Pattern UNWRITTEN = Pattern.compile(
            "SEO(COMPODF|SUBCODF|IMPLREL|REDEF|TYPEPLS)|DD\\w+ANNOT?|DDDDLSRC0\\w+|\\w+_RT_\\w+|BDEF_WBDATA");

    /** A table's file repeats the parameters of its search helps, and its authorization group from the table TDDAT. */
    private static final Pattern COPIED = Pattern.compile(
            "/TDDAT/|/DD36M/(FLPOSITION|SHLPINPUT|SHLPOUTPUT|ROLLNAME|DOMNAME|DATATYPE|LENG|DEFAULTVAL|DEFAULTTYP)$");

    /** The state columns of a key never vary, and a field's position shifts where the editions differ. */
    private static final Set<String> NOT_IDENTIFYING = Set.of("AS4LOCAL", "AS4VERS", "POSITION");

    private final Map<ObjectKey, Map<String, Bytes>> abapGit;
    private final Map<ObjectKey, Map<String, Bytes>> gcts;
    private final Map<ObjectKey, Map<String, Bytes>> ourAbapGit;
    private final Map<ObjectKey, Map<String, Bytes>> ourGcts;
    private final Map<String, List<String>> keys = new HashMap<>(Map.of(
            "TEXTPOOLT", List.of("ID", "KEY", "LANG"), "TMDIR", List.of("METHODNAME"), "D021S", List.of("COUNTER")));

    Twin(Operations operations, Path abapGitFolder, Path gctsFolder, String rootPackage) throws IOException {
        Source first = Source.of(abapGitFolder).withRootPackage(rootPackage);
        Source second = Source.of(gctsFolder);
        abapGit = filesOf(operations, first);
        gcts = filesOf(operations, second);
        ourAbapGit = filesOf(
                operations,
                Source.of(operations.convert(second, Target.memory("abapgit")).files())
                        .withRootPackage(rootPackage));
        ourGcts = filesOf(
                operations,
                Source.of(operations.convert(first, Target.memory("gcts")).files()));
        operations
                .files(second, path -> path.contains("/nametabs/") && path.endsWith(".asx.json"))
                .files()
                .values()
                .forEach(file -> {
                    Struct table = ((ValueList) Json.parse("", file)).structs().get(0);
                    keys.put(
                            table.text("table"),
                            table.list("nametab").stream()
                                    .filter(column -> column.text("KEY").equals("X"))
                                    .map(column -> column.text("NAME"))
                                    .toList());
                });
    }

    /** gCTS to abapGit: the XML values that are on both sides, among those on either, by type. */
    Agreement values() {
        return values(leaf -> true);
    }

    /** The same, without the values that gCTS does not store because abapGit copies them from other objects. */
    Agreement storedValues() {
        return values(leaf -> !COPIED.matcher(leaf.place().replaceAll("\\[.*?]", "") + "/" + leaf.name())
                .find());
    }

    private Agreement values(Predicate<RawValues.Leaf> counts) {
        Agreement agreement = new Agreement();
        for (ObjectKey key : shared(abapGit, ourAbapGit)) {
            Set<RawValues.Leaf> real = leavesOf(abapGit.get(key));
            Set<RawValues.Leaf> ours = leavesOf(ourAbapGit.get(key));
            real.removeIf(counts.negate());
            ours.removeIf(counts.negate());
            real.forEach(leaf -> agreement.count(key.type(), ours.contains(leaf), key + " misses " + leaf));
            ours.stream()
                    .filter(leaf -> !real.contains(leaf))
                    .forEach(leaf -> agreement.count(key.type(), false, key + " adds " + leaf));
        }
        return agreement;
    }

    /** gCTS to abapGit: the source files that are equal. gCTS stores neither a class's frame nor its method order. */
    Agreement sources() {
        Agreement agreement = new Agreement();
        for (ObjectKey key : shared(abapGit, ourAbapGit)) {
            Map<String, Bytes> real = RawValues.withFlowLogicFiles(abapGit.get(key));
            Set<String> names = new TreeSet<>(real.keySet());
            names.addAll(ourAbapGit.get(key).keySet());
            names.stream()
                    .filter(name -> SOURCE.matcher(name).matches())
                    .forEach(name -> agreement.count(
                            key.type(),
                            stored(name, real.get(name))
                                    .equals(stored(name, ourAbapGit.get(key).get(name))),
                            name));
        }
        return agreement;
    }

    /** abapGit to gCTS: the real cells that we write too, among those whose value stands in the object's abapGit XML. */
    Agreement cells() {
        Agreement agreement = new Agreement();
        for (ObjectKey key : shared(gcts, ourGcts)) {
            Map<String, List<RawValues.Leaf>> leaves =
                    leavesOf(abapGit.get(key)).stream().collect(Collectors.groupingBy(leaf -> plain(leaf.value())));
            Map<String, RawValues.TableRow> ours = rowsOf(ourGcts.get(key));
            rowsOf(gcts.get(key))
                    .forEach((id, row) -> row.cells().forEach((column, cell) -> {
                        String value = plain(cell.toString());
                        boolean isHeld = !value.isEmpty()
                                && leaves.getOrDefault(value, List.of()).stream()
                                        .anyMatch(leaf -> holds(leaf, row, column));
                        if (isHeld && !keys.getOrDefault(row.table(), List.of()).contains(column)) {
                            Value written =
                                    ours.containsKey(id) ? ours.get(id).cells().get(column) : null;
                            agreement.count(
                                    "all",
                                    cell.equals(written),
                                    key + " " + id + " " + column + " is " + written + ", not " + cell);
                        }
                    }));
        }
        return agreement;
    }

    /** An equal value counts if its item is about the same row, and it is not another column's or too short to tell. */
    private static boolean holds(RawValues.Leaf leaf, RawValues.TableRow row, String column) {
        Set<String> cells = row.cells().values().stream()
                .map(cell -> plain(cell.toString()))
                .collect(Collectors.toSet());
        return leaf.keys().stream().allMatch(key -> cells.contains(plain(key)))
                && (leaf.name().equals(column)
                        || (!row.cells().containsKey(leaf.name())
                                && leaf.value().length() > 3));
    }

    private Map<String, RawValues.TableRow> rowsOf(Map<String, Bytes> files) {
        Map<String, RawValues.TableRow> rows = new LinkedHashMap<>();
        files.forEach((name, content) -> {
            // The inner form of screens and GUI statuses is reported as lost.
            for (RawValues.TableRow row : name.endsWith(".asx.json") && !name.startsWith("CUAD")
                    ? RawValues.rows(content)
                    : List.<RawValues.TableRow>of()) {
                if (!UNWRITTEN.matcher(row.table()).matches() && !row.table().matches("D02[123]S|D021T")) {
                    rows.putIfAbsent(
                            name.replace(".asx.json", " ")
                                    + row.table()
                                    + keys.getOrDefault(row.table(), List.of()).stream()
                                            .filter(column -> !NOT_IDENTIFYING.contains(column))
                                            .map(row.cells()::get)
                                            .toList(),
                            row);
                }
            }
        });
        return rows;
    }

    private static String plain(String value) {
        return value.strip().replaceFirst("^\\+?0+", "");
    }

    private static List<String> stored(String name, Bytes source) {
        List<String> lines = source == null
                ? List.of()
                : List.of(source.decode(UTF_8).replace("\r\n", "\n").split("\n", -1));
        if (!name.endsWith(".clas.abap")) {
            return lines;
        }
        String text = String.join("\n", lines).replaceAll("(?im)^\\s*(ENDCLASS|CLASS \\S+ IMPLEMENTATION)\\.$", "");
        return Stream.of(text.split("(?im)^(?= *METHOD\\s)"))
                .map(String::stripTrailing)
                .sorted()
                .toList();
    }

    private static Set<RawValues.Leaf> leavesOf(Map<String, Bytes> files) {
        Set<RawValues.Leaf> leaves = new LinkedHashSet<>();
        files.forEach((name, content) -> {
            if (name.endsWith(".xml") && content.decode(UTF_8).contains("<abapGit")) {
                RawValues.leaves(content)
                        .forEach(
                                leaf -> leaves.add(new RawValues.Leaf(name + leaf.place(), leaf.name(), leaf.value())));
            }
        });
        return leaves;
    }

    private static List<ObjectKey> shared(Map<ObjectKey, ?> real, Map<ObjectKey, ?> ours) {
        return real.keySet().stream().filter(ours::containsKey).toList();
    }

    static Map<ObjectKey, Map<String, Bytes>> filesOf(Operations operations, Source source) throws IOException {
        FileTree tree = operations.files(source, path -> true);
        Map<ObjectKey, Map<String, Bytes>> objects = new TreeMap<>();
        for (ObjectEntry entry : operations.list(source).objects()) {
            objects.put(entry.key(), entry.load(tree).files());
        }
        return objects;
    }
}

package dev.abapformats.itests.fidelity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.toolkit.text.Xml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Measures the sections of abapGit's XML that gCTS keeps in a form of the kernel's: screens, statuses, OTR, enhancements. */
final class SectionValues {
    private static final Pattern WANTED = Pattern.compile("<(DYNPROS|CUA|SOTR)>|LCL_OBJECT_EN(HO|HS|HC|SC)");
    private static final Pattern NAMED_IN_FLOW_LOGIC =
            Pattern.compile("(?im)^[^*\"\\n]*?\\b(?:FIELD|SUBSCREEN|CONTROL)\\s+([\\w/*%-]+)");

    /** The elements that tell one row from the next. */
    private static final List<String> KEYS =
            List.of(("HEADER.SCREEN HEADER.CONCEPT CONCEPT LANGU LFD_NUM OBJ_NAME TYPE NAME FNAM STATUS FUNCTION"
                            + " OBJ_TYPE OBJ_CODE SUB_CODE PFK_CODE CODE TEXTNO NO PFNO FCODE BADI_NAME IMPL_NAME FILTER_NAME")
                    .split(" "));

    private final Operations operations;

    private record Leaf(String group, String place, String value) {}

    SectionValues(Operations operations) {
        this.operations = operations;
    }

    /** abapGit to gCTS and back: the original's values that are there again. */
    Agreement trip(List<Path> folders) throws IOException {
        Agreement agreement = new Agreement();
        for (Path folder : folders) {
            MemoryTree original = wantedIn(folder);
            if (!leavesOf(original).isEmpty()) {
                Set<Leaf> back = leavesOf(converted(Source.of(converted(Source.of(original), "gcts")), "abapgit"));
                leavesOf(original)
                        .forEach(leaf ->
                                agreement.count(leaf.group, back.contains(leaf), leaf.place + " " + leaf.value));
            }
        }
        return agreement;
    }

    /** gCTS to abapGit: the values that are on both sides, among those on either, in the objects that both have. */
    Agreement twin(Path abapGit, Path gcts) throws IOException {
        MemoryTree real = wantedIn(abapGit);
        MemoryTree ours = converted(Source.of(gcts), "abapgit");
        Set<Leaf> expected = leavesOf(sharedWith(ours, real));
        Set<Leaf> actual = leavesOf(sharedWith(real, ours));
        Agreement agreement = new Agreement();
        expected.forEach(
                leaf -> agreement.count(leaf.group, actual.contains(leaf), "misses " + leaf.place + " " + leaf.value));
        Set<String> places = expected.stream().map(Leaf::place).collect(Collectors.toSet());
        actual.stream()
                .filter(leaf -> !places.contains(leaf.place))
                .forEach(leaf -> agreement.count(leaf.group, false, "adds " + leaf.place + " " + leaf.value));
        return agreement;
    }

    /** gCTS screens without a twin: the fields that end within their screen, and the names in flow logic that are elements. */
    Agreement plausibility(List<Path> folders) throws IOException {
        Agreement agreement = new Agreement();
        for (Path folder : folders) {
            MemoryTree files =
                    operations.files(Source.of(folder), path -> path.matches(".*(\\.gcts|objects/(PROG|FUGR)/).*"));
            Source source = Source.of(files).withFormat("gcts");
            for (AbapObject object : operations.read(source).objects()) {
                object.properties().list("screens").forEach(screen -> judge(object, screen, agreement));
            }
        }
        return agreement;
    }

    private static void judge(AbapObject object, Struct screen, Agreement agreement) {
        String where = object.key() + " " + screen.text("number") + " ";
        Set<String> names = new HashSet<>();
        screen.list("containers").forEach(container -> names.add(container.text("name")));
        for (Struct field : screen.list("fields")) {
            names.add(field.text("name"));
            int length = field.number("visibleLength");
            int end = field.text("container").isEmpty() ? field.number("column") + length - 1 : 0;
            agreement.count(
                    "lengths",
                    length > 0 && length <= 255 && end <= screen.number("columns"),
                    where + field.text("name"));
        }
        NAMED_IN_FLOW_LOGIC
                .matcher(object.sources().getOrDefault("screen/" + screen.text("number"), ""))
                .results()
                .map(named -> named.group(1).toUpperCase(Locale.ROOT))
                .forEach(name -> agreement.count("flow logic", names.contains(name), where + name));
    }

    private MemoryTree converted(Source source, String format) throws IOException {
        return operations.convert(source, Target.memory(format)).files();
    }

    /** The files of the objects that have such a section, and those that describe the repository. */
    private MemoryTree wantedIn(Path folder) throws IOException {
        Map<String, Bytes> files =
                new TreeMap<>(operations.files(Source.of(folder), path -> true).files());
        Set<String> objects = new HashSet<>();
        files.forEach((path, content) -> {
            if (path.matches(".*\\.(prog|fugr|clas|en..)\\.xml")
                    && WANTED.matcher(content.decode(UTF_8)).find()) {
                objects.add(objectOf(path));
            }
        });
        files.keySet()
                .removeIf(path -> !objects.contains(objectOf(path)) && !path.matches(".*\\.(abapgit|devc)\\.xml"));
        return new MemoryTree(files);
    }

    private static MemoryTree sharedWith(MemoryTree other, MemoryTree tree) {
        Set<String> objects =
                other.paths().stream().map(SectionValues::objectOf).collect(Collectors.toSet());
        Map<String, Bytes> files = new TreeMap<>(tree.files());
        files.keySet().removeIf(path -> !objects.contains(objectOf(path)));
        return new MemoryTree(files);
    }

    private static String objectOf(String path) {
        return FileTree.nameOf(path).replaceFirst("^([^.]*\\.[^.]*).*", "$1");
    }

    private static Set<Leaf> leavesOf(MemoryTree tree) {
        Set<Leaf> leaves = new LinkedHashSet<>();
        tree.files().forEach((path, content) -> {
            String object = objectOf(path);
            if (FileTree.nameOf(path).equals(object + ".xml") && object.matches(".*\\.(prog|fugr|clas|en..)")) {
                Struct sections = Xml.parse(path, Xml.decode(path, content)).struct("abapGit.asx:abap.asx:values");
                sections.members()
                        .forEach((name, section) ->
                                collect(groupOf(object, sections, name), object, name, section, leaves));
            }
        });
        leaves.removeIf(leaf -> leaf.group.isEmpty() || leaf.place.contains("/FLOW_LOGIC/"));
        return leaves;
    }

    private static String groupOf(String object, Struct sections, String section) {
        boolean isKept =
                !sections.text("TOOL").isEmpty() && !sections.text("TOOL").startsWith("BADI_");
        return switch (section) {
            case "DYNPROS" -> "screens";
            case "CUA" -> "GUI statuses";
            case "SOTR", "SOTR_USE" -> isKept ? "OTR of kept" : "OTR";
            default ->
                object.matches(".*\\.en..") && !isKept
                        ? object.substring(object.length() - 4).toUpperCase(Locale.ROOT)
                        : "";
        };
    }

    private static void collect(String group, String place, String name, Value value, Set<Leaf> leaves) {
        Map<String, Integer> seen = new HashMap<>();
        for (Value element : Xml.elements(value)) {
            if (element instanceof Struct row) {
                String key = KEYS.stream()
                        .map(row::text)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(","));
                int count = seen.merge(key, 1, Integer::sum);
                String inner = place + "/" + name
                        + (key.isEmpty() && count == 1 ? "" : "[" + key + (count > 1 ? "#" + count : "") + "]");
                String innerGroup = name.equals("FIELDS") || name.equals("NAT_FIELDS") ? "screen fields" : group;
                row.members().forEach((child, content) -> collect(innerGroup, inner, child, content, leaves));
            } else if (!element.toString().isBlank()) {
                leaves.add(new Leaf(group, place + "/" + name, element.toString()));
            }
        }
    }

    /** Runs {@code trip ABAPGIT...}, {@code twin ABAPGIT GCTS} or {@code screens GCTS...}. */
    Agreement measure(String kind, List<String> arguments) throws IOException {
        List<Path> folders = arguments.stream().map(Path::of).toList();
        return switch (kind) {
            case "trip" -> trip(folders);
            case "screens" -> plausibility(folders);
            default -> twin(folders.get(0), folders.get(folders.size() - 1));
        };
    }
}

package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.ClassDefinition;
import dev.abapformats.toolkit.abap.IncludeTemplates;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The sources of a class. */
public final class Classes {
    /** The model's role for each of ADT's types of include. */
    public static final Map<String, String> INCLUDES = Collections.unmodifiableMap(new TreeMap<>(Map.of(
            "definitions", "definitions",
            "implementations", "implementations",
            "macros", "macros",
            "testclasses", "testclasses",
            "localtypes", "locals")));

    /** The one include that a new class lacks. */
    public static final String TESTS = "testclasses";

    private Classes() {}

    /** The types of include that a class's metadata lists. */
    public static List<String> includesIn(Node metadata) {
        return metadata.all("include").stream()
                .map(include -> include.text("@includeType"))
                .filter(type -> !type.equals("main"))
                .toList();
    }

    static void read(Input input, Optional<Node> metadata, String main) {
        input.putSource(AbapObject.MAIN, TextFiles.withFinalNewline(main));
        // A document that does not even list the main source says nothing about the others.
        Optional<List<String>> listed =
                metadata.filter(node -> !node.all("include").isEmpty()).map(Classes::includesIn);
        INCLUDES.forEach((type, role) -> {
            Optional<String> text = input.text(Names.classInclude(input.name(), type));
            if (text.isPresent() && !IncludeTemplates.isUntouched(text.get())) {
                input.putSource(role, TextFiles.withFinalNewline(text.get()));
            } else if (text.isPresent()
                    || listed.filter(types -> !types.contains(type)).isPresent()) {
                input.shown().addRole(role);
            } else if (listed.isPresent() || type.equals(role)) {
                input.notRead("class includes", "sources[" + role + "]");
            }
        });
        listed.orElse(List.of()).stream()
                .filter(type -> !INCLUDES.containsKey(type))
                .forEach(type -> input.notRead("class includes", type));
    }

    /** An include with only the system's comment is not read, so it is not missed either. */
    static AbapObject withoutTemplates(AbapObject object) {
        Map<String, String> sources = new TreeMap<>(object.sources());
        sources.values().removeIf(IncludeTemplates::isUntouched);
        return object.withSources(sources);
    }

    /** The includes that can be written, by ADT's type. One that the class lacks is empty. */
    static Map<String, String> includesOf(AbapObject object) {
        Map<String, String> includes = new TreeMap<>();
        for (String type : List.of("definitions", "implementations", "macros", TESTS)) {
            includes.put(type, object.sources().getOrDefault(type, ""));
        }
        return includes;
    }

    /** What a system wants to know of a new class before it has the source. */
    static void write(AbapObject object, Element document) {
        Optional<Statement> header = ClassDefinition.of(object.sources().getOrDefault(AbapObject.MAIN, ""))
                .header();
        document.set(
                "@final",
                Boolean.toString(
                        header.filter(words -> words.indexOf("FINAL") >= 0).isPresent()));
        document.set(
                "@visibility",
                header.map(words -> words.wordAfter("CREATE").toLowerCase(Locale.ROOT))
                        .filter(word -> !word.isEmpty())
                        .orElse("public"));
    }
}

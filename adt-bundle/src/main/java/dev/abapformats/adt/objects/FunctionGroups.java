package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.abap.FunctionSource;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.function.FunctionFile;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The main program, includes and modules of a function group. */
final class FunctionGroups {
    private static final String NAME = "name";
    private static final String FUNCTIONS = "functions";
    private static final String INCLUDES = "includes";

    /** ADT keeps a body's line numbers, with empty lines for the title and the two rules of the generated comment. */
    private static final String PADDING = "\n\n\n";

    private static final String MODULE =
            "@processingType processingType  @releaseState releaseState  @releaseDate releaseDate  @global global ";
    private static final String RFC = """
            @rfcScope      rfcProperties.rfcScope
            @rfcVersion    rfcProperties.rfcVersion
            @basXMLEnabled rfcProperties.basxmlEnabled
            """;
    private static final String UPDATE = "@updateTaskKind updateProperties.updateTaskKind";

    private FunctionGroups() {}

    static void read(Input input, Optional<String> mainSource) {
        String main = SapTables.mainProgram(input.key());
        String prefix = SapTables.inGroup(input.name(), "L");
        List<String> includes = new ArrayList<>(input.namesOf(Kind.GROUP_INCLUDE));
        if (includes.remove(prefix + "UXX")) {
            // The system generates this list of the modules.
            input.document(Kind.GROUP_INCLUDE, prefix + "UXX");
            input.text(Kind.GROUP_INCLUDE.sourceFile(prefix + "UXX"));
        }
        String mainText = mainSource.orElseGet(() -> standIn(input, prefix, includes));
        includes.add(main);
        input.values().list(INCLUDES, includes, (include, name) -> {
            include.set(NAME, name);
            Optional<String> source = Optional.of(mainText);
            if (name.equals(main)) {
                include.set("includeType", "functionGroup");
            } else {
                input.document(Kind.GROUP_INCLUDE, name)
                        .ifPresent(node -> include.take(node, "@description header.description"));
                source = input.source(Kind.GROUP_INCLUDE, name);
            }
            source.ifPresentOrElse(
                    text -> input.putSource(Sources.INCLUDE + name, TextFiles.withFinalNewline(text)),
                    () -> input.notRead("includes of a function group", name));
        });
        List<Struct> signed = new ArrayList<>();
        input.values()
                .list(
                        FUNCTIONS,
                        input.namesOf(Kind.FUNCTION),
                        (function, name) -> signed.add(readModule(input, function, name)));
        input.putParsed(Struct.EMPTY.with(FUNCTIONS, ValueList.of(signed)));
        if (input.text(Names.file(input.name(), Names.MEMBERS)).isPresent()) {
            // A group may use includes of any name, and the system need not list those.
            input.shown().markPartial(INCLUDES, prefix);
        } else {
            input.shown().markPartial(INCLUDES);
            input.shown().markPartial(FUNCTIONS);
            input.notRead("the list of a function group's modules and includes", "");
        }
    }

    /** No format can hold a group without its main program, and one may open a module without opening that. */
    private static String standIn(Input input, String prefix, List<String> includes) {
        String main = SapTables.mainProgram(input.key());
        input.shown().markStandIn(Sources.INCLUDE + main);
        input.notRead("a function group's main program. A new object gets one that names the known includes", main);
        return Stream.concat(Stream.of(prefix + "TOP", prefix + "UXX"), includes.stream())
                .distinct()
                .map(name -> "  INCLUDE " + name + ".\n")
                .collect(Collectors.joining());
    }

    private static Struct readModule(Input input, Values function, String name) {
        function.set(NAME, name);
        input.document(Kind.FUNCTION, name)
                .ifPresentOrElse(
                        node -> readModule(function, node),
                        () -> input.notRead("the attributes and description", name));
        Optional<String> text = input.source(Kind.FUNCTION, name);
        if (text.isEmpty()) {
            input.notRead("sources of function modules", name);
            return function.stated();
        }
        FunctionFile parsed =
                FunctionFile.parse(Kind.FUNCTION.sourceFile(name), text.get(), function.stated(), input.language());
        input.faults().addAll(parsed.findings());
        input.leave(parsed.leftovers());
        input.putSource(
                Sources.FUNCTION + name,
                FunctionSource.split(parsed.source())
                        .filter(parts -> parts.body().startsWith(PADDING))
                        .map(parts ->
                                parts.prologue() + parts.head() + parts.body().substring(PADDING.length()))
                        .orElse(parsed.source()));
        return parsed.function();
    }

    static void readModule(Values function, Node node) {
        function.take(node, "@description header.description " + MODULE + RFC + UPDATE);
    }

    static void writeModule(ValueWriter function, Element document) {
        String type = function.text("processingType");
        function.put(document, MODULE + (type.equals("rfc") ? RFC : type.equals("update") ? UPDATE : ""));
    }

    /** Adds the main program and the members. A system takes only includes that are named after the group. */
    static void write(AbapObject group, Map<String, Bytes> files) {
        String own = group.key().name();
        Map<String, String> sources = group.sources();
        String main = sources.getOrDefault(Sources.INCLUDE + SapTables.mainProgram(group.key()), "");
        files.put(Kind.GROUP.sourceFile(own), Bytes.utf8(main));
        files.put(Names.file(own, Names.MEMBERS), Bytes.utf8(""));
        byName(group, INCLUDES).forEach((name, include) -> {
            if (name.startsWith(SapTables.inGroup(own, "L")) && !Names.isGeneratedInclude(group.key(), name)) {
                files.put(
                        Kind.GROUP_INCLUDE.metadataFile(name),
                        Metadata.write(group, Kind.GROUP_INCLUDE, name, include));
                files.put(
                        Kind.GROUP_INCLUDE.sourceFile(name),
                        Bytes.utf8(sources.getOrDefault(Sources.INCLUDE + name, "")));
            }
        });
        byName(group, FUNCTIONS).forEach((name, function) -> {
            String source = TableSource.join(FunctionFile.write(function, sources.get(Sources.FUNCTION + name)));
            files.put(Kind.FUNCTION.metadataFile(name), Metadata.write(group, Kind.FUNCTION, name, function));
            files.put(Kind.FUNCTION.sourceFile(name), Bytes.utf8(source));
        });
    }

    /** The visible part of another version, with the signatures as ADT would show them, and the sources that are gone. */
    static AbapObject withModulesOf(AbapObject other, AbapObject part, AbapObject read) {
        Map<String, Struct> whole = byName(other, FUNCTIONS);
        Map<String, Struct> current = byName(read, FUNCTIONS);
        Map<String, String> sources = new TreeMap<>(part.sources());
        List<Struct> functions = new ArrayList<>();
        byName(part, FUNCTIONS).forEach((name, function) -> {
            String role = Sources.FUNCTION + name;
            Struct twin = current.get(name);
            String source = read.sources().get(role);
            if (twin == null || source == null) {
                functions.add(function);
                return;
            }
            Struct signed = withSignatureOf(whole.getOrDefault(name, function), function);
            functions.add(signed);
            sources.computeIfPresent(
                    role,
                    (any, own) ->
                            laidOutLike(source, own, signed.struct("signature").equals(twin.struct("signature"))));
        });
        Map.of(FUNCTIONS, Sources.FUNCTION, INCLUDES, Sources.INCLUDE).forEach((list, role) -> {
            Set<String> gone = new HashSet<>(byName(part, list).keySet());
            gone.removeAll(byName(read, list).keySet());
            gone.forEach(name -> sources.computeIfAbsent(role + name, other.sources()::get));
        });
        return part.withProperties(part.properties().with(FUNCTIONS, ValueList.of(functions)))
                .withSources(sources);
    }

    private static Struct withSignatureOf(Struct whole, Struct function) {
        String text = TableSource.join(FunctionFile.write(whole, null));
        Struct signed = FunctionFile.parse("", text, function, "").function();
        return Vocabulary.of("FUGR")
                .flatMap(group -> group.find(FUNCTIONS))
                .orElseThrow()
                .canonical(signed);
    }

    /** ADT shows neither the generated comment nor the empty lines below it, so their layout is no change. */
    private static String laidOutLike(String read, String own, boolean hasSameSignature) {
        Optional<FunctionSource> theirs = FunctionSource.split(read);
        Optional<FunctionSource> ours = FunctionSource.split(own);
        if (theirs.isEmpty() || ours.isEmpty()) {
            return own;
        }
        boolean hasSameHead =
                hasSameSignature && theirs.get().headComment().equals(ours.get().headComment());
        boolean hasSameBody = theirs.get()
                .body()
                .replaceFirst("^\n+", "")
                .equals(ours.get().body().replaceFirst("^\n+", ""));
        return ours.get().prologue()
                + (hasSameHead ? theirs : ours).get().head()
                + (hasSameBody ? theirs : ours).get().body();
    }

    private static Map<String, Struct> byName(AbapObject group, String list) {
        Map<String, Struct> items = new LinkedHashMap<>();
        group.properties().list(list).forEach(item -> items.putIfAbsent(item.text(NAME), item));
        return items;
    }
}

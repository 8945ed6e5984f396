package dev.abapformats.aff.function;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.aff.AffInput;
import dev.abapformats.toolkit.aff.AffNames;
import dev.abapformats.toolkit.aff.AffOutput;
import dev.abapformats.toolkit.aff.AffPart;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.function.FunctionFile;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Kind;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@code .reps} and {@code .func} files of a function group. */
public final class FunctionGroupPart implements AffPart {
    private static final String NAME = "name";
    private static final String NUMBER = "includeNumber";
    private static final String SOURCE = "abap";

    private final SubObjects includes = SubObjects.of("REPS", "includes", Sources.INCLUDE);
    private final SubObjects functions = SubObjects.of("FUNC", "functions", Sources.FUNCTION);

    /**
     * The sub-objects of one kind.
     *
     * @param type their type in file names
     * @param list their list in the properties
     * @param role what the roles of their sources start with
     * @param file the members of each one's JSON file
     */
    private record SubObjects(String type, String list, String role, Property file) {
        static SubObjects of(String type, String list, String role) {
            Map<String, Property> members = new LinkedHashMap<>(
                    Vocabulary.of("FUGR").orElseThrow().find(list).orElseThrow().members());
            members.remove(NAME);
            return new SubObjects(
                    type,
                    list,
                    role,
                    new Property("", Kind.STRUCT, 0, Map.of(), Optional.empty(), Set.of(), List.of(), members));
        }

        String prefix(String name) {
            return AffNames.prefix(new ObjectKey(type, name));
        }
    }

    @Override
    public void read(AffInput input) {
        // The TOP include is not required: a copied group keeps the includes of its original.
        String main = includes.prefix(SapTables.mainProgram(input.key()));
        if (!input.has(main + AffNames.METADATA)) {
            input.expects(main + SOURCE, Codes.MISSING_SOURCE);
        }
        List<Struct> programs = new ArrayList<>();
        for (Struct include : readMetadata(input, includes)) {
            String suffix = includes.prefix(include.text(NAME)) + SOURCE;
            if (input.expects(suffix, Codes.MISSING_SOURCE)) {
                input.putSource(includes.role() + include.text(NAME), input.text(suffix));
            }
            programs.add(include);
        }
        List<Struct> modules = new ArrayList<>();
        for (Struct function : readMetadata(input, functions)) {
            String suffix = functions.prefix(function.text(NAME)) + SOURCE;
            modules.add(input.expects(suffix, Codes.MISSING_SOURCE) ? readSource(input, suffix, function) : function);
        }
        modules.sort(Comparator.comparing(function -> function.text(NUMBER)));
        checkNumbers(input, modules);
        input.put(Struct.of(Map.of(includes.list(), ValueList.of(programs), functions.list(), ValueList.of(modules))));
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        String main = SapTables.mainProgram(object.key());
        items(object, includes).forEach((name, include) -> {
            String prefix = includes.prefix(name);
            boolean isMain = name.equals(main) && include.members().size() == 1;
            output.json(
                    prefix + AffNames.METADATA,
                    includes.file(),
                    isMain ? include.with("includeType", "functionGroup") : include);
            String source = object.sources().get(includes.role() + name);
            if (source != null) {
                output.text(prefix + SOURCE, source);
            }
        });
        Map<String, Struct> modules = items(object, functions);
        Iterator<String> freeNumbers = freeNumbers(modules.values());
        modules.forEach((name, function) -> {
            String prefix = functions.prefix(name);
            Struct complete = withProcessingDetails(function);
            if (function.text(NUMBER).isEmpty() && freeNumbers.hasNext()) {
                complete = complete.with(NUMBER, freeNumbers.next());
            }
            output.json(prefix + AffNames.METADATA, functions.file(), complete);
            output.layout(
                    prefix + SOURCE,
                    FunctionFile.write(function, object.sources().get(functions.role() + name)));
        });
        writeTranslations(object, includes, output);
        writeTranslations(object, functions, output);
    }

    /** Two branches that each add a module give both the next number, and git sees no conflict. */
    private void checkNumbers(AffInput input, List<Struct> modules) {
        Map<String, String> names = new HashMap<>();
        for (Struct function : modules) {
            String other = names.putIfAbsent(function.text(NUMBER), function.text(NAME));
            // Zero stands for no number, as beyond the 99th module.
            if (other != null && !function.text(NUMBER).matches("0*")) {
                String message = "The includeNumber " + function.text(NUMBER) + " is also that of " + other
                        + ". Give one of the two modules a free number.";
                input.note(Diagnostic.error(Codes.DUPLICATE, message)
                        .in(input.filename(functions.prefix(function.text(NAME)) + AffNames.METADATA)));
            }
        }
    }

    /** Takes a module's source, and gives its properties with the signature added. */
    private static Struct readSource(AffInput input, String suffix, Struct function) {
        FunctionFile file =
                FunctionFile.parse(input.filename(suffix), input.text(suffix), function, input.originalLanguage());
        file.findings().forEach(input::note);
        file.leftovers().forEach(left -> input.leave(suffix, left.path(), left.what(), left.value()));
        input.putSource(Sources.FUNCTION + function.text(NAME), file.source());
        input.layout(suffix, file.pieces());
        return file.function();
    }

    private static List<Struct> readMetadata(AffInput input, SubObjects kind) {
        Set<String> names = new TreeSet<>();
        for (ParsedFilename file : input.files().values()) {
            ObjectKey subObject = file.subObject();
            boolean isOwn = file.content().isEmpty()
                    && List.of(SOURCE, AffNames.METADATA).contains(file.extension());
            if (subObject != null && subObject.type().equals(kind.type()) && isOwn) {
                names.add(subObject.name());
            }
        }
        List<Struct> items = new ArrayList<>();
        Map<String, List<Struct>> translated = new TreeMap<>();
        for (String name : names) {
            String suffix = kind.prefix(name) + AffNames.METADATA;
            Struct json =
                    input.expects(suffix, Codes.MISSING_METADATA) ? input.json(suffix, kind.file()) : Struct.EMPTY;
            items.add(json.with(NAME, name));
            input.translations(kind.prefix(name), kind.file(), json)
                    .forEach((language, texts) -> translated
                            .computeIfAbsent(language, any -> new ArrayList<>())
                            .add(texts.with(NAME, name)));
        }
        translated.forEach(
                (language, texts) -> input.put(language, Struct.EMPTY.with(kind.list(), ValueList.of(texts))));
        return items;
    }

    private static void writeTranslations(AbapObject object, SubObjects kind, AffOutput output) {
        Set<String> written = items(object, kind).keySet();
        object.translations().forEach((language, texts) -> {
            for (Struct item : texts.list(kind.list())) {
                if (written.contains(item.text(NAME))) {
                    output.translation(kind.prefix(item.text(NAME)), kind.file(), language, item);
                }
            }
        });
    }

    /** The sub-objects that have properties or a source, by name. */
    private static Map<String, Struct> items(AbapObject object, SubObjects kind) {
        Map<String, Struct> items = new LinkedHashMap<>();
        for (Struct item : object.properties().list(kind.list())) {
            items.putIfAbsent(item.text(NAME), item);
        }
        for (String role : object.sources().keySet()) {
            if (role.startsWith(kind.role())) {
                items.computeIfAbsent(role.substring(kind.role().length()), name -> Struct.EMPTY.with(NAME, name));
            }
        }
        items.keySet().removeIf(String::isBlank);
        return items;
    }

    /** A remote or update module has its group of settings even when all of them are at their defaults. */
    private static Struct withProcessingDetails(Struct function) {
        String type = function.text("processingType");
        boolean hasDetails = type.equals("rfc") || type.equals("update");
        return hasDetails ? function.with(type + "Properties", function.struct(type + "Properties")) : function;
    }

    /** AFF requires the number of each module's include, which abapGit does not store. */
    private static Iterator<String> freeNumbers(Collection<Struct> modules) {
        Set<String> taken =
                modules.stream().map(function -> function.text(NUMBER)).collect(Collectors.toSet());
        return IntStream.rangeClosed(1, 99)
                .mapToObj(number -> (number < 10 ? "0" : "") + number)
                .filter(number -> !taken.contains(number))
                .iterator();
    }
}

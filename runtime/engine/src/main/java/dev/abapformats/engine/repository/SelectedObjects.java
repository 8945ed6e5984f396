package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The objects that a {@link Selection} chooses in some repositories. One that it chooses in any counts in all. */
public final class SelectedObjects {
    private static final Pattern TYPE = Pattern.compile("[A-Z0-9_]{4}");

    private final Selection selection;
    private final Set<ObjectKey> keys = new HashSet<>();

    private SelectedObjects(Selection selection) {
        this.selection = selection;
    }

    /**
     * Applies a selection.
     *
     * @throws FormatException if it has a word that is no type, names a package that is absent, or chooses nothing
     */
    public static SelectedObjects of(Selection selection, OpenRepository... repositories) {
        SelectedObjects selected = new SelectedObjects(selection);
        if (selection.isAll()) {
            return selected;
        }
        Set<String> types = new TreeSet<>();
        Set<String> packages = new TreeSet<>();
        for (OpenRepository repository : repositories) {
            packages.addAll(repository.facts().packages().keySet());
            for (ObjectEntry entry : repository.objects()) {
                types.add(entry.key().type());
                if (selection.chooses(entry.key(), entry.packageName(), repository.facts())) {
                    selected.keys.add(entry.key());
                }
            }
        }
        if (selection.isLenient()) {
            return selected;
        }
        requireTypes(selection.types(), types);
        requireTypes(selection.excludedTypes(), types);
        requirePackages(selection.packages(), packages, repositories);
        if (selected.keys.isEmpty()) {
            throw failure(
                    Codes.NOT_FOUND,
                    "No object matches the selection: " + selection + "." + selected.advice(types, repositories));
        }
        selected.requireEachName(repositories);
        return selected;
    }

    /** Whether there is no condition. */
    public boolean isAll() {
        return selection.isAll();
    }

    public boolean contains(ObjectKey key) {
        return isAll() || keys.contains(key);
    }

    /** The chosen objects of one of the repositories, sorted by key. */
    public List<ObjectEntry> in(OpenRepository repository) {
        List<ObjectEntry> all = repository.objects();
        return isAll()
                ? all
                : all.stream().filter(entry -> keys.contains(entry.key())).toList();
    }

    /** The chosen objects of a repository, with the packages that they need and that the target lacks. */
    public Set<ObjectKey> withPackagesIn(OpenRepository source, Predicate<ObjectKey> targetHas) {
        List<ObjectEntry> chosen = in(source);
        Set<ObjectKey> needed = new HashSet<>();
        chosen.forEach(entry -> needed.add(entry.key()));
        source.packagesOf(chosen).stream()
                .map(PackageObjects::keyOf)
                .filter(key -> source.has(key) && !targetHas.test(key))
                .forEach(needed::add);
        return needed;
    }

    /** A type that the model does not know may be SAP's all the same, so only an evident slip is refused. */
    private static void requireTypes(List<String> words, Set<String> present) {
        Set<String> unnamed = new TreeSet<>(present);
        words.forEach(unnamed::remove);
        for (String word : words) {
            if (present.contains(word) || ObjectTypes.of(word).isPresent()) {
                continue;
            }
            if (!TYPE.matcher(word).matches()) {
                throw failure(Codes.INVALID_OPTION, "\"" + word + "\" is no object type." + typeHint(word, present));
            }
            String hint = Spelling.hint(word, unnamed);
            if (!hint.isEmpty()) {
                throw failure(Codes.INVALID_OPTION, "No object has the type " + word + "." + hint);
            }
        }
    }

    /** What may have been meant by a word that is given as a type, as a sentence to append. */
    private static String typeHint(String word, Set<String> present) {
        Map<String, String> types = new LinkedHashMap<>();
        present.forEach(type -> types.put(type, type));
        for (ObjectType type : ObjectTypes.all()) {
            types.put(type.code(), type.code());
            types.put(type.note("title"), type.code());
        }
        types.remove("");
        return Spelling.nearest(word, types.keySet())
                .map(types::get)
                .or(() -> types.values().stream().filter(word::startsWith).findFirst())
                .map(type -> " Did you mean " + type + "?")
                .orElse(" A type has four characters, such as CLAS.");
    }

    private static void requirePackages(List<String> wanted, Set<String> present, OpenRepository[] repositories) {
        for (String name : wanted) {
            if (!present.contains(name)) {
                String hint = Spelling.hint(name, present);
                String root = repositories[0].facts().rootPackage();
                throw failure(
                        Codes.NOT_FOUND,
                        "There is no package " + name + "."
                                + (!hint.isEmpty() || root.isEmpty()
                                        ? hint
                                        : " The root package is " + root
                                                + (repositories[0].lacksRoot()
                                                        ? ", unless --package names it."
                                                        : ".")));
            }
        }
    }

    /** A slip in one of several names would leave its object behind unnoticed. */
    private void requireEachName(OpenRepository[] repositories) {
        Set<String> chosen =
                keys.stream().map(key -> key.name().toUpperCase(Locale.ROOT)).collect(Collectors.toSet());
        List<String> faults = selection.names().stream()
                .filter(name -> !chosen.contains(name)
                        && keys.stream().noneMatch(Selection.ALL.withNames(List.of(name))::admits))
                .map(name -> "No object of the selection has the name " + name + "." + nameHint(name, repositories))
                .toList();
        if (!faults.isEmpty()) {
            throw failure(Codes.NOT_FOUND, String.join(" ", faults));
        }
    }

    private static String nameHint(String name, OpenRepository[] repositories) {
        List<String> names = Stream.of(repositories)
                .flatMap(repository -> repository.objects().stream())
                .map(entry -> entry.key().name())
                .toList();
        return names.contains(name) ? "" : Spelling.hint(name, names);
    }

    private String advice(Set<String> present, OpenRepository[] repositories) {
        if (!selection.types().isEmpty() && Collections.disjoint(selection.types(), present)) {
            return " The types at hand are " + (present.isEmpty() ? "none" : String.join(", ", present)) + ".";
        }
        return selection.names().stream()
                .map(name -> nameHint(name, repositories))
                .collect(Collectors.joining());
    }

    private static FormatException failure(String code, String message) {
        return new FormatException(Diagnostic.error(code, message));
    }
}
